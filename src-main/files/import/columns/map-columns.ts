import { machineRatedBy } from '../../../domain/shop/machine-rates.ts'
import { nameKey, sameName } from '../../../domain/shop/names.ts'
import { plainText, textOf, type Cell, type Conventions } from '../../../parsing/cell.ts'
import { confirmationMatches, type ColumnMatch } from '../../../parsing/confirmations/columns.ts'
import { attributeField, attributeNamedBy, hasAttributes, kindOf, type FieldKind } from '../../../parsing/fields.ts'
import { HEADER_NAMES, type Shape } from '../../../parsing/header-names.ts'
import { unitIn } from '../../../parsing/header-units.ts'
import { attributeInHeader, isHeaderOf, matchHeader } from '../../../parsing/headers.ts'
import { hasDate } from '../../../parsing/dates.ts'
import { parseCell } from '../../../parsing/set-field.ts'
import {
  isProductLine,
  knownMachineColumns,
  otherMachineColumns,
  settingColumns,
  spreadColumns,
} from './machine-columns.ts'
import { dayColumns, lineColumns, momentColumns, unitColumns } from './paired-columns.ts'
import { holdsNames, type Placed, type Sample } from './sample.ts'
import { columnsByToolName, columnsOfTools } from '../floor-rules/tool-columns.ts'
import { rotaColumns } from '../lists/rota.ts'
import { type Column, type SheetChoices, type Surroundings } from '../reading.ts'

/** A shift may have several breaks, and a rota has hours for each day. */
const REPEATABLE = /^(breakFrom|breakTo|hours)$/

export function fieldKind(shape: Shape, field: string): FieldKind {
  return shape === 'pairs' ? (field === 'time' ? 'duration' : 'text') : kindOf(shape, field)
}

/** Gives each field its likeliest column, by the headers and by whether the cells under them fit. */
export function mapColumns(
  shape: Shape,
  sample: Sample,
  body: Cell[][],
  choices: SheetChoices,
  around: Surroundings,
): Column[] {
  const { headers } = sample
  const list = shape === 'pairs' || shape === 'confirmations' ? null : shape
  const fields = chosenFields(shape, headers, choices, around)
  const taken = new Set([
    ...fields.values(),
    ...Object.keys(choices.headers ?? {}).filter((field) => choices.headers![field] === ''),
  ])
  const cellsOf = (column: number): Cell[] => sample.cells[column]
  const conventions: Conventions = { ...around, decimalMark: '.', dateOrder: 'dmy' }

  const candidates =
    shape === 'confirmations'
      ? confirmationMatches(headers, cellsOf)
      : withoutLoneWash(matchesOf(shape, sample, conventions, around))
  const assign = ({ field, column }: Placed): void => {
    if (fields.has(column) || (taken.has(field) && !REPEATABLE.test(field))) return
    fields.set(column, field)
    taken.add(field)
  }
  const byToolName = columnsByToolName(shape, headers, around)
  // A column of products may be the tool as well, and "Last family" says more than "Colour".
  const comesLater = ({ field, column }: Placed): boolean =>
    field === 'lastFamily' || /^(product|code)$/.test(matchHeader(shape, headers[column])[0]?.field ?? '')
  byToolName.filter((one) => !comesLater(one)).forEach(assign)
  for (const { field, column } of list && !around.isOwnWorkbook ? spreadColumns(list, sample, around) : []) {
    if (!fields.has(column) && choices.headers?.[field] === undefined) fields.set(column, field)
    if (fields.get(column) === field) taken.add(field)
  }
  const hasRates = list === 'products' || list === 'rates'
  if (hasRates) knownMachineColumns(sample, around).forEach(assign)
  if (list && !around.isOwnWorkbook) {
    if (list === 'shifts' || list === 'setters') rotaColumns(sample).forEach(assign)
    if (list === 'orders' && !taken.has('id')) lineColumns(sample, body, around).forEach(assign)
    for (const placed of [...momentColumns(list, sample), ...unitColumns(list, sample)]) assign(placed)
  }
  if (list === 'rates' && !candidates.some(({ field }) => field === 'name'))
    for (const { field, column } of candidates) if (field === 'family') assign({ field: 'name', column })
  // A grid's corner may be blank.
  if (list === 'rates' && !candidates.some(({ field }) => field === 'name' || field === 'machine'))
    assign({ field: 'name', column: 0 })
  // What a user names as the ID is whole.
  candidates.filter(({ field }) => field !== 'lineItem').forEach(assign)
  byToolName.forEach(assign)
  if (around.toolKeys.size > 0) columnsOfTools(shape, sample.cells, around).forEach(assign)
  if ((list === 'shifts' || list === 'setters') && !taken.has('date')) dayColumns(sample).forEach(assign)
  if (list) settingColumns(list, sample, around).forEach(assign)
  if (hasRates && !(list === 'rates' && taken.has('machine'))) otherMachineColumns(list, sample).forEach(assign)

  for (const { field, column, isWeak } of candidates) {
    // A colour beside a mould may decide set-ups too. As an attribute it is kept, ready for a table of its own.
    if (field === 'family' && list !== 'rates' && !isWeak && cellsOf(column).length > 0)
      assign({ field: attributeField(headers[column]), column })
  }
  if (shape === 'orders') {
    // Some plants call a product code that repeats "order".
    const repeating = candidates.find(
      ({ field, column }) => field === 'id' && !fields.has(column) && repeats(cellsOf(column)),
    )
    if (repeating && !taken.has('family')) assign({ field: 'product', column: repeating.column })
  }
  const timed = shape === 'pairs' ? 'time' : shape === 'orders' && !taken.has('rate') ? 'duration' : null
  const withUnits = headers.flatMap((header, column) =>
    !fields.has(column) && namesTime(shape, header) ? [column] : [],
  )
  if (timed && withUnits.length === 1 && !taken.has('quantity')) assign({ field: timed, column: withUnits[0] })

  return headers.map((header, column) => ({ header, field: fields.get(column) ?? '' }))
}

function matchesOf(
  shape: Shape,
  { headers, cells }: Sample,
  conventions: Conventions,
  around: Surroundings,
): ColumnMatch[] {
  // Of a mould and a colour, the family is the one that the shop has as that.
  const bonusOf = ({ field, column }: Placed): number =>
    field === 'family' && holdsNames(cells[column], around.familyKeys) ? 30 : 0
  return headers
    .flatMap((header, column) => matchHeader(shape, header).map((match) => ({ ...match, column })))
    .filter(
      ({ field, column }) =>
        !(shape === 'products' && field === 'machines' && isProductLine(headers[column], cells[column], around)),
    )
    .map((candidate) => ({
      ...candidate,
      score: scoreByCells(shape, candidate, cells[candidate.column], conventions) + bonusOf(candidate),
    }))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score || a.column - b.column)
}

/** A "Cleaning time" is no wash unless the sheet also says how often, nor a "Max run" unless it says how long. */
function withoutLoneWash(matches: ColumnMatch[]): ColumnMatch[] {
  const washes = matches.filter(({ field }) => field === 'washEvery' || field === 'washTakes')
  const isLone = washes.every(({ field }) => field === washes[0].field)
  return isLone ? matches.filter((match) => !(match.isWeak && washes.includes(match))) : matches
}

/** The columns that the user named, and those of attributes. */
function chosenFields(
  shape: Shape,
  headers: string[],
  choices: SheetChoices,
  around: Surroundings,
): Map<number, string> {
  const isOwn = (field: string): boolean =>
    Object.hasOwn(HEADER_NAMES[shape], field) ||
    (/^(products|rates)$/.test(shape) && machineRatedBy(field) !== null) ||
    (hasAttributes(shape) && attributeNamedBy(field) !== null)
  const fields = new Map(
    Object.entries(choices.fields ?? {}).map(([column, field]) => [Number(column), isOwn(field) ? field : '']),
  )
  for (const [field, header] of Object.entries(choices.headers ?? {})) {
    const column = header === '' ? -1 : headers.findIndex((other) => sameName(other, header))
    if (column >= 0) fields.set(column, field)
  }
  // Seconds a piece are a rate too, but the other way up.
  for (const [column, field] of fields) {
    const isCycle = matchHeader(shape, headers[column])[0]?.field === 'cycleTime'
    if (field === 'rate' && isCycle && ![...fields.values()].includes('cycleTime')) fields.set(column, 'cycleTime')
  }
  if (!hasAttributes(shape)) return fields
  // Beside "Attribute: Customer", a column "Customer" is the field.
  const stated = headers.flatMap((header) => attributeInHeader(header) ?? [])
  const unstated = around.attributes.filter((name) => !stated.some((other) => sameName(other, name)))
  headers.forEach((header, column) => {
    const bare = shape === 'machines' ? header.replace(/^(last|[uú]ltim[oa])\s+/i, '') : header
    const isProduct = /^(product|code)$/.test(matchHeader(shape, header)[0]?.field ?? '')
    const isFamily = matchHeader(shape, header)[0]?.field === 'family'
    const name =
      attributeInHeader(header) ??
      unstated.find((one) => !isProduct && (sameName(one, bare) || (isFamily && isHeaderOf(one, bare))))
    if (name && !fields.has(column) && ![...fields.values()].includes(attributeField(name)))
      fields.set(column, attributeField(name))
  })
  return fields
}

/** Often enough to be no ID. A few repeats are mistakes, which must be named. */
function repeats(cells: Cell[]): boolean {
  return new Set(cells.map((cell) => nameKey(textOf(cell)))).size <= cells.length * 0.8 && cells.length > 0
}

function namesTime(shape: Shape, header: string): boolean {
  const isOtherTime =
    shape === 'orders' && /set ?-?up|change|cambio|prepar|lead|cycle|ciclo|wait|espera/.test(plainText(header))
  return unitIn(header)?.isPer === false && !isOtherTime && !/\bm\W*$/i.test(header)
}

function scoreByCells(
  shape: Shape,
  { field, score, isWeak }: ColumnMatch,
  cells: Cell[],
  conventions: Conventions,
): number {
  if (cells.length === 0) return score - 100
  if (field === 'id' && repeats(cells)) return isWeak ? -Infinity : score - 55
  const kind = fieldKind(shape, field)
  const takesDates = (shape === 'shifts' || shape === 'setters') && /^(days|from|to)$/.test(field)
  const readable = cells.filter((cell) => parseCell(kind, cell, conventions).ok || (takesDates && hasDate(cell))).length
  // Each ERP has statuses of its own, and the one finished order among them must not be planned.
  if (field === 'status' && readable > 0 && readable * 2 < cells.length) return score - 30
  if (field === 'hours') return -Infinity
  if (readable * 2 >= cells.length) return field === 'id' && isWeak ? score + 5 : score
  return isWeak ? -Infinity : score - 60
}
