import { newMachine } from '@domain/shop/shop.ts'
import { expect, test } from 'vitest'
import type { ImportMode, SheetChoices } from '../../../src-main/files/import/reading.ts'
import { lines, workbook } from '../../files/support/spreadsheets.ts'
import { testPlanner } from '../../support/planner.ts'
import { at, clock, draftOf, order } from '../../support/shops.ts'

const HEADERS = 'Order,Machine,Actual start,Actual end,Yield,Final confirmation'
const TUESDAY = at('2026-12-22T06:00')

/** One machine with A from 06:00 to 08:00, B until 10:00 and C for 40 hours, released. */
async function releasedDay() {
  const orders = [
    order('A', '', 120, { quantity: 300, pinnedStart: at('06:00'), pinnedMachine: 'M1' }),
    order('B', '', 120, { quantity: 200, pinnedStart: at('08:00'), pinnedMachine: 'M1' }),
    order('C', '', 2400, { quantity: 4000 }),
  ]
  const planner = await testPlanner(draftOf(orders, { machines: [{ ...newMachine(), name: 'M1' }] }))
  const { call, state } = planner
  const [schedule] = await call('run/start', { methods: ['lpt'] })
  await call('schedule/release', { schedule })

  async function take(file: string | Uint8Array, mode: ImportMode | null = null, choices: SheetChoices = {}) {
    const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file
    await call('import/open', { import: 'x', file: { name: 'erp', bytes } })
    const request = { import: 'x', mode, choices: [choices] }
    const before = await state()
    const preview = await call('import/preview', request)
    expect(await state()).toEqual(before)
    await call('import/apply', request)
    return preview
  }
  const progress = async () =>
    (await state()).plan.orders.map(({ id, status, done }) => `${id} ${status} ${done ?? '-'}`)
  const record = async () =>
    (await state()).plan.record
      .map(({ orderId, start, end, made, source }) =>
        [orderId, start && clock(start), end && clock(end), made, source].join(' '),
      )
      .sort()
  const nextDay = () => call('plan/next-day', { name: '', start: TUESDAY, assume: true })
  return { ...planner, take, progress, record, nextDay }
}

test('confirmations add up, go in once however often they are imported, and are undone in one step', async () => {
  const { take, progress, record, call, restart } = await releasedDay()
  const first = [HEADERS, 'A,M1,2026-12-21 06:00,2026-12-21 07:00,100,', 'A,M1,2026-12-21 07:00,2026-12-21 08:30,190,X']
  const { confirmed, sheets } = await take(lines(...first, 'Z,M1,,,5,'))
  expect(confirmed).toEqual({ days: [{ start: at('06:00'), isOpen: true, count: 2 }], done: ['A'], reopened: [] })
  expect(sheets[0].confirmed).toMatchObject({ taken: 2, leftOut: 1 })
  expect(await progress()).toEqual(['A done 290', 'B open -', 'C open -'])

  const cumulative = lines(...first, 'B,,2026-12-21 08:30,2026-12-21 09:00,50,')
  await take(cumulative)
  await call('history/undo')
  expect(await progress()).toEqual(['A done 290', 'B open -', 'C open -'])
  await take(cumulative)
  await take(cumulative)
  await restart()
  expect(await record()).toEqual([
    'A 06:00 07:00 100 reported',
    'A 07:00 08:30 190 reported',
    'B 08:30 09:00 50 reported',
  ])
})

test('yesterday’s rows replace what was assumed of it, and today has what is left', async () => {
  const { take, progress, nextDay } = await releasedDay()
  await nextDay()
  expect(await progress()).toEqual(['C started 2000'])
  const file = lines(
    HEADERS,
    'B,M1,2026-12-21 08:00,2026-12-21 10:00,150,',
    'C,M1,2026-12-21 10:00,2026-12-22 06:00,1500,',
    'C,M1,2026-12-22 06:00,2026-12-22 08:00,100,',
  )
  const { confirmed } = await take(file)
  expect(confirmed).toMatchObject({
    days: [
      { isOpen: false, count: 2 },
      { isOpen: true, count: 1 },
    ],
    done: [],
    reopened: ['B'],
  })
  await take(file)
  expect((await progress()).sort()).toEqual(['B open 150', 'C started 1600'])
})

test('rows with only a date go to that day, so a list that grows does not count them twice', async () => {
  const { take, state, nextDay } = await releasedDay()
  const rows = ['Order,Date,Yield', 'C,2026-12-21,900', 'C,2026-12-21,800']
  await take(lines(...rows))
  await nextDay()
  for (let time = 0; time < 2; time++) {
    await take(lines(...rows, 'C,2026-12-22,300'))
    expect((await state()).plan.orders).toMatchObject([{ id: 'C', done: 2000 }])
  }
})

test('a lone percentage is how far the order has got, whatever it had made before', async () => {
  const { take, state, nextDay } = await releasedDay()
  await take(lines('Order,Actual end,% done', 'C,2026-12-22 06:00,40'))
  await nextDay()
  await take(lines('Order,Actual end,% done', 'C,2026-12-22 14:00,70'))
  expect((await state()).plan.orders).toMatchObject([{ id: 'C', done: 2800 }])
})

test('a workbook’s orders and their confirmations are one step, and the same work counts once', async () => {
  const { take, progress, call } = await releasedDay()
  const before = await progress()
  const file = workbook({
    Orders: [
      ['Order', 'Quantity', 'Duration', 'Qty done'],
      ['A', 300, 120, 120],
      ['B', 200, 120, 80],
      ['N', 50, 30, 20],
    ],
    Sheet2: [
      HEADERS.split(','),
      ['A', 'M1', '2026-12-21 06:00', '2026-12-21 07:00', 120],
      ['B', 'M1', '2026-12-21 07:00', '2026-12-21 07:30', 50],
      ['N', 'M1', '2026-12-21 07:30', '2026-12-21 08:00', 20],
    ],
  })
  expect((await take(file)).sheets.map(({ content }) => content)).toEqual(['orders', 'confirmations'])
  expect(await progress()).toEqual(['A open 120', 'B open 80', 'C open -', 'N started 20'])
  await call('history/undo')
  expect(await progress()).toEqual(before)
})

test.each(['update', 'replace'] as const)(
  'D12: by %s, “Liberada” leaves the record alone, and progress joins it',
  async (mode) => {
    const { take, progress, record, call } = await releasedDay()
    await call('record/assume', { until: at('09:00') })
    const before = await record()
    const file = (...rows: string[]) =>
      lines('Orden;Cantidad;Minutos;Cantidad hecha;Estado;Máquina fijada', ...rows, 'C;4000;2400;;Liberada;')
    const stale = file('A;300;120;;Liberada;', 'B;200;120;;Liberada;')
    const { sheets } = await take(stale, mode)
    expect(sheets[0].changes!.ahead.rows.map(({ name }) => name)).toEqual(['A', 'B'])
    expect([await progress(), await record()]).toEqual([['A done -', 'B started 100', 'C open -'], before])

    await take(file('A;900;360;;Liberada;', 'B;200;120;150;Liberada;'), mode)
    expect(await progress()).toEqual(['A open 300', 'B started 150', 'C open -'])

    await take(stale, mode, { withOlderProgress: true })
    expect(await progress()).toEqual(['A open -', 'B open -', 'C open -'])
  },
)

test('a finished order that Replace dropped is not made again when a late list still has it', async () => {
  const { take, progress, call } = await releasedDay()
  await call('record/assume', { until: at('08:00') })
  const rows = ['Order,Quantity,Duration', 'B,200,120', 'C,4000,2400']
  expect((await take(lines(...rows), 'replace')).sheets[0].changes).toMatchObject({ worked: ['A'], removed: [] })
  expect((await take(lines(...rows, 'A,300,120'))).sheets[0].finished).toMatchObject({ ids: 'A' })
  expect(await progress()).toHaveLength(2)
})

test('a whole shop keeps the record only if it has an order of it', async () => {
  const { take, record, call } = await releasedDay()
  await call('record/assume', { until: at('09:00') })
  const before = await record()
  await take(await call('export/shop', { locale: 'en' }))
  expect(await record()).toEqual(before)
  const other = await testPlanner(draftOf([order('C', '', 5, { status: 'done' }), order('X', '', 5)]))
  await take(await other.call('export/shop', { locale: 'en' }))
  expect(await record()).toEqual([])
})

test('an order that was finished yesterday comes back for the rest if more is ordered, and only once', async () => {
  const { take, progress, nextDay, call, state } = await releasedDay()
  const file = lines('Order,Quantity,Duration,Status', 'A,500,200,Liberada', 'B,200,120,Liberada')
  await nextDay()
  const [sheet] = (await take(file, 'update')).sheets
  expect(sheet).toMatchObject({ finished: { ids: 'B' } })
  expect(sheet.notes).toContainEqual({ code: 'finished-raised', params: { orders: 'A (300 → 500)' } })
  expect((await progress()).slice(1)).toEqual(['A open 300'])

  await call('orders/edit', { put: [{ ...(await state()).plan.orders[1], status: 'done' }] })
  await call('plan/next-day', { name: '', start: TUESDAY + 86_400 })
  expect((await take(file, 'update')).sheets[0].finished).toMatchObject({ ids: 'A, B' })
})
