<script setup lang="ts">
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { scheduleTitle } from '../../../app/titles.ts'
import { t } from '../texts.ts'

const chosen = defineModel<string>({ required: true })
const workspace = useWorkspace()
const appearance = useAppearance()

function describe(schedule: ScheduleSummary): string {
  const states = [schedule.replanned && t('replanned'), schedule.key === workspace.plan.released && t('released')]
  return [scheduleTitle(schedule), appearance.format.weekdayTime(schedule.createdAt), ...states]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <select v-model="chosen" class="input">
    <option v-for="schedule in workspace.schedules.toReversed()" :key="schedule.key" :value="schedule.key">
      {{ describe(schedule) }}
    </option>
  </select>
</template>
