<script setup lang="ts">
import type { ConfirmedEffect } from '@planner/handlers/import.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { t } from '../texts.ts'
import CappedList from './CappedList.vue'
import SummaryCard from './SummaryCard.vue'
import SummaryLine from './SummaryLine.vue'

const { effect } = defineProps<{ effect: ConfirmedEffect }>()
const appearance = useAppearance()

const rowCount = computed(() => effect.days.reduce((sum, { count }) => sum + count, 0))
const days = computed(() =>
  effect.days.map(({ start, isOpen, count }) => {
    const day = appearance.format.day(start)
    return t('rowsOfDay', { count, day: isOpen ? t('thisPlan', { day }) : day })
  }),
)
</script>

<template>
  <SummaryCard>
    <SummaryLine :label="t('areRecorded')" :count="rowCount" tone="info"><CappedList :items="days" /></SummaryLine>
    <SummaryLine v-if="effect.done.length > 0" :label="t('becomeDone')" :count="effect.done.length" tone="good">
      <CappedList :items="effect.done" />
    </SummaryLine>
    <SummaryLine
      v-if="effect.reopened.length > 0"
      :label="t('areReopened')"
      :count="effect.reopened.length"
      tone="warning"
    >
      <CappedList :items="effect.reopened" />
      <p class="muted">{{ t('restIsPlanned', { count: effect.reopened.length }) }}</p>
    </SummaryLine>
  </SummaryCard>
</template>
