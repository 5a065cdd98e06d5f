<script setup lang="ts">
import type { Correction } from '@domain/history/corrections/correction.ts'
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed, ref, useId } from 'vue'
import { call } from '../../app/call.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { undoAction } from '../../app/undo-action.ts'
import { wordsFor } from './correction-words.ts'
import { t } from './texts.ts'

const { correction, period } = defineProps<{ correction: Correction; period: number | null }>()
defineEmits<{ dismiss: [] }>()
const appearance = useAppearance()
const sentenceId = useId()
const words = computed(() => wordsFor(correction, appearance.format))
const showsCases = ref(false)
/** It stays on the screen until the period has been read again, and a second click would be refused. */
let applied: Correction | null = null

/** The second click of a double click would land on the offer that moves up. */
const isRepeat = ({ detail }: MouseEvent): boolean => detail > 1

async function apply(click: MouseEvent): Promise<void> {
  if (isRepeat(click) || applied === correction) return
  applied = correction
  const { subject, value } = words.value
  await call('past/correct', { days: period, id: correction.id, proposed: correction.proposed }).catch((error) => {
    applied = null
    throw error
  })
  useNotices().tell(t('applied', { subject, value }), undoAction())
}
</script>

<template>
  <li>
    <div class="row">
      <p :id="sentenceId" class="grow">{{ words.sentence }}</p>
      <button
        class="button quiet"
        :aria-expanded="showsCases"
        :aria-describedby="sentenceId"
        @click="showsCases = !showsCases"
      >
        <component :is="showsCases ? ChevronDown : ChevronRight" />{{ t('cases') }}
      </button>
      <button class="apply button" :aria-describedby="sentenceId" @click="apply">
        {{ t('apply', { value: words.value }) }}
      </button>
      <button class="button quiet" :aria-describedby="sentenceId" @click="isRepeat($event) || $emit('dismiss')">
        {{ t('dismiss') }}
      </button>
    </div>
    <table v-if="showsCases" class="table">
      <thead>
        <tr>
          <th v-for="column in ['when', 'order', 'machine'] as const" :key="column" scope="col">{{ t(column) }}</th>
          <th scope="col" class="number">{{ t('byTables') }}</th>
          <th scope="col" class="number">{{ t('took') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(one, index) in correction.cases.toReversed()" :key="index">
          <td>{{ appearance.format.dayTime(one.at) }}</td>
          <td>{{ one.orderId }}</td>
          <td>{{ one.machine }}</td>
          <td class="number">{{ appearance.format.duration(one.stated) }}</td>
          <td class="number">
            <span v-if="!one.agrees" class="badge">{{ t('outlier') }}</span>
            {{ appearance.format.duration(one.seconds) }}
          </td>
        </tr>
      </tbody>
    </table>
  </li>
</template>

<style scoped>
li {
  padding: 4px 6px 4px 12px;
  overflow-wrap: anywhere;
  border-top: 1px solid var(--border);
}

.apply {
  min-width: 156px;
  color: var(--accent);
}

.table {
  max-width: 720px;
  margin: 2px 0 6px;
  font-size: 12px;
}

.table thead th,
.table td {
  position: static;
  padding-block: 3px;
}
</style>
