// The parts are written here because no kept library has all three: frozen and bold headers, columns that stay text,
// and Excel's own date formats, which follow the reader's country.
import { zipSync } from 'fflate/browser'
import { shortNames } from '../../domain/titles/short-names.ts'
import type { Table } from './table.ts'
import { stylesXml } from './xlsx/styles.ts'
import { filterRange, worksheetXml } from './xlsx/worksheet.ts'
import { element, MAIN_NAMESPACE, part, text } from './xlsx/xml.ts'

const LONGEST_NAME = 31
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

export function writeWorkbook(tables: Table[]): Uint8Array {
  const strings = new Map<string, number>()
  const numberOf = (value: string): number => strings.get(value) ?? strings.set(value, strings.size).size - 1
  // The sheets come first, so that each one's link has the number of its place.
  const members = [
    ...tables.map((table, index) => ({
      type: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      xml: worksheetXml(table, numberOf),
    })),
    { type: 'styles', path: 'styles.xml', xml: stylesXml() },
    { type: 'sharedStrings', path: 'sharedStrings.xml', xml: stringsXml([...strings.keys()]) },
  ]
  const parts = {
    '[Content_Types].xml': contentTypesXml([{ type: 'sheet.main', path: 'workbook.xml' }, ...members]),
    '_rels/.rels': linksXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': workbookXml(tables),
    'xl/_rels/workbook.xml.rels': linksXml(members),
    ...Object.fromEntries(members.map(({ path, xml }) => [`xl/${path}`, xml])),
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, part(xml)])), { level: 3 })
}

interface Member {
  type: string
  path: string
}

function contentTypesXml(members: Member[]): string {
  return element('Types', { xmlns: `${PACKAGE}/content-types` }, [
    element('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...members.map(({ type, path }) =>
      element('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT}.${type}+xml` }),
    ),
  ])
}

function linksXml(members: Member[]): string {
  const links = members.map(({ type, path }, index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONSHIPS}/${type}`, Target: path }),
  )
  return element('Relationships', { xmlns: `${PACKAGE}/relationships` }, links)
}

function stringsXml(strings: string[]): string {
  const items = strings.map((value) => element('si', {}, element('t', { 'xml:space': 'preserve' }, text(value))))
  return element('sst', { xmlns: MAIN_NAMESPACE, uniqueCount: items.length }, items)
}

function workbookXml(tables: Table[]): string {
  const wanted = shortNames(
    tables.map(({ name }) => name),
    (name) => name.length <= LONGEST_NAME,
  )
  const names = wanted.reduce<string[]>((taken, name) => [...taken, freeName(name, taken)], [])
  const filters = tables.flatMap((table, localSheetId) => {
    const range = filterRange(table, '$')
    // Always in quotes: bare, `M1` is a cell and `C` a column.
    const reference = `'${names[localSheetId].replaceAll("'", "''")}'!${range}`
    return range === null
      ? []
      : element('definedName', { name: '_xlnm._FilterDatabase', localSheetId, hidden: 1 }, text(reference))
  })
  return element('workbook', { xmlns: MAIN_NAMESPACE, 'xmlns:r': RELATIONSHIPS }, [
    element('bookViews', {}, element('workbookView')),
    element(
      'sheets',
      {},
      names.map((name, index) => element('sheet', { name, sheetId: index + 1, 'r:id': `rId${index + 1}` })),
    ),
    filters.length > 0 ? element('definedNames', {}, filters) : '',
  ])
}

/** Excel's rules: 31 characters, none of `:\/?*[]`, no apostrophe at an end, not "History", and no two alike. */
function freeName(wanted: string, taken: string[]): string {
  const used = new Set(['history', ...taken.map((name) => name.toLowerCase())])
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`
    const stem = wanted
      .replace(/[:\\/?*[\]\p{Cc}\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu, ' ')
      .slice(0, LONGEST_NAME - suffix.length)
      .toWellFormed()
    const name = (stem.replace(/^[' ]+|[' ]+$/g, '') || '_') + suffix
    if (!used.has(name.toLowerCase())) return name
  }
}
