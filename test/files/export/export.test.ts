import { newChangeoverTable, withCells } from '@domain/changeovers/changeover-table.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { newOrder } from '@domain/orders/plan.ts'
import { nameKey } from '@domain/shop/names.ts'
import { newDowntime, newMachine, newProduct, newShift } from '@domain/shop/shop.ts'
import * as XLSX from '@e965/xlsx'
import { LANGUAGES, type Language } from '@messages/language.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { shopTables } from '../../../src-main/files/export/shop-tables.ts'
import { writeCsv } from '../../../src-main/files/export/write-csv.ts'
import { writeWorkbook } from '../../../src-main/files/export/write-workbook.ts'
import { testPlanner } from '../../support/planner.ts'
import { draftOf, order } from '../../support/shops.ts'
import { emptyDraft, imported, lines, visible } from '../support/spreadsheets.ts'

const throughWorkbook = (draft: Draft, language: Language) =>
  imported(writeWorkbook(shopTables(draft, language)), { into: emptyDraft('Asia/Tokyo'), mode: 'replace' })

describe.each(LANGUAGES)('the whole shop in %s', (language) => {
  test('the template imports as an empty shop', () => {
    const read = throughWorkbook(emptyDraft(), language)
    expect([visible(read.draft), read.errors, read.warnings]).toEqual([visible(emptyDraft()), [], []])
    expect(read.contents).toEqual(['settings', 'orders', 'changeovers', 'machines', 'products', 'shifts', 'downtime'])
  })

  test.each(['plant', 'paper', 'study'] as const)('the sample “%s” comes back identical', async (sample) => {
    const planner = await testPlanner()
    await planner.call('shop/load-sample', { sample, language })
    const { shop, plan } = await planner.state()
    const read = imported(await planner.call('export/shop', { locale: language }), { mode: 'replace' })
    expect([visible(read.draft), read.errors]).toEqual([visible({ shop, plan }), []])
  })

  test('any shop comes back identical', () => {
    const awkward = [
      '0001234',
      '1234',
      '=1+1',
      '+34',
      '-x',
      '@me',
      'Total',
      '1/2',
      'A, B',
      'all',
      'X',
      'No',
      '1e5',
      'Order',
      'Machine',
      'start',
      'Añil',
      '"q"',
      '_x0041_',
      '<b>&',
      '0',
      '1',
      'Default',
    ]
    const name = fc.constantFrom(...awkward)
    const names = fc.uniqueArray(name, { maxLength: 5, selector: nameKey })
    const text = fc.oneof(fc.constant(''), name, fc.constant('two\nlines'))
    const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value)
    // Around the night on which Madrid's clocks show 02:30 twice.
    const instant = fc.integer({ min: -100, max: 100 }).map((step) => 1_792_888_200 + step * 1800)
    const amount = fc.integer({ min: 1, max: 9e6 }).map((thousandths) => thousandths / 1000)
    const seconds = fc.nat(200_000)
    const attributes = fc.oneof(
      fc.constant({}),
      name.map((Colour) => ({ Colour })),
    )
    const named = <Fields>(fields: fc.Arbitrary<Fields>) =>
      fc
        .tuple(names, fc.array(fields, { minLength: 5, maxLength: 5 }))
        .map(([all, rest]) => all.map((one, index) => [one, rest[index]] as const))
    const table = (subject: object) =>
      fc
        .record({
          fallback: maybe(seconds),
          cells: fc.array(
            fc.record({ from: maybe(name), to: name, value: fc.oneof(seconds, fc.constantFrom('X', null, 'soon')) }),
            { minLength: 1 },
          ),
        })
        .map(({ fallback, cells }) => withCells(newChangeoverTable({ ...subject, fallback }), cells))
    const parts = fc.record({
      start: instant,
      title: text,
      machines: named(
        fc.record({
          speed: amount,
          lastFamily: text,
          lastAttributes: attributes,
          availableFrom: maybe(instant),
          families: names,
        }),
      ),
      products: named(fc.record({ family: text, rate: maybe(amount), attributes })),
      orders: named(
        fc.record({
          ...{
            product: text,
            family: text,
            attributes,
            duration: maybe(seconds),
            quantity: maybe(amount),
            rate: maybe(amount),
            done: maybe(amount),
          },
          ...{
            percentDone: maybe(fc.nat(100)),
            due: maybe(instant),
            release: maybe(instant),
            priority: maybe(amount),
            machines: names,
          },
          ...{
            pinnedStart: maybe(instant),
            status: fc.constantFrom('open', 'started', 'done'),
            customer: text,
            notes: text,
          },
        }),
      ),
      shifts: fc.array(
        fc.record({
          days: fc.subarray([1, 2, 3, 4, 5, 6, 7]),
          from: maybe(fc.nat(86_400)),
          to: fc.constantFrom(0, 21_600, 86_400),
          kind: fc.constantFrom('work', 'break'),
        }),
        { maxLength: 3 },
      ),
      downtime: fc.array(fc.record({ from: instant, to: maybe(instant), reason: text }), { maxLength: 3 }),
      changeovers: fc.tuple(
        table({}),
        table({ machine: 'M/1' }),
        table({ basis: 'order' }),
        table({ basis: 'attribute', attribute: 'Colour', mode: 'differs' }),
      ),
    })
    fc.assert(
      fc.property(parts, ({ start, title, machines, products, orders, shifts, downtime, changeovers }) => {
        const { shop, plan } = emptyDraft()
        const draft: Draft = {
          shop: {
            ...{
              ...shop,
              combine: 'max',
              changeovers,
              shifts: shifts.map(newShift),
              downtime: downtime.map(newDowntime),
            },
            machines: machines.map(([name, fields]) => newMachine({ name, ...fields })),
            products: products.map(([code, fields]) => newProduct({ code, ...fields })),
          },
          plan: {
            ...{ ...plan, start, name: title, objective: 'tardiness' },
            orders: [
              ...orders.map(([id, fields]) => newOrder({ id, ...fields })),
              newOrder({ id: 'bad', typed: { due: 'soon' } }),
            ],
          },
        }
        expect(visible(throughWorkbook(draft, language).draft)).toEqual(visible(draft))
      }),
      { seed: 3, numRuns: 25, endOnFailure: true },
    )
  })
})

describe('a schedule', () => {
  async function exported(format: 'xlsx' | 'csv', locale: string) {
    const orders = lines(
      'order,family,duration,due,notes,machines',
      '0001234,A,90.5,2026-12-21,=1+1,',
      '1234,A,30,,@home,',
      'lost,A,5,,,M9',
    )
    const planner = await testPlanner(imported(orders, { into: imported(lines('machine', 'M/1')).draft }).draft)
    const { schedule } = await planner.run({ methods: ['lpt'] })
    return planner.call('export/schedule', { schedule: schedule.key, format, locale })
  }

  test('F1: a workbook has real dates and numbers, and text that stays text', async () => {
    const book = XLSX.read(await exported('xlsx', 'en-GB'), { cellNF: true })
    expect(book.SheetNames).toEqual(['Summary', 'Operations', 'Not scheduled', 'M 1'])
    const { C2, C3, I2, L2, M2, P2 } = book.Sheets.Operations
    expect([C2, C3, P2]).toMatchObject([
      { t: 's', v: '0001234' },
      { t: 's', v: '1234' },
      { t: 's', v: '=1+1' },
    ])
    expect(P2.f).toBeUndefined()
    expect([I2, L2, M2]).toMatchObject([
      { t: 'n', v: 46_377.25, z: 'm/d/yy h:mm' },
      { t: 'n', v: 90.5 },
      { t: 'n', v: 46_377 },
    ])
  })

  test('F1: CSV is written for the reader’s Excel, and reads back', async () => {
    const bytes = await exported('csv', 'es-ES')
    const [header, first, second, lost] = Buffer.from(bytes).toString().split('\r\n')
    expect(header).toMatch(/^\ufeffMáquina;Posición;Orden;/)
    expect(first).toMatch(/;"=""0001234""";.*;2026-12-21 06:00:00;.*;90,5;.*;'=1\+1;$/)
    expect([second, lost]).toEqual([expect.stringContaining(";'@home"), expect.stringMatching(/;lost;.*M9/)])
    expect(imported(bytes).orders.map(({ id, notes }) => id + notes)).toEqual(['0001234=1+1', '1234@home', 'lost'])
  })
})

test('D1, D10: an export is of the schedule in force unless told otherwise, and its summary says what it is', async () => {
  const { call, run } = await testPlanner(draftOf([order('A', 'White', 60)]))
  const summaryOf = async (schedule?: string, locale = 'en-GB') => {
    const book = XLSX.read(await call('export/schedule', { schedule, format: 'xlsx', locale }))
    return XLSX.utils.sheet_to_csv(book.Sheets[book.SheetNames[0]], { strip: true }).split('\n\n').at(-1)!.split('\n')
  }
  await expect(summaryOf()).rejects.toThrow('There is no schedule to export yet.')
  await call('plan/update', { name: 'Week 52' })
  const first = (await run({ methods: ['lpt'] })).schedule.key
  await call('schedule/release', { schedule: first })
  await call('orders/edit', { put: [order('B', 'White', 60)] })
  const second = (await run({ methods: ['lpt'] })).schedule.key

  expect(await summaryOf()).toEqual([
    'Revision or draft,Revision 1',
    expect.stringMatching(/^Released,\d/),
    'Title of the plan,Week 52',
    'Title of the schedule,LPT',
    'Orders of the plan that it lacks,1',
    'Out of date,Yes',
  ])
  expect(await summaryOf(second, 'es-ES')).toEqual([
    'Revisión o borrador,Borrador',
    'Título del plan,Week 52',
    'Título del programa,"LPT, 2 órdenes"',
    'Órdenes del plan que le faltan,0',
    'Desactualizado,No',
  ])
  await call('schedule/release', { schedule: second })
  expect((await summaryOf(first))[0]).toBe('Revision or draft,Superseded revision 1')
})

test('F4: a filter’s range quotes its sheet, whatever the name', () => {
  const names = ['M1', 'R1', 'C', '3A', "O'Neil & Co"]
  const book = XLSX.read(writeWorkbook(names.map((name) => ({ name, rows: [['a', 'b'], [1]], headerRow: 0 }))))
  expect(book.Workbook.Names.map(({ Ref }) => Ref)).toEqual(
    names.map((name) => `'${name.replace("'", "''")}'!$A$1:$B$2`),
  )
})

test('P2: the tabs of long, similar names keep what tells them apart', () => {
  const names = ['north', 'south'].map((hall) => `Filling and labelling line for tins, ${hall} hall (Krones)`)
  const book = XLSX.read(writeWorkbook(names.map((name) => ({ name, rows: [['a']] }))))
  expect(book.SheetNames).toEqual(['Filling and…tins, north…', 'Filling and…tins, south…'])
})

test('F5: CSV guards the texts that Excel would convert, and no others', () => {
  const converted = [
    'TRUE',
    'falso',
    'March 5',
    '5 de marzo',
    'Mai 2027',
    '1 pm',
    '1:30 a. m.',
    '$5',
    '5 €',
    '0042',
    '1E5',
    '3-mar',
    '(5)',
    '#N/A',
  ]
  const kept = ['1234', 'M1', 'OF-1001', '3A', 'March', 'Line 5', 'True blue', 'RAL 9010', 'E5']
  const csv = writeCsv(
    [...converted, ...kept].map((text) => [text]),
    'de-DE',
  )
  const cells = Buffer.from(csv).toString().trim().split('\r\n')
  expect(cells).toEqual([...converted.map((text) => `"=""${text}"""`), ...kept])
})

test('F5: an edited schedule says so, and the study’s CSV follows the region', async () => {
  const planner = await testPlanner()
  await planner.call('shop/load-sample', { sample: 'paper' })
  const { schedule } = await planner.run({ methods: ['lpt'] })
  const edited = await planner.call('schedule/move', {
    schedule: schedule.key,
    orderKey: schedule.sequences[0][0],
    lane: 1,
    position: 0,
  })
  const book = XLSX.read(await planner.call('export/schedule', { schedule: edited, format: 'xlsx', locale: 'en' }))
  expect(XLSX.utils.sheet_to_csv(book.Sheets.Summary)).toContain('Method,"LPT, edited"')
  const words = { instance: 'Instance', lowerBound: 'Bound' }
  const csv = await planner.call('study/csv', { rows: [], words, locale: 'en-GB', region: 'de-DE' })
  expect(Buffer.from(csv).toString()).toContain('Instance;LPT;')
})
