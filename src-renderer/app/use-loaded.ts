import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { shallowRef, watch, type ShallowRef } from 'vue'
import { useSchedules } from './stores/schedules.ts'

/** The times of a schedule that may change, or be none. */
export function useLoaded(
  summaryOf: () => ScheduleSummary | null | undefined,
): Readonly<ShallowRef<ScheduleView | null>> {
  const schedules = useSchedules()
  const loaded = shallowRef<ScheduleView | null>(null)
  const stampOf = (): string => `${summaryOf()?.key} ${summaryOf()?.version}`
  watch(
    stampOf,
    async (stamp) => {
      const key = summaryOf()?.key
      if (key !== loaded.value?.schedule.key) loaded.value = null
      const view = key ? await schedules.load(key) : null
      if (stamp === stampOf()) loaded.value = view
    },
    { immediate: true },
  )
  return loaded
}
