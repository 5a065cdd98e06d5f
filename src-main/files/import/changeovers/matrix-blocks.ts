import { nameKey } from '../../../domain/shop/names.ts'
import { plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { parseChangeoverCell } from '../../../parsing/durations.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { filledCells, isBlank } from '../../sheets/sheet.ts'
import { isTotalLabel } from '../columns/headed-table.ts'
import { isMostly } from '../columns/sample.ts'
import { isAnyWord } from './rules/wildcards.ts'
import { propertyOf } from './table-properties.ts'

/** How many filled rows may come before a matrix, and between its header and its body. */
const MOST_TITLES = 40
const MOST_DESCRIPTIONS = 8

/** A row or column of a matrix. */
export interface Line {
  index: number
  /** Null for the start-up row; blank where the sheet gives none. */
  label: string | null
  /** From a column that names each row's machine. */
  machine?: string
}

/** A row above a table, or as much of it as stands over that table. */
export interface Title {
  row: number
  cells: Cell[]
}

export interface Block {
  titles: Title[]
  corner: string
  across: Line[]
  down: Line[]
  /** Rows between the header and the body, such as codes and groups. */
  descriptions: number[]
  /** The rows that it is made of. */
  used: number[]
}

export function isStartLabel(cell: Cell | undefined, known: ReadonlySet<string>): boolean {
  const word = /^[[(<]?(start|start[- ]?up|initial|idle|empty|inicio|inicial|arranque|vacia)([\])>])?$/.exec(
    plainText(cell),
  )
  return word !== null && (word[2] !== undefined || !known.has(keyOf(cell)))
}

function keyOf(cell: Cell | undefined): string {
  return nameKey(textOf(cell))
}

export function isValue(cell: Cell | undefined): boolean {
  return cell === undefined || parseChangeoverCell(cell, { decimalMark: '.', unit: 's' }).ok
}

/** The matrices of a sheet, one below or beside another. `known` holds the keys of the labels that the orders use. */
export function findBlocks(rows: Cell[][], known: ReadonlySet<string>): Block[] {
  const blocks: Block[] = []
  let titles: number[] = []
  for (let row = 0, unknown = 0; row < rows.length && unknown < MOST_TITLES; row++) {
    if (rows[row].every(isBlank)) continue
    const band: Block[] = []
    for (let from = 0, header; (header = headerAt(rows, row, from, known)); from = header.end) {
      const { end } = header
      const above = titles.map((title) => ({
        row: title,
        cells: rows[title].slice(from, filledCells(rows[row].slice(end)).length > 0 ? end : undefined),
      }))
      band.push({ ...blockUnder(rows, row, header, known), titles: above })
    }
    blocks.push(...band)
    titles = band.length > 0 ? [] : [...titles, row]
    unknown = band.length > 0 ? 0 : unknown + Number(!propertyOf(rows[row]))
    row = Math.max(row, ...band.map((block) => block.used.at(-1)!))
  }
  return blocks
}

interface Header {
  labelColumn: number
  /** The column after its last label. */
  end: number
}

export function isMatrixHeader(rows: Cell[][], row: number, known: ReadonlySet<string>): boolean {
  return headerAt(rows, row, 0, known) !== null
}

/** A word such as "Scale" may also be a matrix's corner or its first label, and then the next row begins with one of its cells. */
function statesProperty(rows: Cell[][], row: number): boolean {
  const name = propertyOf(rows[row])?.name
  if (name !== 'scale' && name !== 'up' && name !== 'down') return name !== undefined
  const next = keyOf(filledCells(rows[row + 1] ?? [])[0])
  return next === '' || !rows[row].some((cell) => keyOf(cell) === next)
}

/** A row is a header where its cells come again down a column to their left. */
function headerAt(rows: Cell[][], row: number, from: number, known: ReadonlySet<string>): Header | null {
  const cells = rows[row]
  const first = cells.findIndex((cell, column) => column >= from && !isBlank(cell))
  if (first < 0 || statesProperty(rows, row)) return null

  if (hasOwnCorner(cells) && cells.length > 1) return { labelColumn: first, end: cells.length }
  let best: (Header & { shared: number }) | null = null
  for (let labelColumn = Math.max(from, first - 3); labelColumn <= first + 2; labelColumn++) {
    const start = cells.findIndex((cell, column) => column > labelColumn && !isBlank(cell))
    if (start < 0) break
    const gap = cells.findIndex((cell, column) => column > start && isBlank(cell))
    const across = cells.slice(start, gap < 0 ? undefined : gap)
    const below = rows
      .slice(row + 1, row + 1 + 2 * across.length + MOST_DESCRIPTIONS)
      .filter((other) => !isBlank(other[labelColumn]))
    const down = new Set(below.map((other) => keyOf(other[labelColumn])))
    const keys = new Set(across.map(keyOf))
    const shared = [...keys].filter((key) => down.has(key)).length
    const isKnown = isMostly([...keys], (key) => known.has(key))
    const isSingle = keys.size === 1 && (isKnown || !isValue(across[0])) && down.size <= 2
    const areLabelsAlone = isKnown && !isMostly(across, isValue) && isMostly([...down], (key) => known.has(key))
    const isOpenCorner = isBlank(cells[labelColumn]) && !across.some(isValue)
    const isShared =
      shared * 2 >= Math.min(keys.size, down.size) && shared >= (isSingle || isKnown || isOpenCorner ? 1 : 2)
    if (!isShared && !areLabelsAlone) continue
    // The first row and column of a symmetric matrix with no labels are alike too.
    const corner = cells[labelColumn]
    // With no cell for the corner, the first label stands above the labels.
    if (!isBlank(corner) && keyOf(below[0]?.[labelColumn]) === keyOf(corner) && !keys.has(keyOf(corner))) continue
    if (/^[1-9]\d*$/.test(textOf(corner))) continue
    const hasBlankDiagonal = below.every((other, position) => isBlank(other[start + position]))
    const couldBeValues =
      across.every(isValue) && isValue(corner) && (!isBlank(corner) || hasBlankDiagonal || shared < keys.size)
    if (
      couldBeValues &&
      !(isKnown && shared === across.length) &&
      !across.every((cell) => /\p{L}/u.test(textOf(cell)) && shared === across.length)
    ) {
      if (!isCounting(across) || shared < across.length) continue
    }
    if (!best || shared > best.shared) best = { labelColumn, end: start + across.length, shared }
  }
  if (!best) return null
  // A blank column within the labels, as between groups, ends the matrix only if another begins after it.
  const hasMore = cells.slice(best.end).some((cell) => !isBlank(cell))
  return hasMore && !headerAt(rows, row, best.end, known) ? { ...best, end: cells.length } : best
}

/** A header as Changeover writes it needs no guessing, whatever its labels. */
function hasOwnCorner(header: Cell[]): boolean {
  return isOwnCorner(header[0]) && !header.some(isBlank)
}

export function isOwnCorner(cell: Cell | undefined): boolean {
  return /^(from \\ to|desde \\ hasta) \(min\)$/.test(plainText(cell))
}

function isCounting(cells: Cell[]): boolean {
  return (
    cells.length > 1 && cells.every((cell, position) => Number(textOf(cell)) === Number(textOf(cells[0])) + position)
  )
}

function blockUnder(
  rows: Cell[][],
  headerRow: number,
  { labelColumn, end }: Header,
  known: ReadonlySet<string>,
): Omit<Block, 'titles'> {
  const header = rows[headerRow]
  const isLabel = (cell: Cell | undefined): boolean =>
    !isBlank(cell) && (known.has(keyOf(cell)) || !/^(total(es|s)?|sum|suma|average|promedio)$/.test(plainText(cell)))
  const keys = new Set(
    header
      .slice(labelColumn + 1, end)
      .filter((cell) => isLabel(cell) || hasOwnCorner(header))
      .map(keyOf),
  )

  const labels = new Set([...known, ...keys])
  const machineColumn = header.findIndex(
    (cell, column) =>
      column < labelColumn && column >= labelColumn - 2 && matchHeader('pairs', cell)[0]?.field === 'machine',
  )
  const lineOf = (cell: Cell | undefined, index: number, names: ReadonlySet<string>): Line => ({
    index,
    label: isStartLabel(cell, names) ? null : textOf(cell),
  })

  const down: Line[] = []
  const descriptions: number[] = []
  /** Rows before the first whose label is in the header: data, unless something shows them to be descriptions. */
  let doubtful: Line[] = []
  let machine: string | undefined
  for (let row = headerRow + 1; row < rows.length; row++) {
    const label = rows[row][labelColumn]
    if (machineColumn >= 0) machine = textOf(rows[row][machineColumn]) || machine
    const line = { ...lineOf(label, row, labels), machine }
    const isNamed = keys.has(keyOf(label)) || line.label === null || isAnyWord(label)
    // The cells of a row that the header names need no looking at, and there may be a million.
    const values = isNamed ? [] : filledCells(rows[row].slice(labelColumn + 1, end))
    if (isNamed || (known.has(keyOf(label)) && values.length > 0 && isMostly(values, isValue))) {
      down.push(...doubtful, line)
      doubtful = []
    } else if (down.length > 0) {
      if (propertyOf(rows[row]) || (values.length > 0 && headerAt(rows, row, Math.max(0, labelColumn - 1), known)))
        break
      if (values.length > 0 && isMostly(values, isValue) && !isTotalLabel(label)) down.push(line)
    } else if (values.length > 0 && isMostly(values, isValue) && !isBlank(label) && !namesDescription(label)) {
      doubtful.push(line)
    } else {
      descriptions.push(...doubtful.map(({ index }) => index), ...(values.length > 0 ? [row] : []))
      doubtful = []
    }
  }
  down.push(...doubtful)

  const downKeys = new Set([...known, ...down.map(({ label }) => nameKey(label ?? ''))])
  const isData = (cell: Cell, column: number): boolean => {
    if (column <= labelColumn || column >= end || isBlank(cell)) return false
    if (downKeys.has(keyOf(cell)) || isAnyWord(cell)) return true
    const values = filledCells(down.map(({ index }) => rows[index][column] ?? ''))
    return !isTotalLabel(cell) && !namesDescription(cell) && isMostly(values, isValue)
  }
  const across = header.flatMap((cell, column) => (isData(cell, column) ? [lineOf(cell, column, downKeys)] : []))
  const corner = filledCells(header.slice(Math.max(0, labelColumn - (machineColumn < 0 ? 1 : 0)), labelColumn + 1))
    .map(textOf)
    .join(' ')
  return { corner, across, down, descriptions, used: [headerRow, ...down.map(({ index }) => index)] }
}

function namesDescription(cell: Cell | undefined): boolean {
  return /^([ck]ode|codigo|id|sku|group|grupo|family|familia|name|nombre|description|descripcion)$/.test(
    plainText(cell),
  )
}
