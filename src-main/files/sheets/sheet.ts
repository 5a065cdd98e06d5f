import type { Cell } from '../../parsing/cell.ts'

/** More than any list may hold, with room for blank rows. A file is first read only this far, to refuse it quickly. */
export const FIRST_ROWS = 12_000

/** A text file, or one sheet of a workbook. Rows keep the positions that a spreadsheet shows. */
export interface Sheet {
  file: string
  /** Blank for a text file. */
  name: string
  rows: Cell[][]
  hidden: boolean
  /** The rows that hold something, and are hidden or filtered out. They are among `rows` all the same. */
  hiddenRows?: number[]
  /** How a text file was read. */
  text: { encoding: string; separator: string } | null
  /** Where `rows` stops at FIRST_ROWS: about how many there are, and a way to read them all. */
  rest: { rowCount: number; read(): Cell[][] } | null
}

/** Reads the rest of a sheet that was opened only as far as its first rows. */
export function complete(sheet: Sheet): void {
  if (sheet.rest) Object.assign(sheet, { rows: sheet.rest.read(), rest: null })
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && !/[^\s\u200b\u200e\u200f]/.test(cell))
}

export function filledCells(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => !isBlank(cell))
}
