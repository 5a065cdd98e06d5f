import { HOUR, MINUTE } from '@domain/calendar/time.ts'
import { viewOf } from '@domain/schedule/schedule-view.ts'
import { newMachine, newSetterShift, numberedMachines } from '@domain/shop/shop.ts'
import * as XLSX from '@e965/xlsx'
import { LANGUAGES } from '@messages/language.ts'
import { describe, expect, test } from 'vitest'
import { scheduleFile } from '../../../src-main/files/export/schedule-tables.ts'
import { shopTables } from '../../../src-main/files/export/shop-tables.ts'
import { writeWorkbook } from '../../../src-main/files/export/write-workbook.ts'
import { useScheduling } from '../../support/scheduling.ts'
import { at, draftOf, order, table, WEEKDAYS } from '../../support/shops.ts'
import { shopWithEveryRule } from '../support/ruled-shop.ts'
import { emptyDraft, imported, visible } from '../support/spreadsheets.ts'

describe.each(LANGUAGES)('the whole shop in %s', (language) => {
  const bookOf = (draft) => writeWorkbook(shopTables(draft, language))

  test.each([
    { basis: 'attribute', attribute: 'Mould' },
    { basis: 'attribute', attribute: 'family' },
    { basis: 'family', attribute: '' },
  ] as const)('comes back with every rule, the tool being $basis $attribute', (toolKind) => {
    const { shop, plan } = shopWithEveryRule()
    const draft = { shop: { ...shop, toolKind }, plan }
    const read = imported(bookOf(draft), { mode: 'replace' })
    expect([visible(read.draft), read.errors]).toEqual([visible(draft), []])
    expect(read.contents.slice(-3)).toEqual(['tools', 'setters', 'lots'])
  })

  test('a shop with none of the rules has none of their columns, and replaces one that has, with a warning', () => {
    const plain = draftOf([order('split', 'A', 60)], { changeovers: [table({ 'A>B': 5 })] })
    const texts = shopTables(plain, language).flatMap(({ name, rows }) => [name, ...rows.flat()])
    expect(texts.join('\n')).not.toMatch(
      /\b(lots?|lotes?|tools?|wash|lavado|setters?|preparador\w*|(no|sin) paus[ea])\b|útil/i,
    )
    const read = imported(bookOf(plain), { into: shopWithEveryRule(), mode: 'replace' })
    expect(visible(read.draft)).toEqual(visible(plain))
    expect(read.warnings).toEqual([expect.stringMatching(/no tools/), expect.stringMatching(/no setters/)])
  })

  test('a row of lots that cannot be read leaves its order whole', () => {
    const tables = shopTables(shopWithEveryRule(), language)
    tables.at(-1)!.rows[1][1] = 'half'
    const read = imported(writeWorkbook(tables), { into: emptyDraft(), mode: 'replace' })
    expect(read.orders.map(({ lots }) => lots.length)).toEqual([0, 2, 0])
    expect(read.warnings).toEqual([expect.stringMatching(/row 2.*“half”.*left out/)])
  })
})

describe('a schedule', () => {
  const schedule = useScheduling()
  async function filesOf(draft) {
    const made = await schedule(draft, 'lpt')
    const view = viewOf({ ...made.schedule, inputKey: '', fingerprint: '' }, made.workload)
    const { Sheets } = XLSX.read(scheduleFile(view, 'xlsx', 'en', null))
    const rows = (name: string) => XLSX.utils.sheet_to_json<Record<string, unknown>>(Sheets[name])
    return {
      rows,
      sheets: Object.keys(Sheets),
      csv: Buffer.from(scheduleFile(view, 'csv', 'en', null))
        .toString()
        .trim()
        .split('\r\n'),
    }
  }

  test('lots: an order is late once and left out once, and washes have a sheet', async () => {
    // Three lots of an hour, and a wash after 90 minutes: they end at 07:00, 08:30 and 09:30.
    const lots = { quantity: 250, lotSize: 100 }
    const orders = [
      order('a', 'A', 180, { ...lots, quantity: 300, due: at('07:00') }),
      order('lost', 'A', 60, { ...lots, machines: ['M9'] }),
    ]
    const machines = [newMachine({ name: 'M1', washEvery: 90 * MINUTE, washTakes: 30 * MINUTE })]
    const { rows, sheets, csv } = await filesOf(draftOf(orders, { machines }))
    expect(
      rows('Operations').map((row) => [row.Lot, row['Lot quantity'], row['Late by (min)'], row.Washes || '']),
    ).toEqual([
      [1, 100, undefined, ''],
      [2, 100, undefined, '2026-12-21 07:30 – 2026-12-21 08:00'],
      [3, 100, 150, ''],
    ])
    expect(rows('Not scheduled')).toMatchObject([{ Order: 'lost', Lot: '1, 2, 3' }])
    expect(sheets.slice(-2)).toEqual(['Washes', 'Late orders'])
    expect(rows('Washes')).toMatchObject([{ Machine: 'M1', Start: 46_377.3125, Order: 'a', When: 'during its run' }])
    expect(csv[0]).toMatch(/,Notes,Why it is not scheduled,Lot,Lot quantity,Set-up end,Waited for,Washes$/)
    expect(csv).toHaveLength(5)
  })

  test('tools and setters: who has what, and what was waited for', async () => {
    const on = (id: string, family: string, machine: string) => order(id, family, 60, { machines: [machine] })
    const { csv } = await filesOf(
      draftOf([on('a', 'A', 'M1'), on('b', 'A', 'M2')], {
        machines: numberedMachines(2),
        changeovers: [table({ '>A': 30 })],
        toolKind: { basis: 'family', attribute: '' },
        setters: [newSetterShift({ days: WEEKDAYS, from: 7 * HOUR, to: 18 * HOUR })],
      }),
    )
    expect(csv.map((line) => line.split(',').slice(-4).join())).toEqual([
      'Set-up end,Tool,Setter,Waited for',
      '2026-12-21 07:30:00,A,1,setter',
      '2026-12-21 09:00:00,A,1,tool in use',
    ])
  })
})
