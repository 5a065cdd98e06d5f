import { nameKey } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { unitNamed } from '../../../parsing/durations.ts'
import type { Shape } from '../../../parsing/header-names.ts'
import { headerScore, matchHeader } from '../../../parsing/headers.ts'
import { measureNamed } from '../../../parsing/measures.ts'
import { filledCells, isBlank, type Sheet } from '../../sheets/sheet.ts'
import { reportUnused } from './unused-columns.ts'
import { mapColumns } from './map-columns.ts'
import { noteRows, type Reading, type SheetChoices, type Surroundings } from '../reading.ts'

/** How many filled rows may come before the headers. */
const HEADER_SEARCH = 40
const CELLS_SAMPLED = 200
const TOTAL = /^(grand |gran |sub ?-?)?(totals?|totales|sum|suma|average|promedio)\b|\btotal:?$/

export function isTotalLabel(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && TOTAL.test(plainText(cell))
}

/** The row that names most fields of the shape, with how many. */
export function findHeader(rows: Cell[][], shape: Shape, choices: SheetChoices = {}): { row: number; score: number } {
  const named = new Set(
    Object.values(choices.headers ?? {})
      .filter(Boolean)
      .map(nameKey),
  )
  let best = { row: -1, score: 0 }
  for (let row = 0, seen = 0; row < rows.length && seen < HEADER_SEARCH; row++) {
    const cells = filledCells(rows[row])
    if (cells.length === 0) continue
    seen++
    const score = headerScore(shape, cells) + cells.filter((cell) => named.has(nameKey(textOf(cell)))).length
    // A title of one word may name a field as well as the headers under it do.
    const isPlainHeader = cells.length > 1 || (/^(machine|maquina)$/.test(plainText(cells[0])) && seen === 2)
    const isUnderTitle = score === best.score && score > 0 && filledCells(rows[best.row]).length === 1 && isPlainHeader
    // Under the header "Name", a machine may well be called "Press".
    const isFirstName = best.score > 0 && cells.length === 1
    if ((score > best.score && !isFirstName) || isUnderTitle) best = { row, score }
  }
  return best
}

/** With no known header, the first row that is about as wide as the table, if it is all text. */
function likelyHeader(rows: Cell[][], shape: Shape): number {
  const widths = rows.slice(0, HEADER_SEARCH).map((row) => filledCells(row).length)
  const row = widths.findIndex((width) => width > Math.max(...widths) / 2)
  // Machines are headers too, and have numbers in their names.
  if (shape === 'rates') return widths.findIndex((width) => width >= Math.max(...widths) - 1)
  return filledCells(rows[row] ?? []).every((cell) => /^\D*\p{L}\D*$/u.test(textOf(cell))) ? row : -1
}

/** Fills in a reading's header row, columns and data rows, and notes what it skips. */
export function readHeadedTable(
  reading: Reading,
  sheet: Sheet,
  shape: Shape,
  choices: SheetChoices,
  around: Surroundings,
): void {
  const { rows } = sheet
  const found = findHeader(rows, shape, choices)
  const headerRow = (reading.headerRow = choices.headerRow ?? (found.score > 0 ? found.row : likelyHeader(rows, shape)))
  const headerCells = rows[headerRow] ?? []
  const width = rows.reduce((widest, row) => Math.max(widest, row.findLastIndex((cell) => !isBlank(cell)) + 1), 0)
  const headers = Array.from({ length: width }, (_, column) => textOf(headerCells[column]).replace(/\s+/g, ' '))

  const filled = rows.flatMap((row, index) => (row.some((cell) => !isBlank(cell)) ? [index] : []))
  const titles = filled.filter((row) => row < headerRow)
  const below = filled.filter((row) => row > headerRow)
  const blanks = rows.flatMap((row, index) =>
    index > headerRow && index < below.at(-1)! && row.every(isBlank) ? [index] : [],
  )
  if (headerRow >= 0 && below.length > 0 && !around.isOwnWorkbook && isUnitsRow(rows[below[0]])) {
    rows[below.shift()!].forEach((cell, column) => !isBlank(cell) && (headers[column] += ` (${textOf(cell)})`))
  }

  const repeatsHeader = headerRepeatTest(headerCells)
  const repeats = around.isOwnWorkbook ? [] : below.filter((row) => repeatsHeader(rows[row]))
  const repeated = new Set(repeats)
  const body = below.filter((row) => !repeated.has(row))
  const bodyRows = body.map((row) => rows[row])
  const sample = { headers, cells: headers.map((_, column) => firstFilled(bodyRows, column)) }
  reading.columns = mapColumns(shape, sample, bodyRows, choices, around)
  reportUnused(reading, shape, sample, around)
  for (const [column, { header, field }] of reading.columns.entries()) {
    const isNamed =
      choices.fields?.[column] ??
      choices.headers?.[field] ??
      matchHeader(shape, header).find((one) => one.field === field)
    if (!isNamed && (field === 'family' || field === 'lastFamily'))
      reading.notes.push(fault(field === 'family' ? 'family-taken' : 'last-family-taken', { header }))
  }

  const kindOf = around.isOwnWorkbook
    ? () => 'data'
    : rowClassifier(
        reading,
        bodyRows,
        titles.map((row) => rows[row]),
      )
  const kinds = Map.groupBy(body, (row) => kindOf(rows[row]))
  reading.dataRows = kinds.get('data') ?? []
  noteRows(reading, 'titles-skipped', [...titles, ...(kinds.get('title') ?? [])])
  noteRows(reading, 'blanks-skipped', blanks)
  noteRows(reading, 'headers-skipped', repeats)
  noteRows(reading, 'totals-skipped', kinds.get('total') ?? [])

  // In a text file, a cell past the last header means that a separator within a value has shifted the row.
  for (const row of sheet.text && headerRow >= 0 ? reading.dataRows : []) {
    const column = rows[row].findIndex((cell, index) => index >= headerCells.length && !isBlank(cell))
    if (column < 0) continue
    const cause = fault('row-too-long', { text: textOf(rows[row][column]), separator: sheet.text!.separator })
    reading.problems.push({ row, column, fault: cause, severity: 'error' })
  }
}

function firstFilled(rows: Cell[][], column: number): Cell[] {
  const cells: Cell[] = []
  for (let row = 0; row < rows.length && cells.length < CELLS_SAMPLED; row++)
    if (!isBlank(rows[row][column])) cells.push(rows[row][column])
  return cells
}

function isUnitsRow(row: Cell[]): boolean {
  const words = filledCells(row).map((cell) => plainText(cell).replace(/^[[(]|[\])]$/g, ''))
  const isUnit = (word: string): boolean =>
    unitNamed(word) !== null || /^(-|%|\w+\/(h|min))$/.test(word) || measureNamed(word) !== null
  return words.every(isUnit) && words.some((word) => word.length > 1 || word === 'h' || word === '-')
}

function headerRepeatTest(header: Cell[]): (row: Cell[]) => boolean {
  const keys = header.map(plainText)
  const needed = Math.max(1, Math.ceil(filledCells(header).length * 0.6))
  return (row) => {
    let same = 0
    for (let column = 0, left = keys.length; column < keys.length && same + left >= needed; column++, left--) {
      if (keys[column] !== '' && typeof row[column] === 'string' && plainText(row[column]) === keys[column]) same++
    }
    return same >= needed
  }
}

const RULE = /^[-=_*+`~: ]{3,}$/
const REMARK =
  /^(#(?![\dA-Za-z/¡¿-]+[!?]?$)|\/\/|\*|\(?\d+ (rows?|records?|filas?|registros?)\b|(page|pagina|printed|impreso|generated|generado|exported|exportado|source|fuente|notes?|notas?|end of|fin del?)\b)/

/** Errs towards data: a row that is taken for data by mistake is named as a problem, and a skipped order is lost. */
function rowClassifier(
  reading: Reading,
  body: Cell[][],
  titles: Cell[][],
): (row: Cell[]) => 'data' | 'title' | 'total' {
  const mapped = reading.columns.flatMap(({ field }, column) => (field ? [column] : []))
  const hasWords = (cell: Cell | undefined): boolean => typeof cell === 'string' && /\p{L}/u.test(cell)
  const isFigure = (cell: Cell): boolean => !hasWords(cell) || /^[\d.,]+ \p{L}+$/u.test(textOf(cell))
  const isUsually = (test: (row: Cell[]) => boolean): boolean =>
    body.slice(0, 200).filter(test).length * 2 >= Math.min(200, body.length)
  const naming = reading.columns.flatMap(({ field }, column) =>
    /^(id|product|family|code|name|days|from)$/.test(field) && isUsually((row) => !isBlank(row[column]))
      ? [column]
      : [],
  )
  const titleTexts = new Set(titles.map((row) => textOf(filledCells(row)[0])))
  const last = body.at(-1)

  return (row) => {
    const cells = filledCells(row)
    if (cells.every((cell) => RULE.test(textOf(cell))) || titleTexts.has(textOf(cells[0]))) {
      if (cells.length === 1 || RULE.test(textOf(cells[0]))) return 'title'
    }
    if (mapped.length > 0 && mapped.every((column) => isBlank(row[column])))
      return isTotalLabel(cells[0]) ? 'total' : 'title'
    const names = naming.filter(
      (column) => !isBlank(row[column]) && !isTotalLabel(row[column]) && textOf(row[column]) !== '-',
    )
    if (names.length === 0 && naming.length > 0) {
      const label = cells.find(isTotalLabel)
      const isBareSum = row === last && naming.length > 1 && isSumOfRest(row, body)
      // An order may be called "TOTAL-7".
      if ((label && (naming.length > 1 || !/\d/.test(textOf(label)))) || isBareSum) return 'total'
    }
    if (
      /^(grand |gran |sub ?-?)?total(es|s)?( general)?:?$/.test(plainText(cells[0])) &&
      cells.slice(1).every(isFigure)
    )
      return 'total'
    const isRemark = hasWords(cells[0]) && REMARK.test(plainText(cells[0]))
    const isSentence = cells.length === 1 && mapped.length > 1 && /\S+ \S+ \S+ \S|:$/.test(textOf(cells[0]))
    return (isRemark && (cells.length === 1 || /^(# |\/\/)/.test(textOf(cells[0])))) || isSentence ? 'title' : 'data'
  }
}

function isSumOfRest(row: Cell[], body: Cell[][]): boolean {
  const valueOf = (cell: Cell | undefined): number =>
    typeof cell === 'object' ? cell.value : Number(textOf(cell).replace(',', '.'))
  const sumOf = (column: number): number =>
    body.reduce((sum, other) => sum + (other === row ? 0 : valueOf(other[column])), 0)
  return body.length > 2 && row.some((cell, column) => !isBlank(cell) && Math.abs(valueOf(cell) - sumOf(column)) < 0.01)
}
