// Whether the lots of one order can all end by a time, side by side. Each test says no only where no schedule can.
import { gapsBetween, merged, type Interval } from '../../../calendar/calendar.ts'
import { sum } from '../../../sum.ts'
import type { EmptyShop } from './empty-shop.ts'

/** A machine that can run some of the lots, and its working time from their earliest start to the due date. */
export interface Room {
  machine: number
  from: number
  to: number
}

export function roomsFor(shop: EmptyShop, lots: readonly number[], due: number): Room[] {
  const { pinnedStart } = shop.problem
  // Lots differ only in their pins, so one without stands for all that may run on a machine.
  const freeFirst = lots.toSorted((a, b) => (pinnedStart?.[a] ?? 0) - (pinnedStart?.[b] ?? 0))
  return shop.problem.processing.flatMap((runs, machine): Room | [] => {
    const lot = freeFirst.find((job) => runs[job] >= 0)
    if (lot === undefined) return []
    const to = shop.clockOf(machine).workAt(due)
    return { machine, from: Math.min(to, shop.leastStart(machine, lot)), to }
  })
}

export function shortestRun({ problem }: EmptyShop, rooms: readonly Room[], lot: number): number {
  return Math.min(...rooms.map(({ machine }) => problem.processing[machine][lot]).filter((run) => run >= 0))
}

/** The smallest lot, which is mostly a remainder, is tried on each machine, and the others are counted. */
export function fitMachines(shop: EmptyShop, lots: readonly number[], rooms: readonly Room[]): boolean {
  const { processing } = shop.problem
  const sizes = new Map(lots.map((lot) => [lot, shortestRun(shop, rooms, lot)]))
  const [smallest, ...others] = lots.toSorted((a, b) => sizes.get(a)! - sizes.get(b)!)

  // No machine makes more in its time than at the best pace that any of the lots has there.
  const paceOn = (runs: Int32Array): number =>
    lots.reduce((best, lot) => (runs[lot] > 0 ? Math.max(best, sizes.get(lot)! / runs[lot]) : best), 0)
  const output = sum(rooms, ({ machine, from, to }) => (to - from) * paceOn(processing[machine]))
  if (Math.ceil(output) < sum(lots, (lot) => sizes.get(lot)!)) return false

  const counts = rooms.map((room) => mostLots(shop, others, room, 0))
  const spare = sum(counts, Number) - others.length
  return rooms.some((room, index) => {
    const run = processing[room.machine][smallest]
    const fits = run >= 0 && run <= room.to - room.from
    return fits && counts[index] - mostLots(shop, others, room, run) <= spare
  })
}

/** Beside a run of `taken`. */
function mostLots(shop: EmptyShop, lots: readonly number[], { machine, from, to }: Room, taken: number): number {
  const runs = Int32Array.from(lots, (lot) => shop.problem.processing[machine][lot])
    .filter((run) => run >= 0)
    .sort()
  const mayPause = shop.problem.side?.noPause?.[machine][lots[0]] !== 1
  let [count, running, unbrokenEnd] = [0, taken, from]
  for (const run of runs) {
    running += run
    if (!mayPause) unbrokenEnd = shop.clockOf(machine).unbrokenFrom(unbrokenEnd, runs[0]) + runs[0]
    if (from + running + shop.leastWashing(machine, running) > to || unbrokenEnd > to) break
    count++
  }
  return count
}

/** The time in which any of the machines could be running a lot, and its tool is not away. */
export function timeOfOneCopy(shop: EmptyShop, rooms: readonly Room[], away: readonly number[]): number {
  const open = rooms.filter(({ from, to }) => from < to)
  const spans = [...Map.groupBy(open, ({ machine }) => shop.problem.calendars[machine])].flatMap(([hours, alike]) => {
    const clock = shop.clockOf(alike[0].machine)
    const [from, to] = [clock.startOf(Math.min(...alike.map((room) => room.from))), clock.endOf(alike[0].to)]
    return gapsBetween([...(hours ? gapsBetween(inPairs(hours), from, to) : []), ...inPairs(away)], from, to)
  })
  return sum(merged(spans), ([from, to]) => to - from)
}

function inPairs(bounds: ArrayLike<number>): Interval[] {
  return Array.from({ length: bounds.length / 2 }, (_, index) => [bounds[2 * index], bounds[2 * index + 1]])
}
