import { isNumericKind } from '@parsing/fields.ts'
import type { CellProps, ColumnRegular } from '@revolist/revogrid'
import type { Grid } from './grid.ts'
import type { CellView, Position } from './sheet.ts'

export const GUTTER_WIDTH = 46

/** A text this long may be cut off, and is worth a tooltip. */
const LONG_TEXT = 16

/** RevoGrid's columns for a grid. Texts are only ever given as text nodes and attributes, so markup stays text. */
export function revoColumns(grid: Grid, widths: number[]): ColumnRegular[] {
  const columns = widths.map((width, column) => dataColumn(grid, column, width))
  return grid.sheet.rowNumber ? [gutterColumn(grid), ...columns] : columns
}

function gutterColumn(grid: Grid): ColumnRegular {
  return {
    prop: '#',
    name: '#',
    pin: 'colPinStart',
    size: GUTTER_WIDTH,
    columnProperties: () => ({ role: 'columnheader', 'aria-colindex': '1', 'data-part': 'corner' }),
    cellProperties: ({ rowIndex: row }) => ({
      role: 'rowheader',
      'aria-colindex': '1',
      'data-part': 'gutter',
      'data-row': row,
      class: 'heading',
    }),
    cellTemplate: (_, { rowIndex: row }) => (row < grid.sheet.rowCount - 1 ? grid.sheet.rowNumber?.(row) : '+') ?? '',
  }
}

function dataColumn(grid: Grid, column: number, size: number): ColumnRegular {
  // RevoGrid may draw once more with columns or rows that the sheet has just lost.
  const exists = (row = 0): boolean => column < grid.sheet.columns.length && row < grid.sheet.rowCount
  let view: CellView = { text: '' }
  return {
    prop: grid.sheet.columns[column].id,
    pin: column === 0 ? 'colPinStart' : undefined,
    size,
    minSize: 48,
    columnProperties: () => (exists() ? headerProperties(grid, column) : {}),
    columnTemplate: (h) => {
      if (!exists()) return ''
      const hasMenu = grid.sheet.rowNumber !== undefined
      return [
        h('span', { class: 'label' }, grid.sheet.columns[column].label),
        hasMenu && h('i', { 'data-part': 'menu' }),
      ]
    },
    // A cell's properties are asked for just before its content.
    cellProperties: ({ rowIndex: row }) => {
      view = exists(row) ? grid.sheet.view({ row, column }) : { text: '' }
      return exists(row) ? cellProperties(grid, { row, column }, view) : { role: 'gridcell' }
    },
    cellTemplate: () => view.text,
  }
}

function headerProperties({ sheet }: Grid, column: number): CellProps {
  const { label, kind, sorted, isFiltered = false, isHeader } = sheet.columns[column]
  return {
    role: 'columnheader',
    title: label,
    'aria-colindex': String(column + 2),
    'aria-sort': sorted,
    'data-part': isHeader ? 'corner' : 'header',
    'data-column': column,
    class: {
      numeric: isNumericKind(kind),
      filtered: isFiltered,
    },
  }
}

function cellProperties(grid: Grid, cell: Position, view: CellView): CellProps {
  const { text, look, heat, problem, note, tag, isSetAside = false, isLate = false } = view
  const { kind, isHeader = false, isReadOnly } = grid.sheet.columns[cell.column]
  return {
    role: isHeader ? 'rowheader' : 'gridcell',
    title: problem ?? note ?? (text.length > LONG_TEXT ? text : undefined),
    'aria-colindex': String(cell.column + 2),
    'aria-invalid': problem && 'true',
    'aria-readonly': isReadOnly && 'true',
    'data-part': 'cell',
    'data-row': cell.row,
    'data-column': cell.column,
    'data-look': look,
    'data-tag': tag,
    class: {
      numeric: isNumericKind(kind),
      heading: isHeader,
      'set-aside': isSetAside,
      late: isLate,
    },
    style: heat ? { '--heat': heat.toFixed(2) } : undefined,
  }
}
