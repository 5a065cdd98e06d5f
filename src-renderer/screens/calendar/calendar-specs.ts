import { withImpliedEnd } from '@domain/calendar/holidays.ts'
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
  placeholder: (field, { from }) =>
    ({ machine: t('allMachines'), to: from === null ? '' : t('openEnded') })[field] ?? '',
  completed: (stop, before, texts, { shop }) =>
    'from' in texts && !texts.to?.trim() ? withImpliedEnd(stop, before, shop.timeZone) : stop,
}
