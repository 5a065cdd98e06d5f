import type { Method } from '@domain/schedule/methods.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import ReplanDialog from './ReplanDialog.vue'
import { showBlockers, startRun } from './start-run.ts'
import StartOverDialog from './StartOverDialog.vue'
import { fitIn } from './staying-put.ts'

export function makeSchedule(): Promise<void> {
  return startAfresh(useWorkspace().settings.methods)
}

export function compareMethods(): Promise<void> {
  return startAfresh(['lpt-star', 'ag-mv', 'optimize'])
}

/** Schedules with no regard for the floor's sequence. If the floor has one to lose, it offers to keep that first. */
export async function startAfresh(methods: Method[]): Promise<void> {
  if (useRun().isRunning) return
  const { followed } = useSchedules()
  const { released, record } = useWorkspace().plan
  const isUnderWay =
    (followed?.replanned && followed.origin?.kind !== 'fit-in') || (released !== null && record.length > 0)
  // Comparing methods only makes drafts to look at, and stays one click.
  const isMorning = !isUnderWay && methods.length === 1 && /carried|fit-in/.test(followed?.origin?.kind ?? '')
  if (isUnderWay || isMorning) {
    if (showBlockers()) return
    const choice = await useDialogs().open<'keep' | 'start-over'>(StartOverDialog, { isMorning })
    if (choice === 'keep') return isMorning ? fitIn() : useDialogs().open(ReplanDialog)
    if (choice !== 'start-over') return
  }
  await startRun({ methods })
}
