import { expect, test, vi } from 'vitest'
import { exportSchedule } from '../../../../src-renderer/screens/import/exports.ts'

const { open, selected } = vi.hoisted(() => ({ open: vi.fn(), selected: { outOfDate: false } }))
vi.mock('../../../../src-renderer/screens/import/ExportDialog.vue', () => ({ default: {} }))
vi.mock('../../../../src-renderer/app/bridge.ts', () => ({}))
vi.mock('../../../../src-renderer/app/titles.ts', () => ({ scheduleTitle: () => 'LPT*' }))
vi.mock('../../../../src-renderer/app/stores/dialogs.ts', () => ({ useDialogs: () => ({ open }) }))
vi.mock('../../../../src-renderer/app/stores/schedules.ts', () => ({ useSchedules: () => ({ selected }) }))

test.each([true, false])('the export dialog is told whether the schedule is out of date: %s', async (outOfDate) => {
  selected.outOfDate = outOfDate
  await exportSchedule()
  expect(open).toHaveBeenLastCalledWith(expect.anything(), { schedule: 'LPT*', outOfDate })
})
