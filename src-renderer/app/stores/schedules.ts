import { followedOf, type ScheduleInput } from '@domain/schedule/schedule.ts'
import { viewOf, type ScheduleView } from '@domain/schedule/schedule-view.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import type { Workload } from '@domain/workload/workload.ts'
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
  const views = new Map<string, Promise<ScheduleView>>()
  /** By input key. */
  const workloads = new Map<string, Workload>()

  const find = (key: string | null): ScheduleSummary | undefined => workspace.schedules.find((one) => one.key === key)
  /** Only Compare, and its sheet, show what-ifs beside the real schedules. */
  const comparable = computed((): ScheduleSummary[] => [...workspace.schedules, ...workspace.whatIfs])
  const inForce = computed(() => find(workspace.plan.released) ?? null)
  const followed = computed(() => followedOf(workspace.schedules, workspace.plan.released))
  const selected = computed(() => selections.value.map(find).findLast(Boolean) ?? followed.value)

  /** What goes to paper or to a file: the one asked for, else the one in force, else the one on the board. */
  function toSend(asked: string | null): ScheduleSummary | null {
    return find(asked) ?? inForce.value ?? selected.value
  }

  /** What is compared: the chosen schedules, or else the latest few and the one in force. Oldest first. */
  const lineUp = computed(() => {
    const chosen = comparable.value.filter(({ key }) => compared.value?.includes(key))
    const isChoiceGone = compared.value === null || (compared.value.length > 0 && chosen.length === 0)
    if (!isChoiceGone) return chosen
    const latest = workspace.schedules.slice(-USUALLY_COMPARED)
    return workspace.schedules.filter((one) => one === inForce.value || latest.includes(one))
  })

  /** Lines these up beside the one in force. */
  function compare(keys: readonly string[]): void {
    compared.value = inForce.value ? [...keys, inForce.value.key] : [...keys]
  }

  function select(key: string): void {
    selections.value = [...selections.value.filter((other) => other !== key), key]
  }

  const stampOf = (summary: ScheduleSummary | null | undefined): string =>
    summary ? [summary.key, summary.version, summary.name].join() : ''

  function workloadOf(inputKey: string, input: ScheduleInput): Workload {
    return keep(workloads, inputKey, workloads.get(inputKey) ?? resolveWorkload(input))
  }

  async function read(key: string): Promise<ScheduleView> {
    const known = workloads.get(find(key)?.inputKey ?? '')
    if (known) {
      const schedule = await call('schedule/read-alone', { schedule: key })
      if (workloads.get(schedule.inputKey) === known) return viewOf(schedule, known)
    }
    const { schedule, input } = await call('schedule/read', { schedule: key })
    return viewOf(schedule, workloadOf(schedule.inputKey, input))
  }

  function load(key: string): Promise<ScheduleView> {
    const stamp = stampOf(comparable.value.find((one) => one.key === key))
    if (stamp === '') return read(key)
    if (!views.has(stamp)) keep(views, stamp, read(key)).catch(() => views.delete(stamp))
    return views.get(stamp)!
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
    () => workspace.plan.released,
    () => compared.value && compare(compared.value),
  )
  watch(
    () => stampOf(selected.value),
    async (stamp) => {
      const loaded = selected.value && (await load(selected.value.key))
      if (stamp === stampOf(selected.value)) view.value = loaded
    },
    { immediate: true },
  )

  return {
    inForce,
    followed,
    selected,
    view,
    comparable,
    compared,
    lineUp,
    toSend,
    compare,
    select,
    show,
    load,
    workloadOf,
  }
})

/** Adds to a map that holds only the latest few. */
function keep<Value>(latest: Map<string, Value>, key: string, value: Value): Value {
  latest.delete(key)
  latest.set(key, value)
  if (latest.size > VIEWS_KEPT) latest.delete(latest.keys().next().value!)
  return value
}
