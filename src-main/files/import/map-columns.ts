import { nameKey, sameName } from '../../domain/shop/names.ts'
import { fault, type Fault } from '../../messages/fault.ts'
import { columnLetter, plainText, textOf, type Cell, type Conventions } from '../../parsing/cell.ts'
import { confirmationMatches, type ColumnMatch } from '../../parsing/confirmations/columns.ts'
import { attributeField, attributeNamedBy, hasAttributes, kindOf, type FieldKind } from '../../parsing/fields.ts'
import { HEADER_NAMES, type Shape } from '../../parsing/header-names.ts'
import { attributeInHeader, matchHeader, unitIn } from '../../parsing/headers.ts'
import { parseCell } from '../../parsing/set-field.ts'
import { isBlank } from '../sheets/sheet.ts'
import { columnsByToolName, columnsOfTools } from './floor-rules/tool-columns.ts'
import { someOf, type Column, type SheetChoices, type Surroundings } from './reading.ts'

const SAMPLE = 200

export function fieldKind(shape: Shape, field: string): FieldKind {
  return shape === 'pairs' ? (field === 'time' ? 'duration' : 'text') : kindOf(shape, field)
}

/** Gives each field its likeliest column, by the headers and by whether the cells under them fit. */
export function mapColumns(
  shape: Shape,
  headers: string[],
  body: Cell[][],
  choices: SheetChoices,
  around: Surroundings,
  notes: Fault[],
): Column[] {
  const fields = chosenFields(shape, headers, choices, around)
  const taken = new Set([
    ...fields.values(),
    ...Object.keys(choices.headers ?? {}).filter((field) => choices.headers![field] === ''),
  ])
  const sample = body.slice(0, SAMPLE)
  const cellsOf = (column: number): Cell[] => sample.map((row) => row[column]).filter((cell) => !isBlank(cell))
  const conventions: Conventions = { ...around, decimalMark: '.', dateOrder: 'dmy' }

  const candidates =
    shape === 'confirmations'
      ? confirmationMatches(headers, cellsOf)
      : withoutLoneWash(matchesOf(shape, headers, cellsOf, conventions))
  const assign = ({ field, column }: Pick<ColumnMatch, 'field' | 'column'>): void => {
    if (fields.has(column) || taken.has(field)) return
    fields.set(column, field)
    taken.add(field)
  }
  const byToolName = columnsByToolName(shape, headers, around)
  // A column of products may be the tool as well, and "Last family" says more than "Colour".
  const comesLater = ({ field, column }: Pick<ColumnMatch, 'field' | 'column'>): boolean =>
    field === 'lastFamily' || /^(product|code)$/.test(matchHeader(shape, headers[column])[0]?.field ?? '')
  byToolName.filter((one) => !comesLater(one)).forEach(assign)
  candidates.forEach(assign)
  byToolName.forEach(assign)
  if (around.toolKeys.size > 0)
    columnsOfTools(
      shape,
      headers.map((_, column) => cellsOf(column)),
      around,
    ).forEach(assign)

  for (const { field, column, isWeak } of candidates) {
    // A colour beside a mould may decide set-ups too. As an attribute it is kept, ready for a table of its own.
    if (field === 'family' && !isWeak && cellsOf(column).length > 0)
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

  const columns = headers.map((header, column) => ({ header, field: fields.get(column) ?? '' }))
  const unused = columns.flatMap(({ header, field }, column) =>
    field === '' && cellsOf(column).length > 0 ? [header || columnLetter(column)] : [],
  )
  if (unused.length > 0) notes.push(fault('columns-unused', { columns: someOf(unused) }))
  return columns
}

function matchesOf(
  shape: Shape,
  headers: string[],
  cellsOf: (column: number) => Cell[],
  conventions: Conventions,
): ColumnMatch[] {
  return headers
    .flatMap((header, column) => matchHeader(shape, header).map((match) => ({ ...match, column })))
    .map((candidate) => ({
      ...candidate,
      score: scoreByCells(shape, candidate, cellsOf(candidate.column), conventions),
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
    Object.hasOwn(HEADER_NAMES[shape], field) || (hasAttributes(shape) && attributeNamedBy(field) !== null)
  const fields = new Map(
    Object.entries(choices.fields ?? {}).map(([column, field]) => [Number(column), isOwn(field) ? field : '']),
  )
  for (const [field, header] of Object.entries(choices.headers ?? {})) {
    const column = header === '' ? -1 : headers.findIndex((other) => sameName(other, header))
    if (column >= 0) fields.set(column, field)
  }
  if (!hasAttributes(shape)) return fields
  // Beside "Attribute: Customer", a column "Customer" is the field.
  const stated = headers.flatMap((header) => attributeInHeader(header) ?? [])
  const unstated = around.attributes.filter((name) => !stated.some((other) => sameName(other, name)))
  headers.forEach((header, column) => {
    const bare = shape === 'machines' ? header.replace(/^(last|[uú]ltim[oa])\s+/i, '') : header
    const isProduct = /^(product|code)$/.test(matchHeader(shape, header)[0]?.field ?? '')
    const name = attributeInHeader(header) ?? unstated.find((one) => !isProduct && sameName(one, bare))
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
  const readable = cells.filter((cell) => parseCell(kind, cell, conventions).ok).length
  if (readable * 2 >= cells.length) return field === 'id' && isWeak ? score + 5 : score
  return isWeak ? -Infinity : score - 60
}
