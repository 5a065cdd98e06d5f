// One sheet may hold lists, rules and matrices below or beside each other. Each is read as if it were alone there.
import { plainText, textOf, type Cell } from '../../../../parsing/cell.ts'
import { filledCells, isBlank } from '../../../sheets/sheet.ts'
import { findBlocks, isMatrixHeader, isValue, type Title } from '../matrix-blocks.ts'
import { groupsOf, isRuleHeader, titlesIn } from '../rules/rule-blocks.ts'
import { isTimed, propertyOf, statesRule } from '../table-properties.ts'
import { namesMachine } from '../table-subjects.ts'
import { listHeaderAt, type ListHeader } from './list-headers.ts'

/** How far down a band of columns is searched for something that begins a table. */
const SEARCHED = 60

export interface SheetPart {
  /** The sheet's rows, blank but for this part, so that every cell keeps its place. */
  rows: Cell[][]
  /** Null for matrices and rules. */
  list: (ListHeader & { titles: Title[] }) | null
}

export function partsOf(rows: Cell[][], known: ReadonlySet<string>, machines: readonly string[] = []): SheetPart[] {
  return bandsOf(rows, known).flatMap((band) => stackedIn(band, known, machines))
}

/** Parts the sheet at its empty columns, unless it has only matrices, which are found side by side as they are. */
function bandsOf(rows: Cell[][], known: ReadonlySet<string>): Cell[][][] {
  const top = rows.slice(0, SEARCHED)
  const width = Math.max(0, ...top.map(({ length }) => length))
  const isEmpty = (column: number): boolean => top.every((cells) => isBlank(cells[column]))
  const starts = [...Array(width).keys()].filter((column) => !isEmpty(column) && (column === 0 || isEmpty(column - 1)))
  if (starts.length < 2) return [rows]
  const within = (all: Cell[][], from: number, end = Infinity): Cell[][] =>
    all.map((cells) => cells.slice(0, end).fill('', 0, from))
  const kinds = starts.map((start, position) => {
    const band = within(top, start, starts[position + 1])
    if (band.some((cells, row) => statesRule(cells) || listHeaderAt(band, row, known))) return 'other'
    return findBlocks(band, known).length > 0 ? 'matrix' : null
  })
  const own = starts.filter((_, position) => kinds[position])
  if (own.length < 2 || !kinds.includes('other')) return [rows]
  return own.map((start, position) => within(rows, position === 0 ? 0 : start, own[position + 1]))
}

function stackedIn(rows: Cell[][], known: ReadonlySet<string>, machines: readonly string[]): SheetPart[] {
  const parts: SheetPart[] = []
  const only = (from: number, end: number): Cell[][] => rows.slice(0, end).fill([], 0, from)
  let start = 0
  const addOther = (end: number): void => {
    if (rows.slice(start, end).some((cells) => !cells.every(isBlank)))
      parts.push({ rows: only(start, end), list: null })
  }
  for (let row = 0; row < rows.length; row++) {
    const header = listHeaderAt(rows, row, known)
    if (!header) continue
    const titles = titlesOver(rows, start, row, known)
    const top = titles[0]?.row ?? row
    addOther(top)
    const end = listEnd(rows, header, known, machines)
    const under = titlesIn(rows, row + 1, end).filter(({ cells }) => mayFollowList(cells))
    const own = only(Math.min(top, row), end)
    for (const title of [...titles, ...under]) if (propertyOf(title.cells)) own[title.row] = []
    parts.push({ rows: own, list: { ...header, titles: [...titles, ...under] } })
    start = end
    row = end - 1
  }
  addOther(rows.length)
  return parts
}

/** The titles and properties of a list: what is above it, less any matrix and any rules that stand apart. */
function titlesOver(rows: Cell[][], start: number, header: number, known: ReadonlySet<string>): Title[] {
  const matrices = findBlocks(rows.slice(start, header), known)
  const free = start + Math.max(-1, ...matrices.map(({ used }) => used.at(-1)!)) + 1
  const group = groupsOf(titlesIn(rows, free, header)).at(-1) ?? []
  const last = group.findLastIndex(({ cells }) => propertyOf(cells))
  const hasRules = group.some(({ cells }) => /^(differs|perUnit|scale)$/.test(propertyOf(cells)?.name ?? ''))
  return hasRules && group[last].row < header - 1 ? group.slice(last + 1) : group
}

function mayFollowList(cells: Cell[]): boolean {
  const name = propertyOf(cells)?.name
  return name !== undefined && (isTimed(name) || name === 'needsSetter')
}

/** The row after the list's last. */
function listEnd(rows: Cell[][], list: ListHeader, known: ReadonlySet<string>, machines: readonly string[]): number {
  const textIn = (row: number): string =>
    filledCells(rows[row] ?? [])
      .map(plainText)
      .join(' ')
  const isClosing = (cells: Cell[]): boolean => /^(fallback|needsSetter)$/.test(propertyOf(cells)?.name ?? '')
  const lastOther = rows.findLastIndex((cells) => !cells.every(isBlank) && !isClosing(cells))
  let end = list.row + 1
  for (let row = end; row < rows.length; row++) {
    const cells = rows[row]
    const filled = filledCells(cells)
    if (filled.length === 0) continue
    const isApart = row > end
    const name = propertyOf(cells)?.name
    const hasTime = !isBlank(cells[list.time]) && isValue(cells[list.time])
    if (name) {
      const isOwn = mayFollowList(cells) ? !isApart || row > lastOther : hasTime && !isApart
      if (!isOwn && textIn(row) !== textIn(list.row)) return end
    } else if (!hasTime || isApart) {
      if (listHeaderAt(rows, row, known)) {
        // Printed lists repeat their headers on every page.
        const isOtherMachine =
          isApart &&
          titlesIn(rows, end, row).some(
            (title) => namesMachine(textIn(title.row), machines) && textIn(title.row) !== textIn(list.row - 1),
          )
        if (textIn(row) !== textIn(list.row) || isOtherMachine) return end
      } else if (isRuleHeader(cells) || (isCorner(cells, list, hasTime) && isMatrixHeader(rows, row, known))) return end
    }
    if (filled.length > 1) end = row + 1
  }
  return rows.length
}

/** A matrix of numbers has a time under the list's header too, but no label before it. */
function isCorner(cells: Cell[], list: ListHeader, hasTime: boolean): boolean {
  if (hasTime) return /^$|\\|\/ ?(to|a|hasta)\b/i.test(textOf(cells[list.label ?? Math.max(0, list.time - 2)]))
  return !isBlank(cells[list.time]) || list.label !== undefined
}
