import { localeConventions, type Conventions } from '@parsing/cell.ts'
import { inferDateOrder, parseTimeOfDay } from '@parsing/dates.ts'
import { isDateKind, isTextKind, type FieldKind } from '@parsing/fields.ts'
import { inferDecimalMark } from '@parsing/numbers.ts'
import { parseCell } from '@parsing/set-field.ts'
import { parseWeekdays } from '@parsing/weekdays.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import type { Reading } from '../sheet.ts'

export interface KindedText {
  kind: FieldKind
  text: string
}

/** Pasted cells that read in two ways, one for each question that the rest of the block leaves open. */
export type Doubts = Partial<Record<keyof Reading, KindedText>>

/** What is typed follows the user's region. */
export function ownReading(): Reading {
  return localeConventions(useAppearance().region)
}

export function conventionsOf(reading: Pick<Conventions, keyof Reading>): Conventions {
  const { shop, plan } = useDraft().draft
  const machineNames = shop.machines.map((machine) => machine.name)
  const priorityMeans = shop.priorityMeans ?? 'weight'
  return { ...reading, unit: 'min', timeZone: shop.timeZone, today: plan.start, machineNames, priorityMeans }
}

/** A column of weekdays takes a date too. `2/1` and `3 mar` could be either, and are far more likely dates. */
export function isDateInDays(text: string): boolean {
  const isDate = parseCell('day', text, conventionsOf({ decimalMark: '.', dateOrder: null }))
  const readsAsDate = isDate.ok ? isDate.value !== undefined : isDate.fault.code === 'date-ambiguous'
  return readsAsDate && !parseTimeOfDay(text).ok && (!parseWeekdays(text).ok || /\d\/\d|\d\W*\p{L}/u.test(text))
}

/** What is pasted may come from anywhere, so only the block itself can say how it is written. */
export function readingOfBlock(cells: readonly KindedText[]): { reading: Reading; doubts: Doubts } {
  const values = cells
    .filter(({ kind, text }) => !isTextKind(kind) && !/^\d*$/.test(text))
    .map(({ kind, text }): KindedText => ({ kind: kind === 'days' && isDateInDays(text) ? 'day' : kind, text }))
  const dates = values.filter(({ kind }) => isDateKind(kind))
  const numbers = values.filter(({ kind }) => !isDateKind(kind))
  const decimalMark = inferDecimalMark(numbers.map(({ text }) => text))
  const dateOrder = inferDateOrder(dates.map(({ text }) => text))
  const conventions = conventionsOf({ decimalMark, dateOrder })
  const isAmbiguous = ({ kind, text }: KindedText): boolean => {
    const parsed = parseCell(kind, text, conventions)
    return !parsed.ok && (parsed.fault.code === 'number-ambiguous' || parsed.fault.code === 'date-ambiguous')
  }
  const own = ownReading()
  return {
    reading: { decimalMark: decimalMark ?? own.decimalMark, dateOrder: dateOrder ?? own.dateOrder },
    doubts: {
      decimalMark: decimalMark ? undefined : numbers.find(isAmbiguous),
      dateOrder: dateOrder ? undefined : dates.find(isAmbiguous),
    },
  }
}
