import type { CellObject } from '@e965/xlsx'

/** What the cells of a worksheet refer to by number. */
export interface Shared {
  strings: string[]
  formats: (string | undefined)[]
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** Splits a worksheet around its cells; null where its XML is of an unusual kind, which SheetJS then reads whole. */
export function splitWorksheet(xml: string): { before: string; cells: string; after: string } | null {
  const [open, close] = [xml.indexOf('<sheetData>'), xml.lastIndexOf('</sheetData>')]
  const cells = xml.slice(open, close)
  const isUsual = open >= 0 && close > open && !cells.includes('<![CDATA[') && !/<c [^>]*'/.test(cells.slice(0, 5000))
  return isUsual ? { before: xml.slice(0, open), cells, after: xml.slice(close + '</sheetData>'.length) } : null
}

/**
 * Reads the cells of an .xlsx worksheet up to a row, and gives the number of the last row. SheetJS does the same
 * about five times more slowly, which is most of the wait for a wide sheet.
 */
export function scanCells(
  xml: string,
  shared: Shared,
  mostRows: number,
  put: (row: number, column: number, cell: CellObject) => void,
): number {
  const tag = /<(row|c)(\s[^>]*?)?(\/?)>/g
  let [row, column] = [-1, -1]
  for (let found; (found = tag.exec(xml));) {
    const [, name, attributes = '', isEmpty] = found
    const place = attributeOf(attributes, ' r="')
    if (name === 'row') {
      row = place ? Number(place) - 1 : row + 1
      column = -1
      if (row >= mostRows) return Number(attributeOf(xml.slice(xml.lastIndexOf('<row ')), ' r="')) || row + 1
      continue
    }
    column = place ? columnOf(place) : column + 1
    if (isEmpty) continue
    const end = xml.indexOf('</c>', tag.lastIndex)
    if (end < 0 || !(row >= 0 && column < 16_384)) throw new Error('A cell is out of place.')
    put(row, column, cellOf(xml.slice(tag.lastIndex, end), attributes, shared))
    tag.lastIndex = end
  }
  return row + 1
}

function attributeOf(attributes: string, opening: string): string {
  const start = attributes.indexOf(opening) + opening.length
  return start < opening.length ? '' : attributes.slice(start, attributes.indexOf('"', start))
}

function columnOf(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}

function cellOf(content: string, attributes: string, { strings, formats }: Shared): CellObject {
  const type = attributeOf(attributes, ' t="')
  if (type === 'inlineStr') {
    const runs = content.replace(/<rPh\b.*?<\/rPh>/gs, '').matchAll(/<t(?:\s[^>]*)?>([^<]*)</g)
    return { t: 's', v: unescaped(Array.from(runs, ([, text]) => text).join('')) }
  }
  const value = /<v(?:\s[^>]*)?>([^<]*)</.exec(content)?.[1] ?? ''
  if (type === 'str' || type === 'e') return { t: 's', v: unescaped(value) }
  if (value === '') return { t: 'z', f: content.includes('<f') ? '=' : undefined }
  if (type === 's') return { t: 's', v: strings[Number(value)] ?? '' }
  if (type === 'b') return { t: 'b', v: value === '1' || value === 'true' }
  if (type === 'd') return { t: 's', v: value.replace(/(T00:00:00(\.0+)?)?Z?$/, '') }
  return { t: 'n', v: Number(value), z: formats[Number(attributeOf(attributes, ' s="'))] }
}

function unescaped(text: string): string {
  return text.replace(/&(\w+);|&#(\d{1,7}|x[\da-f]{1,6});|_x([\da-f]{4})_/gi, (whole, name, code, hex) =>
    name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(code ? `0${code}` : `0x${hex}`)),
  )
}
