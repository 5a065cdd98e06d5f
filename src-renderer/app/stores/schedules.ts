import { scheduleInForce } from '@domain/schedule/schedule.ts'
import { viewOf, type ScheduleView } from '@domain/schedule/schedule-view.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { call } from '../call.ts'
import { useWorkspace } from './workspace.ts'

const VIEWS_KEPT = 8
const USUALLY_COMPARED = 3

/** Which of the open plan's schedules are being looked at, and their times. */
export const useSchedules = defineStore('schedules', () => {
  const workspace = useWorkspace()
  /** Latest last. An undo that removes the selected schedule goes back to the one before, and a redo returns. */
  const selections = shallowRef<string[]>([])
  /** The keys chosen on the Compare screen; null until a choice is made for this plan. */
  const compared = shallowRef<string[] | null>(null)
  const view = shallowRef<ScheduleView | null>(null)
  const views = new Map<string, ScheduleView>()

  const find = (key: string | null): ScheduleSummary | undefined => workspace.schedules.find((one) => one.key === key)
  const inForce = computed(() => scheduleInForce(workspace.schedules, workspace.plan.released))
  const selected = computed(() => selections.value.map(find).findLast(Boolean) ?? inForce.value)

  /** What is compared: the chosen schedules, or else the latest few. Oldest first. */
  const lineUp = computed(() => {
    const chosen = workspace.schedules.filter(({ key }) => compared.value?.includes(key))
    const isChoiceGone = compared.value === null || (compared.value.length > 0 && chosen.length === 0)
    return isChoiceGone ? workspace.schedules.slice(-USUALLY_COMPARED) : chosen
  })

  function select(key: string): void {
    selections.value = [...selections.value.filter((other) => other !== key), key]
  }

  const stampOf = (summary: ScheduleSummary | null | undefined): string =>
    summary ? [summary.key, summary.version, summary.name].join() : ''

  async function load(key: string): Promise<ScheduleView> {
    const stamp = stampOf(find(key))
    let loaded = views.get(stamp)
    if (!loaded) {
      const { schedule, input } = await call('schedule/read', { schedule: key })
      const twin = [...views.values()].find((other) => other.schedule.inputKey === schedule.inputKey)
      loaded = viewOf(schedule, twin?.workload ?? resolveWorkload(input))
      if (stamp !== '') views.set(stamp, loaded)
      if (views.size > VIEWS_KEPT) views.delete(views.keys().next().value!)
    }
    return loaded
  }

  /** Selects a schedule once it is loaded, so that the screen never shows one's title over another's times. */
  async function show(key: string): Promise<void> {
    const loaded = await load(key)
    select(key)
    if (selected.value?.key === key) view.value = loaded
  }

  watch(
    () => workspace.plan.key,
    () => (compared.value = null),
  )
  watch(
    () => stampOf(selected.value),
    async (stamp) => {
      const loaded = selected.value && (await load(selected.value.key))
      if (stamp === stampOf(selected.value)) view.value = loaded
    },
    { immediate: true },
  )

  return { inForce, selected, view, compared, lineUp, select, show, load }
})
