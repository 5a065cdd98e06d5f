<script setup lang="ts">
import { ChartColumn } from '@lucide/vue'
import { computed } from 'vue'
import { useRemembered } from '../../app/remembered.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import CorrectionList from './CorrectionList.vue'
import DayChart from './DayChart.vue'
import DayTable from './DayTable.vue'
import PeriodFigures from './PeriodFigures.vue'
import { t } from './texts.ts'
import { usePast } from './use-past.ts'

const appearance = useAppearance()
const chosen = useRemembered<number | 'all'>('history.period', 30)
const period = computed(() => (chosen.value === 'all' ? null : chosen.value))
const periods = computed(() => [
  ...[7, 30, 90].map((count) => ({ value: count, label: t('lastDays', { count }) })),
  { value: 'all' as const, label: t('all') },
])
const past = usePast(period)

const charts = computed(() => {
  const hasDueDates = past.value?.days.some(({ overdue, recorded }) => overdue > 0 || recorded?.finished.dated)
  return hasDueDates ? (['onTime', 'setup', 'work'] as const) : (['setup', 'work'] as const)
})

const hint = computed(() => {
  if (past.value?.period !== period.value) return t('reading')
  const { days } = past.value
  const [from, to] = [days[0], days.at(-1)!].map(({ start }) => appearance.format.date(start))
  return t('span', { from, to, count: days.length })
})
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint>
      <SegmentedControl v-model="chosen" :label="t('period')" :options="periods" />
    </ScreenHeader>
    <template v-if="past">
      <template v-if="past.days.some(({ recorded }) => recorded)">
        <PeriodFigures :days="past.days" />
        <div class="charts">
          <DayChart v-for="figure in charts" :key="figure" :days="past.days" :figure />
        </div>
        <CorrectionList :corrections="past.corrections" :period="past.period" />
      </template>
      <EmptyState v-else class="card" :icon="ChartColumn" :title="t('emptyTitle')" :text="t('emptyText')" />
      <DayTable :days="past.days" />
    </template>
  </div>
</template>

<style scoped>
.screen {
  gap: 10px;
}

.screen > * {
  flex-shrink: 0;
}

.charts {
  display: flex;
  flex-wrap: wrap;
  gap: inherit;
}
</style>
