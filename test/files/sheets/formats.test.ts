import type { BookType } from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { openSheets } from '../../../src-main/files/sheets/open-sheets.ts'
import { complete } from '../../../src-main/files/sheets/sheet.ts'
import { formatted, workbook } from '../support/spreadsheets.ts'

const cellIn = (value: number, format: string, type: BookType = 'xlsx') =>
  openSheets('file', workbook({ S: [[formatted(value, format)]] }, type))[0].rows[0][0]

describe('a number format', () => {
  test.each([
    ['0.0 "h"', 'h'],
    ['#,##0" kg"', 'kg'],
    ['0\\ \\m\\i\\n', 'min'],
    ['0 "u/min"', 'u/min'],
    ['General" días"', 'días'],
    ['0.0\\ \\s', 's'],
    ['#,##0" KGS"', 'KGS'],
    ['0" (hrs)"', 'hrs'],
    ['[Blue]#,##0.0" m;d"_);[Red]\\-0', 'm;d'],
    ['[>=1000]0.0," t";0" kg"', 'kg'],
  ])('%s gives its unit, and is no date or time', (format, unit) => {
    expect(cellIn(1500, format)).toEqual({ kind: 'number', value: 1500, text: '1500', unit })
  })

  test.each([
    '#,##0.00\\ "€"',
    '#,##0.00\\ [$€-C0A]',
    '_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-',
    '0.00 "EUR"',
    '0 "zł"',
    '"$"#,##0',
    '0.00E+00',
    '0.0,"t"',
    '0"h"00"m"',
    '#,##0_);(#,##0)',
  ])('%s has no unit', (format) => {
    expect(cellIn(1500, format)).toEqual({ kind: 'number', value: 1500, text: '1500' })
  })

  test.each([
    [1.2, '0%'],
    [1.2, '0.0\\ %'],
    [1.2, '0%" of standard"'],
    [120, '0"%"'],
    [120, '0\\ \\%'],
  ])('%d as %s is 120 per cent', (value, format) => {
    expect(cellIn(value, format)).toMatchObject({ kind: 'percent', value: 1.2 })
  })

  test.each([
    ['[mm]:ss', 5430],
    ['mm:ss', 90],
    ['mm:ss.0', 30.9],
    ['[ss]', 45],
    ['[m]" min"', 5400],
    ['[h]:mm" h"', 93_600],
  ])('%s is a time of %d s', (format, value) => {
    expect(cellIn(value / 86_400, format)).toEqual({ kind: 'time', value, text: expect.any(String) })
  })

  test.each(['xls', 'xlsb', 'ods'] as const)('counts in .%s too', (type) => {
    expect([cellIn(2, '0.0" h"', type), cellIn(1.2, '0%', type), cellIn(90 / 86_400, 'mm:ss', type)]).toMatchObject([
      { kind: 'number', value: 2, unit: 'h' },
      { kind: 'percent', value: 1.2 },
      { kind: 'time', value: 90 },
    ])
  })
})

describe('hidden rows', () => {
  const rows = [['order'], ['A'], ['B'], [], ['C']]
  const withPart = (file: Uint8Array, path: string, change: (xml: string) => string) => {
    const parts = unzipSync(file)
    return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) })
  }
  const hiding = (sheet: unknown[][], type: BookType, ...hidden: number[]) =>
    workbook({ S: sheet }, type, ({ Sheets }) => {
      Sheets.S['!rows'] = []
      for (const row of hidden) Sheets.S['!rows'][row] = { hidden: true }
    })

  test.each(['xlsx', 'xlsb', 'xlml'] as const)('of .%s are told if they hold anything, and are read', (type) => {
    const [sheet] = openSheets('file', hiding(rows, type, 2, 3))
    expect([sheet.hiddenRows, sheet.rows[2]]).toEqual([[2], ['B']])
  })

  test('include one of no height', () => {
    const flat = (xml: string) => xml.replace('<row r="5"', '<row r="5" ht="0" customHeight="1"')
    const file = withPart(workbook({ S: rows }), 'xl/worksheets/sheet1.xml', flat)
    expect(openSheets('file', file)[0].hiddenRows).toEqual([4])
  })

  test('of OpenDocument are told for each sheet', () => {
    let count = 0
    const marks = { 6: 'collapse', 9: 'filter' }
    const hide = (xml: string) =>
      xml.replace(/<table:table-row/g, (tag) =>
        marks[count++] ? `${tag} table:visibility="${marks[count - 1]}"` : tag,
      )
    const file = withPart(workbook({ S: rows, T: rows }, 'ods'), 'content.xml', hide)
    expect(openSheets('file', file).map(({ hiddenRows }) => hiddenRows)).toEqual([[], [1, 4]])
  })

  test('far down are told once the rest is read', () => {
    const long = Array.from({ length: 12_010 }, (_, row) => [row])
    const [sheet] = openSheets('file', hiding(long, 'xlsx', 1, 12_005))
    complete(sheet)
    expect(sheet.hiddenRows).toEqual([1, 12_005])
  })
})
