<script setup lang="ts">
import { statusInList } from '@domain/titles/release-status.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { scheduleLabel } from '../../../app/titles.ts'

const chosen = defineModel<string>({ required: true })
const workspace = useWorkspace()
const appearance = useAppearance()

/** The status comes first, where a narrow list cannot cut it off. */
function describe(schedule: ScheduleSummary): string {
  const { status, shortTitle } = scheduleLabel(schedule)
  return `${statusInList(status, appearance.locale)} · ${shortTitle}`
}
</script>

<template>
  <select v-model="chosen" class="input">
    <option v-for="schedule in workspace.schedules.toReversed()" :key="schedule.key" :value="schedule.key">
      {{ describe(schedule) }}
    </option>
  </select>
</template>

<style scoped>
select {
  text-overflow: ellipsis;
}
</style>
