import type { Method } from '@domain/schedule/methods.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import ReplanDialog from './ReplanDialog.vue'
import { showBlockers, startRun } from './start-run.ts'
import StartOverDialog from './StartOverDialog.vue'

export function makeSchedule(): Promise<void> {
  return startAfresh(useWorkspace().settings.methods)
}

export function compareMethods(): Promise<void> {
  return startAfresh(['lpt-star', 'ag-mv', 'optimize'])
}

/** Schedules from the plan's start. If the floor is at work already, it offers a replan first. */
export async function startAfresh(methods: Method[]): Promise<void> {
  if (useRun().isRunning) return
  if (await isUnderWay()) {
    if (showBlockers()) return
    const choice = await useDialogs().open<'replan' | 'start-over'>(StartOverDialog)
    if (choice === 'replan') return useDialogs().open(ReplanDialog)
    if (choice !== 'start-over') return
  }
  await startRun({ methods })
}

/** Whether a schedule from the plan's start would forget work that the floor has done. */
async function isUnderWay(): Promise<boolean> {
  const schedules = useSchedules()
  const { released, orders } = useWorkspace().plan
  if (schedules.followed?.replanned) return true
  if (released === null) return false
  const { tasks } = (await schedules.load(released)).workload
  return orders.some((order) => order.status !== 'open' && tasks.has(order.key))
}
