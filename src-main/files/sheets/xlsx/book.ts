import { posix } from 'node:path'
import * as XLSX from '@e965/xlsx'
import type { Unzipped } from 'fflate/browser'
import { CellText, isTrue, localName, readXml, type Attributes } from './xml.ts'

/** The East Asian formats that a workbook may use without defining them. All show dates, but these show times. */
const isAsianFormat = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
const ASIAN_TIMES = [32, 33, 34, 35]

/** What a workbook's sheets share. */
export interface Book {
  sheets: { name: string; hidden: boolean; part: Uint8Array }[]
  strings: string[]
  /** By a cell's style. */
  formats: (string | undefined)[]
  isFrom1904: boolean
  /** It was written by a program that leaves the formulas to the first spreadsheet that opens it. */
  isUncalculated: boolean
}

interface Link {
  id: string
  type: string
  path: string
}

/** Null if the archive is some other kind of document. */
export function readBook(archive: Unzipped): Book | null {
  const parts = new Map(Object.entries(archive).map(([path, bytes]) => [partName(path), bytes]))
  const main = linksOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  if (!parts.has(main) || main.endsWith('.bin')) return null
  const links = linksOf(parts, main)
  const linked = (type: string): Uint8Array | undefined =>
    parts.get(links.find((link) => link.type === type)?.path ?? partName(`xl/${type}.xml`))
  const book: Book = {
    sheets: [],
    strings: stringsIn(linked('sharedStrings')),
    formats: formatsIn(linked('styles')),
    isFrom1904: false,
    isUncalculated: false,
  }

  function addSheet({ name = '', state = 'visible', ...others }: Attributes): void {
    const [, id] = Object.entries(others).find(([attribute]) => localName(attribute) === 'id') ?? []
    const link = links.find((one) => one.id === id)
    // A chart or a macro has a tab, but no cells.
    if (id === '' || (link && link.type !== 'worksheet')) return
    const part = parts.get(link?.path ?? '')
    if (!part) throw new Error(`The sheet ${name} is missing.`)
    book.sheets.push({ name, hidden: state !== 'visible', part })
  }

  let root = ''
  readXml(parts.get(main)!, {
    open(name, attributes) {
      root ||= name
      if (name === 'sheet') addSheet(attributes)
      else if (name === 'workbookPr') book.isFrom1904 ||= isTrue(attributes.date1904)
      else if (name === 'calcPr') book.isUncalculated = isTrue(attributes.fullCalcOnLoad)
    },
  })
  return root === 'workbook' ? book : null
}

function partName(path: string): string {
  return posix.join('/', path.replaceAll('\\', '/').toLowerCase()).slice(1)
}

function linksOf(parts: Map<string, Uint8Array>, source: string): Link[] {
  const folder = posix.dirname(source)
  const part = parts.get(partName(`${folder}/_rels/${posix.basename(source)}.rels`))
  const links: Link[] = []
  const open = (name: string, { Id = '', Type = '', Target = '' }: Attributes): void => {
    const path = partName(/^[/\\]/.test(Target) ? Target : `${folder}/${Target}`)
    if (name === 'Relationship') links.push({ id: Id, type: posix.basename(Type), path })
  }
  if (part) readXml(part, { open })
  return links
}

function stringsIn(part: Uint8Array | undefined): string[] {
  const strings: string[] = []
  const content = new CellText()
  const close = (name: string): void => (name === 'si' ? void strings.push(content.take()) : content.close(name))
  if (part) readXml(part, { open: (name) => content.open(name), text: (text) => content.add(text), close })
  return strings
}

function formatsIn(part: Uint8Array | undefined): Book['formats'] {
  const codes: Record<number, string | undefined> = { ...XLSX.SSF.get_table() }
  const ids: number[] = []
  let list = ''
  const open = (name: string, { numFmtId = '0', formatCode }: Attributes): void => {
    if (name === 'numFmts' || name === 'cellXfs') list = name
    else if (name === 'numFmt' && list === 'numFmts') codes[Number(numFmtId)] = formatCode
    else if (name === 'xf' && list === 'cellXfs') ids.push(Number(numFmtId))
  }
  if (part) readXml(part, { open, close: (name) => void (name === list && (list = '')) })
  return ids.map(
    (id) => codes[id] ?? (ASIAN_TIMES.includes(id) ? 'h:mm' : isAsianFormat(id) ? 'yyyy-mm-dd' : undefined),
  )
}
