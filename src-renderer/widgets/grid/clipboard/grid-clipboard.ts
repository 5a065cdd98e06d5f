import { isTextKind } from '@parsing/fields.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import type { Grid } from '../grid.ts'
import { cellsOf } from '../selection.ts'
import type { CellWrite, Column, Reading, CellText } from '../sheet.ts'
import { t } from '../texts.ts'
import { pastedRange, pasteWrites, shownIn } from './block-writes.ts'
import { blockHtml, blockText, parseBlock } from './clipboard-text.ts'
import { ownReading, readingOfBlock } from './reading.ts'
import ReadingDialog from './ReadingDialog.vue'

/** The last copy made here. Pasted back, it needs no question. */
let copied: { text: string; block: CellText[][]; reading: Reading } | null = null

/** A whole matrix means nothing without its labels, so it takes its header along unasked. */
export function copy(grid: Grid, clipboard: DataTransfer, withHeaders = false): void {
  const { sheet, range } = grid
  const columns = sheet.columns.slice(range.left, range.right + 1)
  const isWholeMatrix = columns[0].isHeader && grid.hasWholeRows && grid.rows.length === sheet.rowCount - 1
  const headers = withHeaders || isWholeMatrix ? [columns.map(({ label, isHeader }) => (isHeader ? '' : label))] : []
  const block = cellsOf(range).map((row) => row.map((cell) => shownIn(sheet, cell)))

  const rows = [...headers, ...block.map((row) => row.map(({ text }) => text))]
  const text = blockText(rows)
  clipboard.setData('text/plain', text)
  clipboard.setData(
    'text/html',
    blockHtml(rows, (row, column) => row < headers.length || isTextKind(columns[column].kind)),
  )
  copied = headers.length > 0 ? null : { text, block, reading: ownReading() }
}

export async function paste(grid: Grid, text: string): Promise<void> {
  const own = copied?.text === text.replaceAll('\r\n', '\n') ? copied : null
  if (text === '' || (!own && grid.sheet.offerPaste(text))) return
  const block = own?.block ?? parseBlock(text).map((row) => row.map((cell) => ({ text: cell })))
  const range = pastedRange(block, grid.range)
  const { columns } = grid.sheet
  const writes = pasteWrites(block, range)
  // One value over whole rows of a matrix is meant for the times, not the labels.
  const sparesHeaders = block[0].length === 1 && range.right > range.left
  const fitting = writes.filter(
    ({ column }) => column <= grid.lastWritableColumn && !(sparesHeaders && columns[column].isHeader),
  )

  let reading = own?.reading
  if (!reading) {
    const read = readingOfBlock(fitting.map(({ column, text }) => ({ kind: columns[column].kind, text })))
    const props = { doubts: read.doubts, initial: read.reading }
    const isClear = !read.doubts.dateOrder && !read.doubts.decimalMark
    reading = isClear ? read.reading : await useDialogs().open<Reading>(ReadingDialog, props)
    if (!reading) return
  }
  grid.write(fitting, reading)
  grid.selectRange(range)
  tellOverflow(writes, columns.length)
  // Rows that were copied here bring those cells along, and nothing is lost with them.
  if (!own || fitting.length === 0) tellReadOnly(writes, columns)
}

function tellReadOnly(writes: CellWrite[], columns: Column[]): void {
  const labels = columns
    .filter(({ isReadOnly }, index) => isReadOnly && writes.some(({ column, text }) => column === index && text.trim()))
    .map(({ label }) => label)
  if (labels.length > 0) useNotices().tell(t('readOnly', { columns: labels.join(', ') }))
}

function tellOverflow(writes: CellWrite[], columnCount: number): void {
  const lost = writes.filter(({ column, text }) => column >= columnCount && text.trim() !== '')
  const count = new Set(lost.map(({ column }) => column)).size
  if (count > 0) useNotices().tell(t('overflow', { count }))
}
