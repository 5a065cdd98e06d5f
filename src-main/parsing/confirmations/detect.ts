import { plainText, textOf, type Cell } from '../cell.ts'
import { LIST_NAMES } from '../fields.ts'
import { matchHeader } from '../headers.ts'
import { ACTUAL, confirmationMatches, isClockField } from './columns.ts'

const ROWS_SEARCHED = 40
const SAMPLE = 30
const SHAPES = ['confirmations', ...LIST_NAMES] as const

const OWN_HEADER =
  /^(confirmation|notificacion|aueru|lmnga|rueck)( n\w*\W*)?$|\b(final conf|fin\W* conf|notif\w*\W* final|confirmacion final)/
const YIELD = /\b(yield|good|buen[ao]s?|notificad[ao]s?)\b/
const BARE_QUANTITY = /^(quantity|qty|units|pieces|pcs|kg|cantidad|cant|unidades|uds|piezas|kilos|metros)\W*(\(.*\))?$/
const STOP_HEADER = /^(reason|cause|motivo|causa|razon)\b/
const PLANNING_FIELDS = ['duration', 'rate', 'due', 'release', 'priority', 'pinnedMachine', 'pinnedStart']

/**
 * Whether a table says what the floor did rather than what is ordered. A list of orders may have a quantity done, a
 * status and even an actual start, so whatever it takes to plan an order makes it such a list. `isHinted` is a sheet's
 * name or a screen that speaks of confirmations, and settles a table that could be either.
 */
export function holdsConfirmations(rows: readonly Cell[][], isHinted = false): boolean {
  // A row of data may have a cell or two that read like headers, but fewer than the headers do.
  let mostKnown = 0
  return rows.slice(0, ROWS_SEARCHED).some((row, index) => {
    const known = row.filter((cell) => SHAPES.some((shape) => matchHeader(shape, cell).length > 0)).length
    if (known <= mostKnown) return false
    mostKnown = known
    const namesOrder = row.some((cell) => matchHeader('confirmations', cell)[0]?.field === 'id')
    const body = rows.slice(index + 1, index + 1 + SAMPLE).filter((one) => one.some(textOf))
    return namesOrder && isConfirmationHeader(row.map(textOf), body, isHinted)
  })
}

function isConfirmationHeader(headers: string[], body: Cell[][], isExpected: boolean): boolean {
  const cellsOf = (column: number): Cell[] => body.map((row) => row[column] ?? '').filter((cell) => textOf(cell) !== '')
  const texts = headers.map(plainText)
  const columns = new Map<string, number>()
  for (const { field, column } of confirmationMatches(headers, cellsOf))
    if (!columns.has(field) && ![...columns.values()].includes(column)) columns.set(field, column)
  const headerOf = (field: string): string => texts[columns.get(field) ?? -1] ?? ''
  const facts = [...columns.keys()].filter((field) => !/^(id|machine|date|cancelled)$/.test(field))
  if (facts.length === 0) return false

  const asOrders = headers.flatMap((header, column) =>
    matchHeader('orders', header)
      .slice(0, 1)
      .filter(({ field, isWeak }) => !isWeak || ![...columns.values()].includes(column) || field === 'quantity')
      .map(({ field }) => ({ field, column })),
  )
  const lists = (...fields: string[]): boolean =>
    asOrders.some(({ field, column }) => fields.includes(field) && column !== columns.get('made'))
  if (lists('due')) return false

  const isHinted = isExpected || texts.some((text) => OWN_HEADER.test(text))
  const isActual = facts.some((field) => ACTUAL.test(headerOf(field)))
  const hasClock = facts.some((field) => isClockField(field) && cellsOf(columns.get(field)!).length > 0)
  const statesMade = columns.has('percent') || (columns.has('made') && !BARE_QUANTITY.test(headerOf('made')))
  const isUsual = (field: string): boolean => cellsOf(columns.get(field) ?? -1).length * 2 > body.length
  if (lists(...PLANNING_FIELDS)) return isHinted && (isActual || (hasClock && statesMade))
  // With an ordered quantity, or a product and a plain quantity, it may as well be new orders.
  if (lists('quantity') || (lists('product', 'family') && columns.has('made') && !statesMade)) {
    const haveEnded = isUsual('end') || isUsual('endDate')
    return isHinted ? isActual || hasClock : isActual && haveEnded && hasClock
  }
  if (isActual || YIELD.test(headerOf('made')) || (statesMade && (hasClock || columns.has('date')))) return true
  if (texts.some((text) => STOP_HEADER.test(text)) || !isUsual('id')) return false
  if (isHinted) return facts.length > 1 || statesMade || !columns.has('made') || columns.has('date')
  return hasClock && (columns.has('final') || !lists('product', 'family'))
}
