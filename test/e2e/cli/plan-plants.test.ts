// Each plant's files as they are, through `plan`. What the result is held to is read from those files, by other code.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { faultsOf, minuteOf, type Floor } from './floor-check.ts'
import { planJson } from './run-plan.ts'

const PLANTS = join(import.meta.dirname, '../../fixtures/plants')
const WEEK = ['--start', '2027-01-11T06:00', '--time-zone', 'UTC']
const METHODS = ['lpt-star', 'optimize']

const rowsOf = (file: string) =>
  Papa.parse<Record<string, string>>(readFileSync(join(PLANTS, file), 'utf8'), { header: true, skipEmptyLines: true })
    .data
const by = (file: string, header: string) => Object.fromEntries(rowsOf(file).map((row) => [row[header], row]))
const plan = (plant: string, method: string, flags: string) =>
  planJson(join(PLANTS, plant), [...WEEK, '--method', method, ...flags.split(' ')])

/** Monday to Friday between those hours, which may run into the next day. */
const weekdays = (from: number, to: number) => (minute: number) => {
  const shifted = minute - from * 60
  return new Date(shifted * 60_000).getUTCDay() % 6 !== 0 && shifted % 1440 < (to - from) * 60
}
const FREE: Omit<Floor, 'orders'> = {
  copies: {},
  isAway: () => false,
  works: () => true,
  onDuty: () => 99,
  toolChange: () => 0,
  washes: {},
}

/** Each operation with the one before it on its machine. */
const turnsOf = ({ operations }) =>
  operations.map((one, at) => [operations[at - 1]?.machine === one.machine ? operations[at - 1] : null, one])
const totalOf = (minutes: number[]) => minutes.reduce((sum, one) => sum + one, 0)

describe.each(METHODS)('by %s', (method) => {
  test('moulding: no mould on two presses, no change unattended, and only approved presses', async () => {
    const result = await plan(
      'moulding',
      method,
      '--orders orders-monday.csv --products item-master.csv --machines presses.csv --changeovers mould-change.csv --changeovers purge.csv --shifts shifts.csv --setters setters.csv --tool Mould --no-setter Colour',
    )
    const [items, mounts, presses] = [
      by('moulding/item-master.csv', 'Part No'),
      by('moulding/mould-change.csv', 'Mould'),
      by('moulding/presses.csv', 'Press'),
    ]
    const listed = by('moulding/orders-monday.csv', 'Work Order')
    const itemOf = ({ order }) => items[listed[order]['Part No']]
    const orders = Object.entries(listed).map(([order, row]) => {
      const [item, quantity] = [itemOf({ order }), Number(row['Order Qty'])]
      return [
        order,
        {
          tool: item.Mould,
          quantity,
          minutes: (quantity * +item['Cycle time (s)']) / +item.Cavities / 60,
          noPause: false,
        },
      ]
    })
    const floor = {
      ...FREE,
      orders: Object.fromEntries(orders),
      works: weekdays(6, 30),
      onDuty: (minute) => 2 * Number(weekdays(6, 18)(minute)),
      toolChange: (tool) => +mounts[tool]['Change time (min)'],
    }
    expect([result.operations.length, faultsOf(result, floor)]).toEqual([70, []])
    expect(result.operations.filter((one) => !itemOf(one)['Approved presses'].includes(one.machine))).toEqual([])

    const purges = by('moulding/purge.csv', 'From \\ To')
    const setups = turnsOf(result).map(([before, one]) => {
      const [from, to] = [before ? itemOf(before) : presses[one.machine], itemOf(one)]
      return (from.Mould === to.Mould ? 0 : floor.toolChange(to.Mould)) + +purges[from.Colour][to.Colour]
    })
    expect(result.setupMinutes).toBe(totalOf(setups))
  })

  test.each(['--products rates.csv', '--rates rates.csv', '--rates rates-long.csv', '--products rates-long.csv'])(
    'dairy with %s: each run at its line’s rate, and no wash overdue',
    async (rates) => {
      const result = await plan(
        'dairy',
        method,
        `--orders orders.csv --machines lines.csv --changeovers cleaning.csv --lot-size 300000 ${rates}`,
      )
      const [products, listed, cleaning, lines] = [
        by('dairy/rates.csv', 'SKU'),
        by('dairy/orders.csv', 'Process order'),
        by('dairy/cleaning.csv', 'From \\ To'),
        by('dairy/lines.csv', 'Line'),
      ]
      const productOf = ({ order }) => products[listed[order].SKU]
      // The checker knows one run time for an order, so each lot is one of its own. A long changeover is a wash.
      const operations = result.operations.map((one, at) => ({ ...one, order: String(at) }))
      const orders = result.operations.map((one, at) => {
        const quantity = one.quantity ?? +listed[one.order].Quantity
        return [
          at,
          { tool: String(at), quantity, minutes: (60 * quantity) / +productOf(one)[one.machine], noPause: false },
        ]
      })
      const cleanings = turnsOf(result).flatMap(([before, one]) =>
        before && +cleaning[productOf(before).Family][productOf(one).Family] >= 120
          ? { machine: one.machine, start: one.setupStart, end: one.setupEnd }
          : [],
      )
      const washes = Object.entries(lines).map(([line, row]) => [
        line,
        { every: 60 * parseInt(row['Wash every']), takes: 120 },
      ])
      const floor = { ...FREE, orders: Object.fromEntries(orders), washes: Object.fromEntries(washes) }
      const unattended = operations.map((one) => ({ ...one, setter: one.order }))
      expect(faultsOf({ operations: unattended, washes: [...result.washes, ...cleanings] }, floor)).toEqual([])
      expect(totalOf(orders.map(([, { quantity }]) => quantity))).toBe(
        totalOf(Object.values(listed).map((row) => +row.Quantity)),
      )
      expect(result.operations.filter(({ lot }) => lot).map(({ quantity }) => quantity)).toEqual([
        300_000, 300_000, 300_000,
      ])
    },
  )

  test('dyeing: no lot pauses, and shade and width add up', async () => {
    const result = await plan(
      'dyeing',
      method,
      '--orders lots.csv --machines ranges.csv --changeovers shade.csv --changeovers width.csv --shifts shifts.csv --no-pause',
    )
    const [lots, shades] = [by('dyeing/lots.csv', 'Lot'), by('dyeing/shade.csv', 'From \\ To')]
    const works = weekdays(6, 22)
    const broken = result.operations.filter(({ order, start, end }) => {
      const [from, to] = [start, end].map(minuteOf)
      return to - from !== +lots[order]['Run time (min)'] || !works(from) || !works(to - 1)
    })
    expect([result.operations.length, broken]).toEqual([75, []])
    const setups = turnsOf(result).map(([before, one]) => {
      const [from, to] = [lots[before?.order ?? one.order], lots[one.order]]
      const widening = Math.abs(+from['Width (cm)'] - +to['Width (cm)'])
      return +shades[from.Shade][to.Shade] + (widening && 5 + 0.2 * widening)
    })
    expect(result.setupMinutes).toBeCloseTo(totalOf(setups))
  })
})
