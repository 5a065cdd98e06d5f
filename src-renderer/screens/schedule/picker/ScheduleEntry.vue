<script setup lang="ts">
import { ordersKnown } from '@domain/schedule/kpis.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common } from '../../../app/texts.ts'
import { methodTitle, scheduleTitle } from '../../../app/titles.ts'
import StatusBadge from './StatusBadge.vue'
import { t } from './texts.ts'

const { schedule } = defineProps<{ schedule: ScheduleSummary }>()
const appearance = useAppearance()

const facts = computed(() =>
  [
    schedule.name && methodTitle(schedule.method),
    t('made', { time: appearance.format.dayTime(schedule.createdAt) }),
    common('orderCount', { count: ordersKnown(schedule.kpis) }),
  ].filter(Boolean),
)
</script>

<template>
  <span class="entry grow">
    <span class="row">
      <b class="ellipsis">{{ scheduleTitle(schedule) }}</b>
      <StatusBadge :schedule />
    </span>
    <span class="facts row">
      <span class="muted ellipsis">{{ facts.join(' · ') }}</span>
      <span v-if="schedule.outOfDate" class="badge tone-warning">{{ t('outOfDate') }}</span>
    </span>
  </span>
  <span class="total">{{ appearance.format.duration(schedule.kpis.makespan) }}</span>
</template>

<style scoped>
.entry {
  display: flex;
  flex-direction: column;
}

.facts {
  font-size: 12px;
}

.total {
  padding-left: 16px;
  white-space: nowrap;
}
</style>
