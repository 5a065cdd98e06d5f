import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { newMachine, newSetterShift } from '../../../src-main/domain/shop/shop.ts'
import { lines } from '../../files/support/spreadsheets.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { at, draftOf, order, table, WEEKDAYS } from '../../support/shops.ts'
import { typedCall } from '../../support/typed-call.ts'
import { startHostProcess } from '../support/host-process.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'
import { faultsOf, minuteOf, type Floor } from './floor-check.ts'
import { planJson, refusalOf, runPlan } from './run-plan.ts'

const CLOCK = ['--start', '2026-12-21T06:00', '--time-zone', 'UTC']

/** Writes each file, and gives the flags that name them: `changeovers2` is a second `--changeovers`. */
function shop(files: Record<string, string[]>, ...others: string[]): [string, string[]] {
  const folder = temporaryFolder()
  for (const [name, rows] of Object.entries(files)) writeFileSync(join(folder, `${name}.csv`), lines(...rows))
  return [
    folder,
    [...CLOCK, ...Object.keys(files).flatMap((name) => [`--${name.replace(/\d$/, '')}`, `${name}.csv`]), ...others],
  ]
}

const times = ({ operations }) =>
  operations.map((one) =>
    [one.machine, one.order, ...['setupStart', 'setupEnd', 'end'].map((field) => one[field].slice(11, 16))].join(' '),
  )

describe('a moulding shop with every rule', () => {
  const orders = Array.from({ length: 18 }, (_, index) => ({
    id: `o${index}`,
    tool: `T${index % 4}`,
    colour: ['Red', 'Blue', 'White'][index % 3],
    quantity: 600,
    minutes: 120 + ((index * 7) % 5) * 60,
    noPause: index % 3 === 1,
    lotSize: index % 5 === 2 ? 250 : '',
  }))
  const isWeekday = (minute: number) => new Date(minute * 60_000).getUTCDay() % 6 !== 0
  const within = (minute: number, from: number, to: number) =>
    isWeekday(minute) && minute % 1440 >= from * 60 && minute % 1440 < to * 60
  const floor: Floor = {
    orders: Object.fromEntries(orders.map((one) => [one.id, one])),
    copies: { T0: 2 },
    isAway: (tool, minute) => tool === 'T1' && minute < minuteOf('2026-12-22T12:00'),
    works: (minute) => within(minute, 6, 22),
    onDuty: (minute) => Number(within(minute, 8, 16)),
    toolChange: () => 45,
    washes: { P1: { every: 7 * 60, takes: 60 } },
  }
  const plain = {
    orders: [
      'Order,Family,Mould,Quantity,Minutes',
      ...orders.map((one) => [one.id, one.colour, one.tool, one.quantity, one.minutes].join()),
    ],
    changeovers: ['from,to,minutes', '*,*,10'],
    changeovers2: ['Attribute,Mould', 'When it differs,45'],
    machines: ['Press', 'P1', 'P2', 'P3', 'P4'],
    shifts: ['Days,From,To', 'Mon-Fri,06:00,22:00'],
  }
  const ruled = {
    ...plain,
    orders: plain.orders.map((row, index) =>
      index === 0
        ? `${row},Lot size,No pause`
        : `${row},${orders[index - 1].lotSize},${orders[index - 1].noPause ? 'yes' : ''}`,
    ),
    machines: ['Press,Wash every,Wash takes', 'P1,7 h,1 h', 'P2', 'P3', 'P4'],
    tools: ['Mould,Copies', 'T0,2'],
    setters: ['Days,From,To,Setters', 'Mon-Fri,08:00,16:00,1'],
    downtime: ['Tool,From,To', 'T1,2026-12-20,2026-12-22 12:00'],
  }
  const TICKS = ['--tool', 'mould', '--no-setter', 'family']

  test.each(['lpt', 'lpt-star', 'smc', 'ag', 'ag-mv', 'optimize'])(
    '%s gives a schedule that the floor can run',
    async (method) => {
      const result = await planJson(...shop(ruled, ...TICKS, '--method', method, '--time-limit', '2'))
      expect([faultsOf(result, floor), result.unplanned]).toEqual([[], []])
      expect(
        result.operations
          .filter(({ order }) => order === 'o2')
          .map(({ lot, quantity }) => `${lot}: ${quantity}`)
          .sort(),
      ).toEqual(['1: 250', '2: 250', '3: 100'])
    },
  )

  test('without the rules, the check finds each of them broken, and the result has no trace of them', async () => {
    const result = await planJson(...shop(plain, '--method', 'lpt'))
    for (const fault of ['clash', 'unattended', 'overdue', 'paused', 'away'])
      expect(faultsOf(result, floor).join()).toContain(fault)
    expect(result.washes).toEqual([])
    expect(new Set(result.operations.flatMap(Object.keys))).toEqual(
      new Set(['order', 'machine', 'family', 'setupStart', 'setupEnd', 'start', 'end']),
    )
  })

  test('--previous keeps each lot in its place, and who went first', async () => {
    const [folder, flags] = shop(ruled, ...TICKS)
    const first = await planJson(folder, flags)
    writeFileSync(join(folder, 'first.json'), first.stdout)
    for (const firmly of [
      ['--freeze', '30d', '--method', 'lpt'],
      ['--least-gain', '30d', '--seed', '2'],
    ])
      expect(await planJson(folder, [...flags, '--previous', 'first.json', ...firmly])).toMatchObject({
        operations: first.operations,
        moved: [],
      })
  })
})

describe('the flags', () => {
  const files = {
    orders: ['Order,Mould,Colour,Screen,Minutes,Machine', 'a,A,Red,S1,60,M1', 'b,A,Red,S2,60,M2'],
    changeovers: ['From,A,B', '(start),30,30', 'A,,30', 'B,30,'],
    machines: ['Machine', 'M1', 'M2'],
  }
  const run = async (changes: object, ...flags: string[]) =>
    times(await planJson(...shop({ ...files, ...changes }, '--method', 'lpt', ...flags)))
  const TOGETHER = ['M1 a 06:00 06:30 07:30', 'M2 b 06:00 06:30 07:30']

  test('--tool may name the family by its header, which the machines may have too', async () => {
    expect(await run({}, '--tool', 'family')).toEqual(['M1 a 06:00 06:30 07:30', 'M2 b 07:30 08:00 09:00'])
    const machines = ['Machine,Mould', 'M1,A', 'M2,B']
    expect(await run({ machines }, '--tool', 'Mould')).toEqual(['M1 a 06:00 06:00 07:00', 'M2 b 07:00 07:30 08:30'])
  })

  test('--tool may name a column that has no table, of the orders or of the products', async () => {
    expect(await run({}, '--tool', 'Screen')).toEqual(TOGETHER)
    const orders = ['Order,Product,Minutes,Machine', 'a,P,60,M1', 'b,Q,60,M2']
    const products = ['Product,Family,Screen', 'P,A,S1', 'Q,A,S1']
    expect((await run({ orders, products }, '--tool', 'Screen'))[1]).toBe('M2 b 07:30 08:00 09:00')
    expect(await run({ orders, products, tools: ['Screen,Copies', 'S1,2'] }, '--tool', 'Screen')).toEqual(TOGETHER)
  })

  test('--setters N is at all times, and --no-setter frees a table', async () => {
    expect((await run({}, '--setters', '1'))[1]).toBe('M2 b 06:30 07:00 08:00')
    expect(await run({}, '--setters', '1', '--no-setter', 'Mould')).toEqual(TOGETHER)
    const { unplanned } = await planJson(...shop(files, '--setters', '0'))
    expect(unplanned).toEqual(['a', 'b'].map((order) => ({ order, reason: expect.stringMatching(/needs a setter/) })))
  })

  test.each([
    [{}, '--tool Die', /^--tool Die: No order or product has a value for “Die”.*family, Colour, Screen\./],
    [{ tools: ['Tool', 'A'] }, '', /^--tools: .*Add --tool family/],
    [{ tools: ['Tool,Copies', 'A,two'] }, '--tool family', /^tools.csv, row 2.*“two” is not a whole number/],
    [{}, '--no-setter family', /^--no-setter: .*--setters/],
    [{}, '--setters 1 --no-setter Colour', /^--no-setter Colour: No changeover table is by “Colour”.*: family\./],
    [{}, '--setters 51', /^--setters: 51 is not a number of setters.*0 to 50/],
    [{ setters: ['Days,From,To,Setters', 'Mon,6,14,30', 'Mon,8,9,30'] }, '', /^setters.csv: .*60 setters/],
    [
      { orders: ['Order,Family,Quantity,Rate,Lot size', 'a,A,900000000,5,1'] },
      '',
      /^orders.csv: .*900000000 orders and lots/,
    ],
    [{ machines: ['Machine,Wash every', 'M1,24 h'] }, '', /^machines.csv, row 2.*how long a wash takes/],
  ])('%j %s is refused', async (changes, flags, message) => {
    expect(await refusalOf(...shop({ ...files, ...changes }, ...flags.split(' ').filter(Boolean)))).toMatch(message)
  })

  test('a tool’s stop with no --tool is named, and closes nothing', async () => {
    const result = await planJson(...shop({ ...files, downtime: ['From,To,Tool', '2026-12-21,2026-12-22,A'] }))
    expect([times(result), result.stderr]).toEqual([TOGETHER, expect.stringMatching(/row 2.*Use --tool NAME/)])
  })
})

describe('lots and washes', () => {
  const files = {
    orders: [
      'Order,Family,Quantity,Rate,Lot size,Due,Machines',
      'a,A,300,100,100,2026-12-21 07:00,',
      'lost,A,300,100,100,,M9',
    ],
    changeovers: ['from,to,minutes', '*,*,10'],
    machines: ['Machine,Wash every,Wash takes', 'M1,90,30'],
  }

  test('an order is late once and unplanned once, and a bare interval that is short is named', async () => {
    expect(await planJson(...shop(files))).toMatchObject({
      lateOrders: 1,
      late: [{ order: 'a', minutes: 150, cause: 'impossible', reason: expect.stringContaining('its 3 lots need 3 h') }],
      washes: [{ machine: 'M1', start: '2026-12-21T07:30:00', end: '2026-12-21T08:00:00' }],
      unplanned: [{ order: 'lost', lots: [1, 2, 3] }],
      stderr: expect.stringMatching(/“90” has no unit, and was read as 1 h 30 min/),
    })
  })

  test('the table shows them', async () => {
    const { stdout } = await runPlan(...shop(files, '--method', 'lpt'))
    expect(stdout).toContain(
      'Late:\n  a, by 2 h 30 min: On M1 its 3 lots need 3 h, and only 1 h is left before it is due.',
    )
    expect(stdout).toMatch(
      /08:30 +2 of 3 +100\nM1 +\(wash\) +2026-12-21 07:30 +2026-12-21 08:00\n.* 2 h 30 min +3 of 3/,
    )
    expect(stdout).toContain('lost (lots 1, 2, 3): ')
  })

  test('--previous finds the lots that are left when the list comes with a quantity done', async () => {
    const orders = ['Order,Family,Quantity,Rate,Lot size,Quantity done', 'a,A,400,100,100,100']
    const [folder, flags] = shop({ orders, changeovers: files.changeovers }, '--machines', '2', '--previous', 'p.json')
    const operations = ['M1', 'M2', 'M2', 'M1'].map((machine, index) => ({
      order: 'a',
      lot: index + 1,
      machine,
      setupStart: `2026-12-21T0${index + 5}:00:00`,
    }))
    writeFileSync(join(folder, 'p.json'), JSON.stringify({ operations }))
    const result = await planJson(folder, [...flags, '--freeze', '8h'])
    expect([result.operations.map(({ machine, lot }) => `${machine} ${lot}`), result.moved]).toEqual([
      ['M1 3', 'M2 1', 'M2 2'],
      [],
    ])
  })
})

test('--data has the rules, and the hours since a wash carry over to new orders', async () => {
  const [folder] = shop({
    orders: ['Order,Family,Minutes,Machine', 'x,A,180,M1'],
    changeovers: ['From,A,B', '(start),20,20', 'A,,20', 'B,20,'],
  })
  const host = await startHostProcess(join(folder, 'shop.db'))
  const call = typedCall((name, input) => host.client.call(name, input))
  const washed = { name: 'M1', lastFamily: 'A', washEvery: 4 * HOUR, washTakes: 30 * MINUTE }
  const draft = draftOf(
    [order('a', 'A', 120, { machines: ['M1'] }), order('b', 'A', 60, { machines: ['M2'], release: at('08:20') })],
    {
      machines: [newMachine(washed), newMachine({ name: 'M2' })],
      changeovers: [table({ '>A': 20 }, { needsSetter: false })],
      toolKind: { basis: 'family', attribute: '' },
      setters: [newSetterShift({ days: WEEKDAYS, from: 12 * HOUR, to: 18 * HOUR })],
    },
  )
  try {
    await enterDraft(call, draft)
    const [schedule] = await call('run/start', { methods: ['lpt'] })
    await call('schedule/release', { schedule })
    const stored = ['M1 a 06:00 06:00 08:00', 'M2 b 08:00 08:20 09:20']
    expect(times(await planJson(folder, ['--data', 'shop.db', '--changeovers', 'changeovers.csv']))).toEqual(stored)
    await call('record/assume', { until: at('08:00') })
  } finally {
    await host.stop()
  }
  // M1 has run since 06:00, so its wash is due at 10:00.
  const later = await planJson(folder, ['--data', 'shop.db', '--orders', 'orders.csv', '--start', '2026-12-21T08:00'])
  expect(later).toMatchObject({
    washes: [{ start: '2026-12-21T10:00:00' }],
    operations: [{ tool: 'A', end: '2026-12-21T11:30:00' }],
  })
})
