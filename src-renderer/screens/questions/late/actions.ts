import type { LateGrouping, LateLine } from '@domain/questions/late/late-list.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { call } from '../../../app/call.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { fileTitle, scheduleLabel } from '../../../app/titles.ts'
import { saveFile } from '../../import/exports.ts'
import { useBoard } from '../../schedule/board/board.ts'
import { lateText } from './texts.ts'

/** An order with no place opens the board's list of those. */
export async function showOnBoard({ schedule }: ScheduleView, { operation }: LateLine): Promise<void> {
  const board = useBoard()
  await useSchedules().show(schedule.key)
  board.query = ''
  useNavigation().go('schedule')
  if (!operation) return void (board.panel = 'unplanned')
  // The chart can scroll to it only once it has been measured.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
  board.reveal(operation)
}

export async function exportLateList({ schedule }: ScheduleView, grouping: LateGrouping): Promise<void> {
  const summary = useWorkspace().schedules.find(({ key }) => key === schedule.key)!
  const bytes = await call('export/late', { schedule: schedule.key, grouping, locale: useAppearance().locale })
  await saveFile(`${fileTitle(scheduleLabel(summary))} - ${lateText('title')}`, 'xlsx', bytes)
}
