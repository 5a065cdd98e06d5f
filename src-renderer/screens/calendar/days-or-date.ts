import { withoutTyped } from '@domain/shop/row.ts'
import type { SetterShift, Shift } from '@domain/shop/shop.ts'
import type { Conventions } from '@parsing/cell.ts'
import { setField } from '@parsing/set-field.ts'
import { isDateInDays } from '../../widgets/grid/clipboard/reading.ts'
import type { KindedValue, ListSpec } from '../../widgets/grid/list/list-spec.ts'

type DatedList = 'shifts' | 'setters'

/** A row has weekdays or a date and never both, so one cell takes and shows either. */
export function daysOrDate<List extends DatedList>(): Pick<ListSpec<List>, 'foldedField' | 'standIn' | 'completed'> {
  return {
    foldedField: 'date',
    standIn: ({ date }, field): KindedValue | null =>
      field === 'days' && date !== null ? { kind: 'day', value: date } : null,
    completed: (row, _, { days, date }, conventions) =>
      days === undefined || date?.trim() ? row : { ...row, ...readDays(row, days, conventions) },
  }
}

function readDays(
  row: Shift | SetterShift,
  text: string,
  conventions: Conventions,
): Pick<Shift, 'days' | 'date' | 'typed'> {
  const dated = isDateInDays(text) && setField('shifts', row as Shift, 'date', text, conventions)
  return dated && !dated.fault
    ? { days: [], date: dated.row.date, typed: withoutTyped(dated.row, 'days') }
    : { days: row.days, date: null, typed: withoutTyped(row, 'date') }
}
