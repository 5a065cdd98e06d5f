<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { methodTitle, scheduleTitle } from '../../../app/titles.ts'
import { t } from '../texts.ts'

const { schedule } = defineProps<{ schedule: ScheduleSummary }>()
const appearance = useAppearance()
const workspace = useWorkspace()

const facts = computed(() => {
  const made = t('made', { time: appearance.format.dayTime(schedule.createdAt) })
  return [schedule.name && methodTitle(schedule.method), made, schedule.replanned && t('replanned')].filter(Boolean)
})
</script>

<template>
  <span class="entry grow">
    <span class="row">
      <b class="ellipsis">{{ scheduleTitle(schedule) }}</b>
      <span v-if="workspace.plan.released === schedule.key" class="badge tone-good"
        ><BadgeCheck />{{ t('released') }}</span
      >
      <span v-if="schedule.outOfDate" class="badge tone-warning">{{ t('outOfDate') }}</span>
    </span>
    <span class="facts muted ellipsis">{{ facts.join(' · ') }}</span>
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
