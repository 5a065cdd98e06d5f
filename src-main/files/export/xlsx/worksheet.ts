import { DAY } from '../../../domain/calendar/time.ts'
import { columnLetter } from '../../../parsing/cell.ts'
import { SERIAL_1970 } from '../../../parsing/dates.ts'
import type { Table, Value } from '../table.ts'
import { styleNumber, type Style } from './styles.ts'
import { element, MAIN_NAMESPACE } from './xml.ts'

/** Excel shows a longer text in its text format as ####. */
const LONGEST_FORMATTED_TEXT = 255
const MEASURED_ROWS = 300
const LENGTHS: Partial<Record<Style, number>> = { 'date-time': 16, date: 10 }

const widthOf = ({ rows }: Table): number => rows.reduce((widest, row) => Math.max(widest, row.length), 1)

/** The cells from that row down, such as `A1:F9`; with a `mark` of `$`, as a formula names them. */
function rangeFrom(table: Table, row: number, mark = ''): string {
  return `${mark}A${mark}${row + 1}:${mark}${columnLetter(widthOf(table) - 1)}${mark}${Math.max(1, table.rows.length)}`
}

/** A list has a filter on its headers; a matrix has none. */
export function filterRange(table: Table, mark = ''): string | null {
  return table.headerRow === undefined || table.hasLabels ? null : rangeFrom(table, table.headerRow, mark)
}

/** `numberOf` gives a text's place among the workbook's shared strings. */
export function worksheetXml(table: Table, numberOf: (text: string) => number): string {
  const { rows, headerRow, hasLabels } = table
  const cellXml = (value: Value, row: number, column: number): string => {
    if (value === null || value === '') return ''
    const style =
      typeof value === 'string' && (row === headerRow || (hasLabels && column === 0)) ? 'header' : styleOf(value)
    const attributes = {
      r: columnLetter(column) + (row + 1),
      s: styleNumber(style),
      t: typeof value === 'string' && 's',
    }
    return element(
      'c',
      attributes,
      element('v', {}, String(typeof value === 'string' ? numberOf(value) : numberIn(value))),
    )
  }
  const rowXml = (values: Value[], row: number): string =>
    element(
      'row',
      { r: row + 1 },
      values.map((value, column) => cellXml(value, row, column)),
    )
  const filter = filterRange(table)
  return element('worksheet', { xmlns: MAIN_NAMESPACE }, [
    element('dimension', { ref: rangeFrom(table, 0) }),
    element('sheetViews', {}, element('sheetView', { workbookViewId: 0 }, frozenPane(table))),
    element('cols', {}, columnsOf(table, filter !== null)),
    element('sheetData', {}, rows.map(rowXml)),
    filter === null ? '' : element('autoFilter', { ref: filter }),
    // Otherwise Excel flags every ID of digits, and offers to strip its zeros.
    element('ignoredErrors', {}, element('ignoredError', { sqref: rangeFrom(table, 0), numberStoredAsText: 1 })),
  ])
}

/** In the text format, `=A1` is no formula even after it is edited. */
function styleOf(value: NonNullable<Value>): Style {
  if (typeof value === 'object') return value.kind
  return typeof value === 'string' && value.length <= LONGEST_FORMATTED_TEXT ? 'text' : 'plain'
}

function numberIn(value: Exclude<Value, string | null>): number {
  if (typeof value === 'number') return value
  if (value.kind === 'percent' || value.kind === 'minutes') return value.value
  return value.value / DAY + (value.kind === 'time' ? 0 : SERIAL_1970)
}

function frozenPane({ headerRow, hasLabels }: Table): string {
  if (headerRow === undefined) return ''
  return element('pane', {
    xSplit: hasLabels && 1,
    ySplit: headerRow + 1,
    topLeftCell: `${hasLabels ? 'B' : 'A'}${headerRow + 2}`,
    activePane: hasLabels ? 'bottomRight' : 'bottomLeft',
    state: 'frozen',
  })
}

function columnsOf(table: Table, hasFilter: boolean): string[] {
  const { rows, headerRow, textColumns = [] } = table
  const lengthOf = (value: Value | undefined = null): number => {
    if (value === null) return 0
    return typeof value === 'object'
      ? (LENGTHS[value.kind] ?? 6)
      : Math.min(String(value).length, typeof value === 'number' ? 11 : 60)
  }
  const measured = rows.slice(0, MEASURED_ROWS)
  return Array.from({ length: widthOf(table) }, (_, column) => {
    const lengths = measured.map((row, index) => lengthOf(row[column]) + (hasFilter && index === headerRow ? 5 : 3))
    const style = textColumns.includes(column) && styleNumber('text')
    return element('col', { min: column + 1, max: column + 1, width: Math.max(9, ...lengths), style, customWidth: 1 })
  })
}
