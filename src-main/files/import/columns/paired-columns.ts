// One value in two columns: a date beside its time, an order beside its line, a number beside its unit.
import type { ListName } from '../../../domain/editing/draft.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import { plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { hasDate, isTimeOfDay, parseTimeOfDay, parseTimeRange, serialOf } from '../../../parsing/dates.ts'
import { unitNamed } from '../../../parsing/durations.ts'
import { isDateKind, isFileField, kindOf } from '../../../parsing/fields.ts'
import { withoutBrackets, wordsOf } from '../../../parsing/header-words.ts'
import { matchHeader, mayName } from '../../../parsing/headers.ts'
import { parseWeekdays } from '../../../parsing/weekdays.ts'
import type { Surroundings } from '../reading.ts'
import { columnsWhere, holdsNames, isMostly, type Placed, type Sample } from './sample.ts'

const MOMENT_WORDS = /^(date|day|time|hour|clock|fecha|dia|hora|f|h|de|del|of|at)$/
const LINE_HEADER =
  /^((line|item|pos|position|posicion|linea|lin|ln|seq|sub|suffix|partida) ?)+(no|n|nr|nro|num|number)?$/

/** What "Due date" and "Due time" are both about. */
function subjectIn(header: string): string {
  return wordsOf(withoutBrackets(header))
    .filter((word) => !MOMENT_WORDS.test(word))
    .join(' ')
}

export function momentColumns(list: ListName, sample: Sample): Placed[] {
  const { headers } = sample
  const isSerial = (header: string, cell: Cell): boolean =>
    serialOf(cell) !== null &&
    matchHeader(list, header).some(({ field }) => isDateKind(kindOf(list, field)) || field === 'from')
  const dates = columnsWhere(sample, (header, cells) =>
    isMostly(cells, (cell) => hasDate(cell) || isSerial(header, cell)),
  )
  // A bare `8` is a time only under "Due hour": a "Delivery time" may be days.
  const isHour = (header: string, cell: Cell): boolean =>
    /\b(hour|hora)\b/.test(plainText(header)) && parseTimeOfDay(cell).ok
  const times = columnsWhere(sample, (header, cells) =>
    isMostly(cells, (cell) => isTimeOfDay(cell) || isHour(header, cell)),
  )
  const ranges = columnsWhere(
    sample,
    (header, cells) => mayName(list, header, 'hours') && isMostly(cells, (cell) => parseTimeRange(cell) !== null),
  )
  const hasHours =
    ranges.length > 0 ||
    columnsWhere(
      sample,
      (header, cells) => mayName(list, header, 'from') && isMostly(cells, (cell) => parseTimeOfDay(cell).ok),
    ).length > 0
  const hours = ranges.map((column) => ({ field: 'hours', column }))
  if (list === 'shifts' || list === 'setters') {
    const bound = (field: string, side: string): Placed[] =>
      dates.flatMap((column) => (hasHours && mayName(list, headers[column], side) ? { field, column } : []))
    return [...hours, ...bound('date', 'from'), ...bound('lastDate', 'to')]
  }

  // Under "Time" beside a due date stands the run time, unless another column has that.
  const mayBeDuration = (time: number): boolean =>
    mayName(list, headers[time], 'duration') &&
    columnsWhere(sample, (header) => mayName(list, header, 'duration')).length < 2
  const pairs = dates.flatMap((date): Placed[] => {
    const subject = subjectIn(headers[date])
    if (list === 'downtime' && subject === '' && hasHours) return [{ field: 'date', column: date }]
    const twin = times.find((one) => subject !== '' && subjectIn(headers[one]) === subject)
    const matches = [date, twin].flatMap((column) => matchHeader(list, headers[column ?? -1]))
    const field = matches.find((match) => isFileField(list, `${match.field}Time`))?.field
    if (field === undefined) return []
    const time =
      twin ??
      times.find((one) => mayName(list, headers[one], field)) ??
      times.find((one) => one === date + 1 && subjectIn(headers[one]) === '' && !mayBeDuration(one))
    return time === undefined
      ? []
      : [
          { field, column: date },
          { field: `${field}Time`, column: time },
        ]
  })
  return [...hours, ...pairs]
}

/** Shifts with no days are worked every day, so a column that holds days is taken whatever its header. */
export function dayColumns(sample: Sample): Placed[] {
  const isDays = (cell: Cell): boolean => /\p{L}./u.test(textOf(cell)) && parseWeekdays(cell).ok
  return columnsWhere(sample, (_, cells) => isMostly(cells, isDays)).map((column) => ({ field: 'days', column }))
}

/** "Line" and "Item" mostly mean a machine and a product, so they count only where they tell orders apart. */
export function lineColumns(sample: Sample, body: Cell[][], { machineNames, orderKeys }: Surroundings): Placed[] {
  const textsOf = (...columns: number[]): string[] =>
    body.map((row) => nameKey(columns.map((column) => textOf(row[column])).join('-')))
  const scoreOf = (column: number): number =>
    matchHeader('orders', sample.headers[column]).find(({ field }) => field === 'id')!.score
  const [id] = columnsWhere(sample, (header) => mayName('orders', header, 'id')).sort((a, b) => scoreOf(b) - scoreOf(a))
  if (id === undefined) return []
  const machines = new Set(machineNames.map(nameKey))
  const tellsApart = (column: number): boolean => {
    const joined = textsOf(id, column)
    const [whole, alone] = [new Set(joined).size, new Set(textsOf(id)).size]
    const isInTens =
      machines.size > 0 &&
      !mayName('orders', sample.headers[column], 'product') &&
      sample.cells[column].every((cell) => /0$/.test(textOf(cell)))
    return isInTens || (whole > alone && whole > 0.8 * body.length) || joined.some((key) => orderKeys.has(key))
  }
  const [line] = [
    ...columnsWhere(sample, (header) => mayName('orders', header, 'lineItem')),
    ...columnsWhere(
      sample,
      (header, cells) =>
        LINE_HEADER.test(wordsOf(header).join(' ')) &&
        cells.every((cell) => /^0*\d{1,3}$/.test(textOf(cell))) &&
        !holdsNames(cells, machines),
    ).filter(tellsApart),
  ]
  return line === undefined
    ? []
    : [
        { field: 'id', column: id },
        { field: 'lineItem', column: line },
      ]
}

/** Some exports give each row's units in columns of their own. */
export function unitColumns(list: ListName, sample: Sample): Placed[] {
  const isWord = (cell: Cell): boolean => /^[a-z]+[23]?\.?( ?\/ ?[a-z]+\.?)?$/.test(plainText(cell))
  const isTime = (cell: Cell): boolean => unitNamed(plainText(cell)) !== null
  return columnsWhere(sample, (header, cells) => /unit|unidad|uom|^u\.?m\b|meins/i.test(header) && cells.every(isWord))
    .map((column) => {
      // "m" is metres after a quantity.
      const isAfterQuantity = mayName(list, sample.headers[column - 1] ?? '', 'quantity')
      if (sample.cells[column].every((cell) => plainText(cell).includes('/'))) return { field: 'rateUnit', column }
      return { field: sample.cells[column].every(isTime) && !isAfterQuantity ? 'durationUnit' : 'quantityUnit', column }
    })
    .filter(({ field }) => isFileField(list, field))
}
