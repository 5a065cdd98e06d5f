import { withImpliedEnd } from '@domain/calendar/holidays.ts'
import { downtimeCheck, setterCheck, shiftCheck } from '@domain/editing/row-faults.ts'
import { withoutTyped } from '@domain/shop/row.ts'
import type { Downtime } from '@domain/shop/shop.ts'
import { useDraft } from '../../app/stores/draft.ts'
import type { ListSpec } from '../../widgets/grid/list/list-spec.ts'
import { toolDoubts } from '../../widgets/grid/list/tool-doubts.ts'
import { daysOrDate } from './days-or-date.ts'
import { downtimeHints, setterHints, shiftHints, t } from './texts.ts'

export const SHIFTS: ListSpec<'shifts'> = {
  list: 'shifts',
  ...daysOrDate<'shifts'>(),
  title: () => t('shifts'),
  usualFields: () => ['days', 'from', 'to', 'machine', 'kind'],
  check: ({ shop }) => shiftCheck(shop),
  hints: shiftHints,
  placeholder: (field) => (field === 'machine' ? t('allMachines') : ''),
}

export const SETTERS: ListSpec<'setters'> = {
  list: 'setters',
  ...daysOrDate<'setters'>(),
  title: () => t('setters'),
  usualFields: () => ['days', 'from', 'to', 'count'],
  check: setterCheck,
  hints: setterHints,
}

export const DOWNTIME: ListSpec<'downtime'> = {
  list: 'downtime',
  title: () => t('downtime'),
  usualFields: ({ shop }) => ['from', 'to', 'machine', 'reason', ...(shop.toolKind ? ['tool'] : [])],
  placedAfter: { tool: 'machine' },
  check: ({ shop }) => downtimeCheck(shop),
  doubts: (draft) => {
    const doubtOf = toolDoubts(draft)
    return ({ tool }, field) => (field === 'tool' ? doubtOf(tool) : '')
  },
  hints: (field) =>
    downtimeHints(field === 'machine' && useDraft().draft.shop.toolKind ? 'machineOrTool' : (field as 'machine')),
  placeholder: (field, { from, tool }) =>
    ({ machine: tool === '' ? t('allMachines') : '', to: from === null ? '' : t('openEnded') })[field] ?? '',
  completed: (written, before, texts, { timeZone }) => {
    const stop = withReasonFromEnd(written, texts)
    // Emptying an end that could not be read does not say that there is none.
    const wasUnreadable = before?.typed.to !== undefined
    const isEndUnsaid = stop !== written || (!texts.to?.trim() && ('from' in texts || (wasUnreadable && 'to' in texts)))
    return isEndUnsaid ? withImpliedEnd(stop, wasUnreadable ? undefined : before, timeZone) : stop
  },
}

/** Lists of holidays have the name beside the date, where the grid has the end. */
function withReasonFromEnd(stop: Downtime, texts: Record<string, string>): Downtime {
  const isName = 'from' in texts && 'to' in texts && stop.reason === '' && /\p{L}{3}/u.test(stop.typed.to ?? '')
  return isName ? { ...stop, reason: stop.typed.to, typed: withoutTyped(stop, 'to') } : stop
}
