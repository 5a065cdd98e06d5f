import { randomBytes } from 'node:crypto'
import { LIMITS } from '@domain/limits.ts'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { openSheets } from '../../../src-main/files/sheets/open-sheets.ts'
import { imported, lines, workbook } from '../support/spreadsheets.ts'

describe('text', () => {
  const text = 'Orden;Familia;Duración\r\n0042;Añil;1,5\r\n'
  const inCodePage = (letters: Record<string, number>) =>
    Uint8Array.from(text, (letter) => letters[letter] ?? letter.charCodeAt(0))

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['decomposed accents', Buffer.from(text.normalize('NFD'))],
    ['UTF-16', Buffer.from(`\ufeff${text.replaceAll(';', '\t')}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', inCodePage({})],
    ['MS-DOS', inCodePage({ ó: 0xa2, ñ: 0xa4 })],
    ['an old Mac', inCodePage({ ó: 0x97, ñ: 0x96, '\n': 0x0d })],
    ['a code fence and a row of dashes', Buffer.from(`\`\`\`csv\n${text.replace('\n', '\n;;-\n')}\`\`\`\n`)],
    ['a sep= line', Buffer.from(`sep=|\n${text.replaceAll(';', '|')}`)],
    ['spaces around quotes', Buffer.from('Orden, Familia, Duración\n="0042", "Añil", "1,5"\n')],
    [
      'HTML saved as .xls',
      Buffer.from(
        `<html><table><tr><td>${text.trim().replaceAll(';', '</td><td>').replace('\r\n', '</td></tr><tr><td>')}</td></tr></table></html>`,
      ),
    ],
  ])('%s', (_, bytes) => {
    const [order, ...others] = imported(bytes).orders
    expect(others).toEqual([])
    expect([order.id, order.family.normalize(), order.duration]).toEqual(['0042', 'Añil', 90])
  })

  test('Windows-1252 has more than Latin-1', () => {
    expect(imported(Buffer.from('order,duration,notes\nA,1,\x93\x805\x94\n', 'latin1')).orders[0].notes).toBe('“€5”')
  })

  test('quotes that enclose no cell are text', () => {
    const { orders } = imported(lines('order,duration,notes', 'A,1,12" pipe', 'B,1,"Big" lid', 'C,1,"x, y"'))
    expect(orders.map(({ notes }) => notes)).toEqual(['12" pipe', '"Big" lid', 'x, y'])
  })

  test('a quoted cell keeps its separators and line breaks', () => {
    expect(imported(lines('order,duration,notes', 'A,1,"say ""hi"", then\nstop"')).orders[0].notes).toBe(
      'say "hi", then\nstop',
    )
  })
})

describe('worksheets as other programs write them', () => {
  const withCells = (cells: string, prefix = '', others: Record<string, string> = {}) => {
    const xml = `<worksheet xmlns${prefix && ':x'}="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>${cells}</sheetData></worksheet>`
    const parts = unzipSync(workbook({ S: [['order', 'duration', 'notes']] }))
    for (const [path, text] of Object.entries(others)) parts[path] = strToU8(text)
    return zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(xml.replace(/<(\/?)/g, `<$1${prefix}`)) })
  }
  const header = '<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c r="C1" t="s"><v>2</v></c></row>'
  const order = { id: 'A&B', duration: 90, notes: 'añil\n<1>' }

  test('with inline and rich text, formulas, blanks and no cell references', () => {
    const id = '<c t="inlineStr"><is><r><rPr><b/></rPr><t>A&amp;</t></r><r><t xml:space="preserve">B</t></r></is></c>'
    const rest = '<c s="0"><f>3/2</f><v>1.5</v></c><c t="str"><f>X</f><v>a&#241;il_x000A_&lt;1&gt;</v></c><c s="0"/>'
    expect(imported(withCells(`${header}<row/><row>${id}${rest}</row>`)).orders).toMatchObject([order])
  })

  test('with a namespace prefix', () => {
    const cells =
      '<c r="A2" t="str"><v>A&amp;B</v></c><c r="B2"><v>1.5</v></c><c r="C2" t="str"><v>añil\n&lt;1&gt;</v></c>'
    expect(imported(withCells(`${header}<row r="2">${cells}</row>`, 'x:')).orders).toMatchObject([order])
  })

  test('F1: with shared strings that are empty, rich, phonetic or in CDATA', () => {
    const strings = '<si><t>order</t></si><si><t>duration</t></si><si><t>notes</t></si><si/><si><t/></si><!-- <si/> -->'
    const more = '<si><r><t>A</t></r><r><t><![CDATA[&B]]></t></r><rPh><t>e</t></rPh></si><si><t>añil\r\n&lt;1></t></si>'
    const cells = `<c t='s'><v>5</v></c><c><v>1.5</v></c><c t="s"><v>6</v></c><c t="s"><v>3</v></c>`
    const file = withCells(`${header}<row>${cells}</row>`, '', {
      'xl/sharedStrings.xml': `<sst>${strings}${more}</sst>`,
    })
    expect(imported(file).orders).toMatchObject([order])
  })

  test('with thousands of entities, and a text longer than the parser’s buffer', () => {
    const note = '&amp;'.repeat(30_000)
    const rows = ['A', 'B', 'C'].map(
      (id) => `<row><c t="str"><v>${id}</v></c><c><v>1</v></c><c t="str"><v>${note}</v></c></row>`,
    )
    expect(imported(withCells(header + rows.join(''))).orders.map(({ notes }) => notes.length)).toEqual([
      30_000, 30_000, 30_000,
    ])
  })

  test.each([
    ['<c><f>1+1</f></c>', ''],
    ['<c><f>1+1</f><v/></c>', ''],
    ['<c t="str"><f>1+1</f></c>', ''],
    ['<c t="str"><f>1+1</f></c>', 'x:'],
    ['<c><f t="shared" si="0"/></c>', 'x:'],
  ])('F2: the uncalculated formula %s is named, with the prefix “%s”', (cell, prefix) => {
    const { errors } = imported(withCells(`${header}<row><c><v>7</v></c><c><v>5</v></c>${cell}</row>`, prefix))
    expect(errors).toEqual([expect.stringMatching(/row 2, column C.*#CALC!/)])
  })

  test('a formula that came out blank is blank', () => {
    const read = imported(
      withCells(`${header}<row><c><v>7</v></c><c><v>5</v></c><c t="str"><f>""</f><v></v></c></row>`),
    )
    expect([read.errors, read.orders[0].notes]).toEqual([[], ''])
  })

  test.each([
    ['01:29:59.999999999997', 5400],
    ['T02:00:00', 7200],
    ['1899-12-30T02:00:00', 7200],
    ['1899-12-31T02:00:00.000Z', 7200],
    ['1900-01-01T02:00:00', 26 * 3600],
    ['PT26H30M', 26.5 * 3600],
  ])('F3: the strict duration %s', (value, seconds) => {
    const due = '<c t="d"><v>2026-12-21T13:59:59.99999979045240</v></c>'
    const head = header.replace('t="s"><v>2</v>', 't="str"><v>due</v>')
    const read = imported(withCells(`${head}<row><c><v>7</v></c><c t="d"><v>${value}</v></c>${due}</row>`))
    expect([read.errors, read.orders[0].duration, read.orders[0].due % 60]).toEqual([[], seconds, 0])
    expect(read.local(read.orders[0].due)).toBe('2026-12-21T14:00')
  })

  test.each([
    ['a tag left open', '<row><c><v>7</v></row>'],
    ['a text that is missing', '<row><c t="s"><v>99</v></c></row>'],
  ])('a sheet with %s is refused, not half read', (_, row) => {
    expect(() => imported(withCells(header + row))).toThrow(/damaged/)
  })

  test('tells how far it has got', () => {
    const shares = []
    openSheets('file', withCells(header + '<row><c><v>7</v></c></row>'.repeat(40_000)), (share) => shares.push(share))
    expect(shares).toEqual(shares.toSorted())
    expect([shares[0], shares.at(-1) > 0.7]).toEqual([0, true])
  })

  test('with far more rows than a plan holds, or with formats down to the last row', () => {
    const rows = Array.from(
      { length: 20_000 },
      (_, row) => `<row r="${row + 2}"><c><v>${row}</v></c><c><v>5</v></c></row>`,
    )
    expect(imported(withCells(header + rows.join(''))).errors).toEqual([expect.stringContaining('20000 orders')])
    expect(
      imported(withCells(`${header}${rows[0]}<row r="1048576"><c r="A1048576" s="0"/></row>`)).orders,
    ).toHaveLength(1)
  })
})

describe('refusals', () => {
  test.each([
    ['', /empty/],
    ['%PDF-1.7\n', /not a spreadsheet/],
    [Uint8Array.from({ length: 999 }, (_, index) => (index * 7) % 251), /not a spreadsheet/],
    [workbook({ S: [['order'], ['A']] }).slice(0, 900), /damaged/],
    [zipSync({ 'letter.txt': strToU8('Dear planner') }), /not a workbook/],
    [lines('order,duration', 'A,1', '"B,2', 'C,3'), /row 3 is not closed/],
    [new Uint8Array(LIMITS.fileBytes + 1), /limit of 50 MB/],
  ])('%#', (file, message) => expect(() => imported(file)).toThrow(message))

  test('an archive is refused by the sizes it states, and if they are false', () => {
    const stating = (size: number) => {
      const archive = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': randomBytes(300_000) }))
      archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24)
      return archive
    }
    expect(() => imported(stating(LIMITS.unzippedBytes + 1))).toThrow(/limit of 250 MB/)
    expect(() => imported(stating(1000))).toThrow(/damaged/)
  })

  test.each([5001, 60_000])('%i orders are too many, and none is read', (count) => {
    const read = imported(`order,duration\n${Array.from({ length: count }, (_, row) => `A${row},5\n`).join('')}`)
    expect([read.errors, read.orders]).toEqual([
      [expect.stringContaining(`${count} orders; a plan holds at most 5000`)],
      [],
    ])
  })

  test('a long table is read past the rows that a list may have', () => {
    const pairs = Array.from(
      { length: 120 * 120 },
      (_, pair) => `F${Math.floor(pair / 120)},F${pair % 120},${pair % 97}\n`,
    )
    expect(imported(`from,to,minutes\n${pairs.join('')}`).changeovers[0].rows[119].cells[119]).toBe((14_399 % 97) * 60)
  })

  test('so are too many families', () => {
    const pairs = Array.from({ length: 1001 }, (_, family) => `F${family},F0,5\n`)
    expect(imported(`from,to,minutes\n${pairs.join('')}`).errors).toEqual([expect.stringContaining('1001 families')])
  })

  test.each([1001, 1200])('a matrix of %i orders is refused as one of orders', (size) => {
    const ids = Array.from({ length: size }, (_, index) => `OF${index}`)
    const into = imported(`order,duration\n${ids.map((id) => `${id},5\n`).join('')}`).draft
    const matrix = [['', ...ids], ...ids.map((id) => [id, ...ids.map(() => 5)])].join('\n')
    expect(imported(matrix, { into }).errors).toContainEqual(expect.stringContaining(`${size} orders`))
  })
})
