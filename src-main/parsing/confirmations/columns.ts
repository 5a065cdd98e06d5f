import { isEmptyValue, plainText, type Cell, type Conventions } from '../cell.ts'
import { kindOf, type ConfirmationField } from '../fields.ts'
import { matchHeader, type HeaderMatch } from '../headers.ts'
import { parseCell } from '../set-field.ts'
import { parseFinal, parseMoment } from './cells.ts'

export interface ColumnMatch extends HeaderMatch {
  column: number
}

/** Each time of a confirmation, in the order in which they come, with the column that may hold its date. */
export const MOMENTS = [
  ['setupStart', 'setupDate'],
  ['start', 'startDate'],
  ['end', 'endDate'],
] as const

const PLANNED = /\b(plan|planned|scheduled|target|ordered|basic|(previst|planificad|programad|teoric)[ao]s?|pedida)\b/
export const ACTUAL = /\b(actual|act|real|execution|exec|ejecucion)\b/
const BARE_TIME = /^(time|hour|hora|)$/

/** Whether a cell fits does not depend on the shop. */
const ANYWHERE: Conventions = { decimalMark: '.', dateOrder: 'dmy', unit: 'min', timeZone: 'UTC', today: 0 }

export function isClockField(field: string): boolean {
  return MOMENTS.some(([clock]) => clock === field)
}

function isDayField(field: string): boolean {
  return MOMENTS.some(([, day]) => day === field)
}

function fits(field: string, cell: Cell): boolean {
  if (field === 'final' || field === 'cancelled') return parseFinal(cell).ok
  if (kindOf('confirmations', field) !== 'start') return parseCell(kindOf('confirmations', field), cell, ANYWHERE).ok
  const moment = parseMoment(cell, ANYWHERE)
  if (!moment.ok) return false
  // Databases write a date as its midnight.
  const isDate = moment.value.clock === null || (moment.value.day !== null && moment.value.clock === 0)
  return field === 'date' ? moment.value.day !== null : isDate === isDayField(field)
}

/** The fields that each column could be, the likeliest first. `cellsOf` gives a sample of a column's filled cells. */
export function confirmationMatches(headers: readonly string[], cellsOf: (column: number) => Cell[]): ColumnMatch[] {
  const texts = headers.map((header) => plainText(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replaceAll('_', ' '))
  const filled = (column: number): Cell[] => cellsOf(column).filter((cell) => !isEmptyValue(cell))
  const isFit = (field: string, column: number): boolean =>
    filled(column).filter((cell) => fits(field, cell)).length * 2 >= filled(column).length

  const matches = headers.flatMap((header, column) => {
    if (PLANNED.test(texts[column])) return []
    const named = matchHeader('confirmations', header)
    // A column that the floor has not filled in yet still outranks the planned figures beside it.
    const kept = named.filter(
      ({ field, isWeak }) =>
        isFit(field, column) && !(isWeak && filled(column).length === 0 && !/^(made|final)$/.test(field)),
    )
    const unfit = named.filter(({ field, isWeak }) => !isWeak && !isDayField(field))
    return (kept.length > 0 ? kept : unfit).map((match) => {
      const isNamedAsDate = /date|fecha/.test(texts[column])
      const lead = (ACTUAL.test(texts[column]) ? 1000 : 0) + (isDayField(match.field) === isNamedAsDate ? 0.5 : 0)
      // Ones and noughts under "Done" are ticks.
      const isTicks = match.field === 'final' && filled(column).length > 0
      return { ...match, column, score: match.score + lead + (isTicks ? 100 : 0) + (match.isWeak ? 0 : 500) }
    })
  })

  const isTimed = ({ field }: ColumnMatch): boolean => /^(start|end)/.test(field)
  const isActual = ({ column }: ColumnMatch): boolean => ACTUAL.test(texts[column])
  const hasPlanToo = matches.some(
    (one) => isTimed(one) && isActual(one) && matches.some((other) => other.field === one.field && !isActual(other)),
  )
  const wanted = matches.filter((match) => !hasPlanToo || !isTimed(match) || isActual(match))

  const timesBeside = wanted.flatMap((match): ColumnMatch[] => {
    const column = match.column + 1
    const isOnlyDate = match.field === 'date' && !wanted.some(isTimed)
    const field: ConfirmationField | undefined = isOnlyDate
      ? 'end'
      : MOMENTS.find(([, day]) => day === match.field)?.[0]
    const isTime = field && BARE_TIME.test(texts[column] ?? '?') && filled(column).length > 0 && isFit(field, column)
    return isTime ? [{ ...match, field, column }] : []
  })
  return [...wanted, ...timesBeside].sort((a, b) => b.score - a.score || a.column - b.column)
}
