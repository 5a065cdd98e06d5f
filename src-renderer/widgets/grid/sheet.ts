import type { DateOrder, DecimalMark } from '@parsing/cell.ts'
import type { FieldKind } from '@parsing/fields.ts'
import type { Component } from 'vue'

export interface Position {
  row: number
  column: number
}

export interface CellText {
  text: string
  /** It was copied from a cell that only showed it. */
  isInherited?: boolean
}

export type CellWrite = Position & CellText

/** How to read the numbers and dates that could be read in two ways. */
export interface Reading {
  decimalMark: DecimalMark
  dateOrder: DateOrder
}

export interface Column {
  id: string
  label: string
  kind: FieldKind
  width: number
  /** Its texts name the rows, so that filling it counts on: OF-1, OF-2. */
  isName?: boolean
  /** Its cells are the rows' headers, which block edits leave alone. */
  isHeader?: boolean
  /** Such columns come after all others. */
  isReadOnly?: boolean
  sorted?: 'ascending' | 'descending'
  isFiltered?: boolean
}

export interface CellView {
  text: string
  /**
   * `inherited` is a value that comes from elsewhere, `missing` a blank that is needed, `wrong` a bad value and
   * `doubtful` one that is taken but has no effect.
   */
  look?: 'inherited' | 'missing' | 'wrong' | 'doubtful' | 'forbidden' | 'finished' | 'diagonal'
  /** From 0 to 1. */
  heat?: number
  problem?: string
  /** Said of the cell as a problem is, though nothing is wrong with it. */
  note?: string
  isLate?: boolean
  /** Shown after the text, and no part of it: it is neither edited nor copied. */
  tag?: string
  /** Its row is left out of the work for now. */
  isSetAside?: boolean
}

export interface Suggestions {
  values: string[]
  /** Nothing else is valid, so the first match is taken unasked. */
  isClosed?: boolean
}

export interface SheetCommand {
  label: string
  icon?: Component
  run(): unknown
}

/** What a grid shows and edits. A change of the data makes a new sheet. Its last row is blank, and ready for more. */
export interface Sheet {
  label: string
  columns: Column[]
  rowCount: number
  /** Where typing begins. */
  home: Position
  /** The number shown before a row, if the rows have numbers. */
  rowNumber?(row: number): string
  view(cell: Position): CellView
  /** What the cell itself holds, as it would be typed. */
  ownText(cell: Position): string
  /** What the cell shows, as it would be typed, where it has no text of its own. */
  inheritedText(cell: Position): string
  /** Such as "Order A, Duration". */
  title(cell: Position): string
  hint(cell: Position): string
  suggestions(cell: Position): Suggestions
  /** One undo step. */
  write(cells: CellWrite[], reading: Reading, isPasted: boolean): void
  removeRows(rows: number[]): void
  /** Hands text with headers to the importer, and says whether it took it. */
  offerPaste(text: string): boolean
  rowCommands?(rows: number[]): SheetCommand[]
  columnCommands(column: number): SheetCommand[]
}
