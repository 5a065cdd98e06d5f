<script setup lang="ts">
import { changesText } from '@domain/questions/what-if/wording.ts'
import { Check, Pencil, Scale, Trash2 } from '@lucide/vue'
import type { WhatIfSummary } from '@planner/workspace/state.ts'
import { onMounted, useTemplateRef } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { scheduleTitle } from '../../../app/titles.ts'
import { t as pickerText } from '../../schedule/picker/texts.ts'
import EffectTable from '../asking/EffectTable.vue'
import { t as askText } from '../asking/texts.ts'
import { t } from './texts.ts'
import { verdictOf } from './verdict.ts'
import { useWhatIfs } from './what-if-store.ts'

/** In the list it is brief, and leads to Compare; there it names the orders. */
const { isListed } = defineProps<{ schedule: WhatIfSummary; isListed?: boolean }>()
const [appearance, whatIfs] = [useAppearance(), useWhatIfs()]
const card = useTemplateRef('card')

// The button that led to Compare is gone, and the keyboard goes on from here.
onMounted(() => !isListed && document.activeElement === document.body && card.value?.focus())
</script>

<template>
  <section ref="card" class="what-if card" tabindex="-1" :aria-label="scheduleTitle(schedule)">
    <div class="head row">
      <div class="grow">
        <h2>
          {{ scheduleTitle(schedule) }}
          <span v-if="schedule.outOfDate" class="badge tone-warning" :title="t('outOfDateHint')">{{
            pickerText('outOfDate')
          }}</span>
        </h2>
        <p v-if="schedule.name" class="muted">{{ changesText(schedule.whatIf.changes, appearance.format) }}</p>
        <p>{{ verdictOf(schedule.whatIf, schedule.kpis, appearance.format) }}</p>
      </div>
      <button v-if="isListed" class="button" @click="whatIfs.compare(schedule.key)"><Scale />{{ t('compare') }}</button>
      <button class="button" @click="whatIfs.edit(schedule)"><Pencil />{{ t('edit') }}</button>
      <button class="button" :title="t('applyHint')" @click="whatIfs.apply(schedule)"><Check />{{ t('apply') }}</button>
      <button class="button" @click="whatIfs.discard(schedule)"><Trash2 />{{ askText('discard') }}</button>
    </div>
    <div v-if="!isListed" class="orders">
      <template v-for="list in ['rescued', 'harmed'] as const" :key="list">
        <EffectTable
          v-if="schedule.whatIf[list].length > 0"
          :title="t(list, { count: schedule.whatIf[list].length })"
          :effects="schedule.whatIf[list]"
        />
      </template>
    </div>
  </section>
</template>

<style scoped>
.what-if {
  flex: none;
  padding: 10px 14px;
  overflow-wrap: anywhere;
  outline: none;
}

.head {
  align-items: start;
}

.orders {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(460px, 100%), 1fr));
  gap: 8px 20px;
}

.orders > * {
  margin-top: 8px;
}
</style>
