import assert from 'node:assert/strict'
import { HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newChangeoverTable } from '../../src-main/domain/changeovers/changeover-table.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { newMachine, newSetterShift } from '../../src-main/domain/shop/shop.ts'
import type { Objective } from '../../src-main/scheduling/problem.ts'
import { Random } from '../../src-main/solver/random.ts'
import { at, draftOf, order, shift, WEEKDAYS } from '../support/shops.ts'
import { assertAtMost } from './recompute.ts'

const COLOURS = 8
const ORDERS_PER_MOULD = 5
const MACHINES_PER_SETTER = 8
const MEAN_MINUTES = 240
const MOULD_CHANGE = 60 * MINUTE
const SETTERS_HOURS = { from: 6, to: 18 }

const settersFor = (machines: number) => Math.ceil(machines / MACHINES_PER_SETTER)

/**
 * Presses of three sizes that work 06–22 on weekdays. Each mould exists once and fits two of the sizes. Its change
 * takes a setter, who is in until 18; a purge between colours takes none. Orders are due over the time that they need.
 */
export function mouldingPlant(orders: number, machines: number, objective: Objective, seed = 1): Draft {
  const random = new Random(seed)
  const names = Array.from({ length: machines }, (_, index) => `P${index + 1}`)
  const days = Math.ceil((((1.2 * orders * MEAN_MINUTES) / machines / (16 * 60)) * 7) / 5)
  const purges = Array.from({ length: COLOURS }, (_, from) => ({
    label: `C${from}`,
    startup: null,
    cells: Array.from({ length: COLOURS }, (_, to) => (from === to ? null : MINUTE * (to > from ? 10 : 30))),
  }))
  const draft = draftOf(
    Array.from({ length: orders }, (_, index) => {
      const mould = random.below(Math.ceil(orders / ORDERS_PER_MOULD))
      return order(`OF-${index}`, `C${random.below(COLOURS)}`, MEAN_MINUTES - 180 + random.below(361), {
        attributes: { Mould: `M${mould}` },
        machines: names.filter((_, press) => press % 3 !== mould % 3),
        due: at('22:00') + 24 * HOUR * (1 + random.below(days)),
      })
    }),
    {
      machines: names.map((name) => newMachine({ name })),
      shifts: [shift(WEEKDAYS, 6, 22)],
      setters: [
        newSetterShift({
          days: WEEKDAYS,
          from: SETTERS_HOURS.from * HOUR,
          to: SETTERS_HOURS.to * HOUR,
          count: settersFor(machines),
        }),
      ],
      toolKind: { basis: 'attribute', attribute: 'Mould' },
      changeovers: [
        newChangeoverTable({ rows: purges, needsSetter: false }),
        newChangeoverTable({ basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: MOULD_CHANGE }),
      ],
    },
  )
  return { ...draft, plan: { ...draft.plan, objective } }
}

/** Throws unless every order is there, no mould is on two presses, and each mould change has a setter who is in. */
export function assertRunnable({ shop, plan }: Draft, { lanes }) {
  assert.equal(lanes.flat().length, plan.orders.length, 'every order is placed')
  const local = new Intl.DateTimeFormat('en-GB', { timeZone: shop.timeZone, hour: 'numeric', hourCycle: 'h23' })
  const mounts = new Map<string, { from: number; to: number }[]>()
  const changes: { from: number; to: number }[] = []
  for (const lane of lanes) {
    let mounted = null
    for (const { order, setupStart, setupEnd, end } of lane) {
      const mould = order.attributes.Mould
      if (!mounts.has(mould)) mounts.set(mould, [])
      if (mould === mounted) mounts.get(mould)!.at(-1)!.to = end
      else mounts.get(mould)!.push({ from: setupStart, to: end })
      if (mounted !== null && mould !== mounted) changes.push({ from: setupStart, to: setupEnd })
      mounted = mould
    }
  }
  for (const [mould, spans] of mounts) assertAtMost(1, spans, `presses with ${mould}`)
  assertAtMost(settersFor(lanes.length), changes, 'mould changes')
  for (const { from, to } of changes) {
    assert(to - from >= MOULD_CHANGE, 'a mould change takes its time')
    for (const hour of [from, to - 1].map((time) => Number(local.format(1000 * time))))
      assert(hour >= SETTERS_HOURS.from && hour < SETTERS_HOURS.to, `a mould change is under way at ${hour} h`)
  }
}
