import { newShift } from '@domain/shop/shop.ts'
import { describeFault } from '@messages/fault.ts'
import { expect, test } from 'vitest'
import { shopTables } from '../../../../src-main/files/export/shop-tables.ts'
import { writeWorkbook } from '../../../../src-main/files/export/write-workbook.ts'
import { openSheets } from '../../../../src-main/files/sheets/open-sheets.ts'
import type { PlanOptions } from '../../../../src-main/hosts/cli/plan/plan-options.ts'
import { unusedSheetNotes } from '../../../../src-main/hosts/cli/plan/plan-unused-sheets.ts'
import { emptyDraft } from '../../../files/support/spreadsheets.ts'

test('the sheets of a whole shop that have data and no flag are named', () => {
  const draft = emptyDraft()
  draft.shop.shifts = [newShift({ days: [1], from: 6 * 3600, to: 14 * 3600 })]
  const file = 'shop.xlsx'
  const sheets = openSheets(file, writeWorkbook(shopTables(draft, 'en')))
  const notes = (flags: Partial<PlanOptions>) =>
    unusedSheetNotes(sheets, { orders: file, changeovers: [file], machines: file, ...flags } as PlanOptions).map(
      (note) => describeFault(note, 'en'),
    )
  expect(notes({ timeZone: 'UTC' })).toEqual([
    expect.stringMatching(/“Plan”.*--start, --objective, --combine/),
    expect.stringMatching(/“Shifts”.*--shifts/),
  ])
  expect(notes({ shifts: file, start: '06:00', timeZone: 'UTC', objective: 'makespan', combine: 'sum' })).toEqual([])
})
