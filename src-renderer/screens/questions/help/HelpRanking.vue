<script setup lang="ts">
import { isGain } from '@domain/questions/effects.ts'
import { changesText } from '@domain/questions/what-if/wording.ts'
import { Info } from '@lucide/vue'
import type { HelpAnswer } from '@planner/handlers/questions.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { capitalised, gainText, hoursText } from '../what-if/verdict.ts'
import { useHelp } from './help-store.ts'
import { t } from './texts.ts'

const { answer } = defineProps<{ answer: HelpAnswer }>()
const [appearance, help] = [useAppearance(), useHelp()]

const rows = computed(() => {
  const { format } = appearance
  return answer.helpful.map(({ changes, outcome, hours }) => ({
    change: changesText(changes, format),
    gain: capitalised(gainText(answer.unchanged, outcome, format)),
    hours: hoursText(hours, format) || '–',
  }))
})
const nothingHelps = computed(() => {
  if (answer.useless.length === 0) return t('noneTried')
  return t(answer.unchanged.lateOrders > 0 ? 'nothingForLate' : 'nothingForFinish')
})
</script>

<template>
  <p v-if="isGain(answer.before, answer.unchanged)" class="banner tone-good">
    <span class="grow">
      <b>{{ t('replanFirst', { gain: gainText(answer.before, answer.unchanged, appearance.format) }) }}</b>
      {{ rows.length > 0 ? t('onTop') : '' }}
    </span>
    <button class="button" @click="help.replan()">{{ t('openReplan') }}</button>
  </p>
  <div v-if="rows.length > 0" class="ranking card">
    <table class="table" :aria-label="t('ranking')">
      <thead>
        <tr>
          <th scope="col">{{ t('change') }}</th>
          <th scope="col">{{ t('gain') }}</th>
          <th scope="col">{{ t('hours') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ change, gain, hours }, rank) in rows" :key="rank">
          <th scope="row">{{ change }}</th>
          <td>{{ gain }}</td>
          <td>{{ hours }}</td>
          <td class="number">
            <button class="link" :aria-label="t('openOf', { change })" @click="help.open(rank)">{{ t('open') }}</button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-else-if="!answer.isCancelled || answer.useless.length > 0" class="banner tone-info">
    <Info />{{ nothingHelps }}
  </p>
  <details v-if="answer.useless.length > 0" class="muted" :open="rows.length === 0">
    <summary>{{ t('useless', { count: answer.useless.length }) }}</summary>
    <ul>
      <li v-for="(changes, index) in answer.useless" :key="index">{{ changesText(changes, appearance.format) }}</li>
    </ul>
  </details>
  <p v-if="answer.untried > 0" class="muted">
    {{ t(answer.isCancelled ? 'cancelled' : 'untried', { count: answer.untried }) }}
  </p>
</template>

<style scoped>
.ranking {
  overflow: clip;
}

.table thead > * > * {
  position: static;
  background: var(--surface-muted);
}

tbody th {
  overflow-wrap: anywhere;
}

.link {
  white-space: nowrap;
}

summary {
  width: fit-content;
  cursor: pointer;
}

ul {
  margin: 4px 0 0;
}
</style>
