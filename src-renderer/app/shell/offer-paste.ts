import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import type { ListName } from '@domain/editing/draft.ts'
import { nameKey } from '@domain/shop/names.ts'
import { holdsConfirmations } from '@parsing/confirmations/detect.ts'
import { headerScore, matchHeader } from '@parsing/headers.ts'
import { openImport } from './open-import.ts'

/** Titles may come first. */
const ROWS_SEARCHED = 6

function firstRows(text: string): string[][] {
  return text
    .trimEnd()
    .split(/\r\n?|\n/, 40)
    .map((line) => line.split('\t'))
}

function isNumber(cell: string): boolean {
  return /^[-\d.,: ]+$/.test(cell)
}

function hasHeaders(rows: string[][], shape: ListName | 'pairs'): boolean {
  return rows
    .slice(0, Math.min(ROWS_SEARCHED, rows.length - 1))
    .some((row) => headerScore(shape, row) >= 2 && !row.some(isNumber))
}

/** Opens the import dialog if pasted cells have headers. Otherwise they are the grid's to paste where the cursor is. */
export function offerListPaste(text: string, list: ListName): boolean {
  const rows = firstRows(text)
  // "Date" and "Holiday" could head many things, and so count for little, but are never a stop's own cells.
  const isHolidays =
    list === 'downtime' &&
    rows.length > 1 &&
    rows[0].every((cell) => !/\d/.test(cell) && matchHeader(list, cell).length > 0)
  const content = list === 'orders' && holdsConfirmations(rows) ? 'confirmations' : list
  const isTable = isHolidays || content !== list || hasHeaders(rows, list)
  if (isTable) void openImport({ content: text, choices: { content } })
  return isTable
}

/** The same for a matrix with its labels down and across, or a long table with headers. */
export function offerMatrixPaste(text: string, { basis, attribute, machine }: ChangeoverTable): boolean {
  const rows = firstRows(text)
  const isLabels = ([corner, ...across]: string[], index: number): boolean => {
    const down = new Set(rows.slice(index + 1).map(([label]) => nameKey(label)))
    const shared = across.filter((label) => label.trim() !== '' && down.has(nameKey(label)))
    // Times alone can match by chance, but then the diagonal is as blank as the corner.
    const couldBeTimes =
      across.every((label) => isNumber(label) || /^x?$/i.test(label)) &&
      (isNumber(corner) || !rows[index + 1]?.[1] || !rows[index + 2]?.[2] || shared.length < across.length)
    return new Set(shared).size >= 2 && !couldBeTimes
  }
  const isTable = hasHeaders(rows, 'pairs') || rows.slice(0, ROWS_SEARCHED).some(isLabels)
  // Into the shop's usual table, the labels themselves tell whether they are families or orders.
  const subjects = basis === 'family' && machine === '' ? undefined : { 0: { basis, attribute, machine } }
  if (isTable) void openImport({ content: text, choices: { content: 'changeovers', subjects } })
  return isTable
}
