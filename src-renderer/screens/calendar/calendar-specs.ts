import { withImpliedEnd } from '@domain/calendar/holidays.ts'
import { downtimeCheck, shiftCheck } from '@domain/editing/row-faults.ts'
import { withoutTyped } from '@domain/shop/row.ts'
import type { Downtime } from '@domain/shop/shop.ts'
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
  completed: (written, before, texts, { shop }) => {
    const stop = withReasonFromEnd(written, texts)
    // Emptying an end that could not be read does not say that there is none.
    const wasUnreadable = before?.typed.to !== undefined
    const isEndUnsaid = stop !== written || (!texts.to?.trim() && ('from' in texts || (wasUnreadable && 'to' in texts)))
    return isEndUnsaid ? withImpliedEnd(stop, wasUnreadable ? undefined : before, shop.timeZone) : stop
  },
}

/** Lists of holidays have the name beside the date, where the grid has the end. */
function withReasonFromEnd(stop: Downtime, texts: Record<string, string>): Downtime {
  const isName = 'from' in texts && 'to' in texts && stop.reason === '' && /\p{L}{3}/u.test(stop.typed.to ?? '')
  return isName ? { ...stop, reason: stop.typed.to, typed: withoutTyped(stop, 'to') } : stop
}
