import * as XLSX from '@e965/xlsx'
import { MEGABYTE } from '../../../domain/limits.ts'
import { isTimeFormat } from '../number-format.ts'
import { DAYS_TO_1904 } from '../workbook-cells.ts'
import type { CellSource } from '../workbook-rows.ts'
import type { Book } from './book.ts'
import { isoCell } from './iso-cells.ts'
import { CellText, isTrue, readXml, type Attributes } from './xml.ts'

const SHEET = { rows: 2 ** 20, columns: 2 ** 14 }
/** Past the rows that were asked for, so much more is read to count them. The rest is estimated. */
const BYTES_COUNTED = 8 * MEGABYTE

interface OpenCell {
  attributes: Attributes
  hasFormula: boolean
  hasValue: boolean
}

/** `onProgress` hears how many of the part's bytes have been read. */
export function worksheetCells(part: Uint8Array, book: Book, onProgress: (bytes: number) => void): CellSource {
  return (mostRows, put) => {
    const content = new CellText()
    const merges: XLSX.Range[] = []
    const hiddenRows: number[] = []
    let [row, column, rowCount, statedRows, lastWanted] = [-1, -1, 0, 0, 0]
    let cell: OpenCell | null = null

    function open(name: string, attributes: Attributes): void {
      if (cell) {
        content.open(name)
        cell.hasFormula ||= name === 'f'
        cell.hasValue ||= name === 'v' || name === 'is'
      } else if (name === 'c') {
        column = attributes.r ? XLSX.utils.decode_cell(attributes.r.toUpperCase()).c : column + 1
        cell = { attributes, hasFormula: false, hasValue: false }
      } else if (name === 'row') {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1
        column = -1
        if (isTrue(attributes.hidden) || Number.parseFloat(attributes.ht ?? '') === 0) hiddenRows.push(row)
      } else if (name === 'mergeCell' && attributes.ref) merges.push(XLSX.utils.decode_range(attributes.ref))
      else if (name === 'dimension') statedRows = XLSX.utils.decode_range(attributes.ref ?? 'A1').e.r + 1
    }

    function close(name: string): void {
      if (name !== 'c' || !cell) return content.close(name)
      const text = content.take()
      if (text !== '' || cell.hasFormula) {
        if (!(row >= 0 && row < SHEET.rows && column >= 0 && column < SHEET.columns))
          throw new Error('A cell is out of place.')
        rowCount = Math.max(rowCount, row + 1)
        if (row < mostRows) put(row, column, valueOf(cell, text, book))
      }
      cell = null
    }

    function goesOn(bytesRead: number): boolean {
      onProgress(bytesRead)
      if (row < mostRows) lastWanted = bytesRead
      if (bytesRead - lastWanted < BYTES_COUNTED) return true
      const estimate = Math.round((rowCount * part.length) / bytesRead)
      rowCount = Math.max(mostRows, statedRows > row && statedRows < 2 * estimate ? statedRows : estimate)
      return false
    }

    readXml(part, { open, text: (text) => content.add(text), close, goesOn })
    return { rowCount, merges, hiddenRows }
  }
}

function valueOf({ attributes, hasFormula, hasValue }: OpenCell, text: string, book: Book): XLSX.CellObject {
  const { t: type, s: style = '0' } = attributes
  const format = book.formats[Number(style)]
  if (text === '') {
    const isBlankResult = hasValue && (type === 'str' || type === 'inlineStr') && !book.isUncalculated
    return { t: 'z', f: hasFormula && !isBlankResult ? '=' : undefined }
  }
  if (type === 's') {
    const shared = book.strings[Number(text)]
    if (shared === undefined) throw new Error('A cell refers to a text that is missing.')
    return { t: 's', v: shared }
  }
  if (type === 'b') return { t: 'b', v: text === '1' || text === 'true' }
  if (type === undefined || type === 'n') return { t: 'n', v: Number(text), z: format }
  const iso = type === 'd' ? isoCell(text.trim(), book.isFrom1904 ? DAYS_TO_1904 : 0) : null
  return iso ? { t: 'n', v: iso.value, z: format && isTimeFormat(format) ? format : iso.format } : { t: 's', v: text }
}
