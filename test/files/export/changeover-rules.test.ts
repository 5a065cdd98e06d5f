import { newChangeoverTable, withCells, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { newMachine } from '@domain/shop/shop.ts'
import { LANGUAGES } from '@messages/language.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { matrixTable } from '../../../src-main/files/export/changeover-sheet.ts'
import { shopTables } from '../../../src-main/files/export/shop-tables.ts'
import { writeWorkbook } from '../../../src-main/files/export/write-workbook.ts'
import { ruledTable } from '../../support/ruled-tables.ts'
import { emptyDraft, imported, visible } from '../support/spreadsheets.ts'

const AWKWARD = ['140', '1,5', 'A, B', 'Any', '*', 'todos', 'Scale', 'Going up', 'Default', 'Setup', 'To', 'X', '=1+1']

function draftWith(changeovers: ChangeoverTable[]) {
  const { shop, plan } = emptyDraft()
  return { shop: { ...shop, machines: [newMachine({ name: 'M1' })], changeovers }, plan }
}

test.each(LANGUAGES)('rules come back identical from the whole shop’s workbook in %s', (language) => {
  const tables = fc.tuple(
    ruledTable(AWKWARD, { basis: 'attribute', attribute: 'Width (cm)' }),
    ruledTable(AWKWARD, { basis: 'attribute', attribute: 'Colour', machine: 'M1' }),
  )
  fc.assert(
    fc.property(tables, (changeovers) => {
      const draft = draftWith(changeovers)
      const read = imported(writeWorkbook(shopTables(draft, language)), { mode: 'replace' })
      expect(visible(read.draft).shop.changeovers).toEqual(visible(draft).shop.changeovers)
      expect([...read.errors, ...read.warnings].filter((problem) => !problem.includes('“soon”'))).toEqual([])
    }),
    { seed: 3, numRuns: 60 },
  )
})

test('a table with no rules has no lines for them', () => {
  const table = withCells(newChangeoverTable({ fallback: 600 }), [{ from: 'A', to: 'B', value: 300 }])
  expect(matrixTable(table, 'en').rows).toEqual([
    ['Changeovers by', 'family'],
    ['Machine', ''],
    ['Default (min)', 10],
    ['From \\ To (min)', 'A', 'B'],
    ['(start)', null, null],
    ['A', null, 5],
    ['B'],
  ])
})

test('a sheet of rules that is added to the workbook counts', () => {
  const added = {
    name: 'Moulds',
    rows: [
      ['Mould', 'Change time'],
      ['M-1', 90],
    ],
  }
  const { changeovers } = imported(writeWorkbook([...shopTables(draftWith([]), 'en'), added]), { mode: 'replace' })
  expect(changeovers).toMatchObject([{ attribute: 'Mould', rules: { to: [{ label: 'M-1', value: 5400 }] } }])
})
