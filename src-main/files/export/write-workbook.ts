import * as XLSX from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate/browser'
import { DAY } from '../../domain/calendar/time.ts'
import { columnLetter } from '../../parsing/cell.ts'
import { SERIAL_1970 } from '../../parsing/dates.ts'

import type { Table, Value } from './table.ts'

/** The first two are Excel's own, which it shows in the order of the reader's country. */
const FORMATS = { date: 'm/d/yy', 'date-time': 'm/d/yy h:mm', time: '[hh]:mm', percent: '0.0%', minutes: '0.0#' }
const TEXT_FORMAT = 49
const LONGEST_NAME = 31

export function writeWorkbook(tables: Table[]): Uint8Array {
  const book = XLSX.utils.book_new()
  for (const table of tables) XLSX.utils.book_append_sheet(book, sheetOf(table), freeName(table.name, book.SheetNames))
  return styled(new Uint8Array(XLSX.write(book, { type: 'array', bookType: 'xlsx', bookSST: true })), tables)
}

function cellOf(value: Value): XLSX.CellObject | undefined {
  if (value === null || value === '') return undefined
  if (typeof value === 'number') return { t: 'n', v: value }
  // As text, `=A1` is no formula even after it is edited. Excel shows long text in that format as ####.
  if (typeof value === 'string')
    return { t: 's', v: value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), ...(value.length < 256 && { z: '@' }) }
  const days = value.kind === 'time' ? value.value / DAY : value.value / DAY + SERIAL_1970
  return {
    t: 'n',
    v: value.kind === 'percent' || value.kind === 'minutes' ? value.value : days,
    z: FORMATS[value.kind],
  }
}

function sheetOf({ rows, headerRow, hasLabels }: Table): XLSX.WorkSheet {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1)
  const lengthOf = (value: Value | undefined): number =>
    typeof value === 'object'
      ? value?.kind === 'date-time'
        ? 16
        : value?.kind === 'date'
          ? 10
          : 6
      : Math.min(String(value ?? '').length, typeof value === 'number' ? 11 : 60)
  const hasFilter = headerRow !== undefined && !hasLabels
  const columnWidth = (column: number): number =>
    rows
      .slice(0, 300)
      .reduce(
        (widest, row, index) => Math.max(widest, lengthOf(row[column]) + (hasFilter && index === headerRow ? 4 : 2)),
        8,
      )
  const rangeFrom = (row: number): string => `A${row + 1}:${columnLetter(width - 1)}${Math.max(1, rows.length)}`
  return {
    '!data': rows.map((row) => row.map(cellOf)) as XLSX.CellObject[][],
    '!ref': rangeFrom(0),
    '!cols': Array.from({ length: width }, (_, column) => ({ wch: columnWidth(column) })),
    ...(hasFilter && { '!autofilter': { ref: rangeFrom(headerRow) } }),
  }
}

/** Excel's rules: 31 characters, none of `:\/?*[]`, no apostrophe at an end, not "History", and no two alike. */
function freeName(wanted: string, taken: string[]): string {
  const used = new Set(['history', ...taken.map((name) => name.toLowerCase())])
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`
    const stem = wanted
      .replace(/[:\\/?*[\]\p{Cc}]/gu, ' ')
      .slice(0, LONGEST_NAME - suffix.length)
      .toWellFormed()
    const name = (stem.replace(/^[' ]+|[' ]+$/g, '') || '_') + suffix
    if (!used.has(name.toLowerCase())) return name
  }
}

/** SheetJS writes neither fonts nor frozen panes, so they are added to the XML that it wrote. */
function styled(workbook: Uint8Array, tables: Table[]): Uint8Array {
  const parts = unzipSync(workbook)
  const edit = (path: string, change: (xml: string) => string): void =>
    void (parts[path] = strToU8(change(strFromU8(parts[path]))))
  const append = (xml: string, list: string, ...items: string[]): [string, number] => {
    const [whole, count, body] = new RegExp(`<${list} count="(\\d+)">(.*?)</${list}>`, 's').exec(xml)!
    return [
      xml.replace(whole, () => `<${list} count="${Number(count) + items.length}">${body}${items.join('')}</${list}>`),
      Number(count),
    ]
  }

  let headerStyle = 0
  edit('xl/styles.xml', (xml) => {
    const [withFont, font] = append(xml, 'fonts', '<font><b/><sz val="12"/><name val="Calibri"/></font>')
    const [withFill, fill] = append(
      withFont,
      'fills',
      '<fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF3"/></patternFill></fill>',
    )
    const style = (fontId: number, fillId: number): string =>
      `<xf numFmtId="${TEXT_FORMAT}" fontId="${fontId}" fillId="${fillId}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>`
    const [withStyles, first] = append(withFill, 'cellXfs', style(font, fill), style(0, 0))
    headerStyle = first
    return withStyles
  })

  tables.forEach(({ headerRow = -1, hasLabels, textColumns = [] }, index) =>
    edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) => {
      const split = `${hasLabels ? 'xSplit="1" ' : ''}ySplit="${headerRow + 1}" topLeftCell="${hasLabels ? 'B' : 'A'}${headerRow + 2}"`
      const pane = `<pane ${split} activePane="${hasLabels ? 'bottomRight' : 'bottomLeft'}" state="frozen"/>`
      return xml
        .replace(
          new RegExp(`<c r="([A-Z]+${headerRow + 1}${hasLabels ? '|A\\d+' : ''})"(?: s="\\d+")? t="s"`, 'g'),
          `<c r="$1" s="${headerStyle}" t="s"`,
        )
        .replace(/<col min="(\d+)"/g, (tag, column) =>
          textColumns.includes(column - 1) ? `${tag} style="${headerStyle + 1}"` : tag,
        )
        .replace(/<sheetView ([^>]*)\/>/, (tag, attributes) =>
          headerRow < 0 ? tag : `<sheetView ${attributes}>${pane}</sheetView>`,
        )
    }),
  )
  return zipSync(parts, { level: 3 })
}
