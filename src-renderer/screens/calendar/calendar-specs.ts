import { DAY, startOfDay, toInstant, toWall } from '@domain/calendar/time.ts'
import { downtimeCheck, shiftCheck } from '@domain/editing/row-faults.ts'
import type { ListSpec } from '../../widgets/grid/list/list-spec.ts'
import { downtimeHints, shiftHints, t } from './texts.ts'

export const SHIFTS: ListSpec<'shifts'> = {
  list: 'shifts',
  title: () => t('shifts'),
  usualFields: () => ['days', 'from', 'to', 'machine', 'kind'],
  check: ({ shop }) => shiftCheck(shop),
  hints: shiftHints,
  placeholder: (field) => (field === 'machine' ? t('allMachines') : ''),
}

export const DOWNTIME: ListSpec<'downtime'> = {
  list: 'downtime',
  title: () => t('downtime'),
  usualFields: () => ['from', 'to', 'machine', 'reason'],
  check: ({ shop }) => downtimeCheck(shop),
  hints: downtimeHints,
  placeholder: (field) => ({ machine: t('allMachines'), to: t('openEnded') })[field] ?? '',
  // A date alone is a holiday. With its end left blank it would close the shop for good.
  completed: (stop, { shop: { timeZone } }) => {
    const wall = stop.from === null ? null : toWall(stop.from, timeZone)
    return wall !== null && wall === startOfDay(wall) ? { ...stop, to: toInstant(wall + DAY, timeZone) } : stop
  },
}
