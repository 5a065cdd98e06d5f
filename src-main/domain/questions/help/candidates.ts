// The what-ifs that are likely to help a schedule, read off what holds up its late orders or its finish.
import { offIntervals, shiftOccurrences, type Interval } from '../../calendar/calendar.ts'
import { crewCalendar } from '../../calendar/crew.ts'
import { DAY, HOUR, type Instant } from '../../calendar/time.ts'
import { subjectOf } from '../../changeovers/changeover-table.ts'
import { weightOf } from '../../orders/priorities.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { waitsOf, type Cause } from '../../schedule/floor/waits.ts'
import type { Operation } from '../../schedule/operation.ts'
import { nameKey } from '../../shop/names.ts'
import { newKey } from '../../shop/row.ts'
import type { ShiftHours, Shop } from '../../shop/shop.ts'
import { copiesFinder } from '../../shop/tools.ts'
import { sum } from '../../sum.ts'
import { plannedFrom } from '../../workload/workload.ts'
import { nameForAnother } from '../what-if/added-machine.ts'
import type { ChangeoverGroup, ShopChange } from '../what-if/what-if.ts'
import { changeoverCosts, PERCENT_FASTER, type ChangeoverCost } from './changeover-costs.ts'
import { datedHours, extraShifts } from './extra-shifts.ts'

const MOST = { machines: 3, addedMachines: 2, tools: 2 }
/** Shortening every changeover of a kind is the harder task. */
const PERCENT_OFF_A_TABLE = 25
const SETTERS_OVERTIME = 4 * HOUR

type Candidate = ShopChange[]

/** A machine, and the time in which more hours could reach what is late on it. */
interface Pressed {
  name: string
  span: Interval
}

/** Each kind's likeliest comes before any kind's second, since a large shop has time for only the first few. */
export function candidatesFor(floor: Floor): Candidate[] {
  const { shop } = floor.workload.input
  const pressed = pressedMachines(floor)
  const shifts = pressed.map(({ name, span }) => shiftCandidates(shop, name, name, span))
  const names = shop.machines.map(({ name }) => name)
  const kinds: Candidate[][] = [
    shifts.flat(),
    setterCandidates(floor),
    toolCandidates(floor),
    pressed
      .slice(0, MOST.addedMachines)
      .map(({ name }) => [{ kind: 'machine', like: name, name: nameForAnother(name, names), key: newKey() }]),
    changeoverCandidates(floor),
    pressed.length > 1 ? shiftCandidates(shop, '', pressed[0].name, pressed[0].span) : [],
  ]
  return kinds
    .flatMap((kind) => kind.map((candidate, rank) => ({ candidate, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ candidate }) => candidate)
}

function toDo({ timeline }: Floor): Operation[] {
  return timeline.lanes.flat().filter(({ past }) => !past)
}

function latenessIn({ timeline }: Floor, operations: readonly Operation[]): number {
  return sum(operations, ({ order, lateness }) => lateness * weightOf(order, timeline.ranks))
}

/** Those with the most lateness or, while nothing is late, those that end last. */
function pressedMachines(floor: Floor): Pressed[] {
  const lanes = [...Map.groupBy(toDo(floor), ({ lane }) => lane).values()]
  const late = lanes.filter((lane) => latenessIn(floor, lane) > 0)
  return (late.length > 0 ? late : lanes)
    .toSorted((a, b) => latenessIn(floor, b) - latenessIn(floor, a) || b.at(-1)!.end - a.at(-1)!.end)
    .slice(0, MOST.machines)
    .map((lane) => {
      const worst = lane.reduce((one, other) => (latenessIn(floor, [other]) >= latenessIn(floor, [one]) ? other : one))
      // Hours gained before the machine stands waiting for a release are lost again.
      const held = lane
        .slice(0, lane.indexOf(worst) + 1)
        .findLast(({ waitedFor }) => waitedFor === 'release' || waitedFor === 'pin')
      const from: Instant = held ? (held.order.pinnedStart ?? held.order.release ?? held.start) : -Infinity
      return { name: worst.machine, span: [Math.max(plannedFrom(floor.workload), from), worst.end] }
    })
}

/** A shift for which no setter is in comes with one. */
function shiftCandidates(shop: Shop, machine: string, model: string, span: Interval): Candidate[] {
  const isUnattended = (hours: ShiftHours): boolean =>
    shop.setters.length > 0 &&
    shiftOccurrences([hours], shop.timeZone, span[0], span[1] + DAY).some(
      ([start, end]) => offIntervals(crewCalendar(shop), start, end).join() === [start, end].join(),
    )
  return extraShifts(shop, model, span).map((hours) => [
    { kind: 'shift', machine, ...hours },
    ...(isUnattended(hours) ? [{ kind: 'setter' as const, ...hours }] : []),
  ])
}

function waitsFor(floor: Floor, operations: readonly Operation[], cause: Cause): ReturnType<typeof waitsOf> {
  return operations.flatMap((operation) => waitsOf(floor, operation).filter((wait) => wait.cause === cause))
}

/** One more in the shift in which machines queue longest for them, and one who stays on after the crew has left. */
function setterCandidates(floor: Floor): Candidate[] {
  const { shop } = floor.workload.input
  const span: Interval = [plannedFrom(floor.workload), floor.timeline.end]
  const queues = waitsFor(floor, toDo(floor), 'setter').flatMap(({ spans }) => spans)
  const within = (hours: ShiftHours, spans: readonly Interval[]): number =>
    sum(shiftOccurrences([hours], shop.timeZone, ...span), ([start, end]) =>
      sum(spans, ([from, to]) => Math.max(0, Math.min(end, to) - Math.max(start, from))),
    )
  const rows = shop.setters.map(({ date, days, from, to }) => ({ date, days, from, to }))
  const [busiest] = rows.toSorted((a, b) => within(b, queues) - within(a, queues))
  if (!busiest) return []

  const [unattended] = waitsFor(floor, toDo(floor), 'setter-off').toSorted((a, b) => b.seconds - a.seconds)
  const [absence] = unattended
    ? offIntervals(crewCalendar(shop), span[0], unattended.until).filter(([, end]) => end > unattended.spans[0][0])
    : []
  const later = absence && datedHours([absence[0], Math.min(absence[1], absence[0] + SETTERS_OVERTIME)], shop.timeZone)
  const everyDay = later && (busiest.date === null ? { ...later, date: null, days: busiest.days } : later)
  return [busiest, ...(everyDay ? [everyDay] : [])].map((hours) => [{ kind: 'setter', ...hours }])
}

/** A scarce tool need not be waited for: its orders may simply all stand in line on one machine. */
function toolCandidates(floor: Floor): Candidate[] {
  const copiesOf = copiesFinder(floor.workload.input.shop)
  const users = Map.groupBy(
    toDo(floor).filter(({ tool }) => tool !== ''),
    ({ tool }) => nameKey(tool),
  )
  return [...users.values()]
    .filter((operations) => operations.length > copiesOf(operations[0].tool))
    .map((operations) => ({
      tool: operations[0].tool,
      harm: latenessIn(floor, operations) + sum(waitsFor(floor, operations, 'tool'), ({ seconds }) => seconds),
      load: sum(operations, ({ runSeconds }) => runSeconds) / copiesOf(operations[0].tool),
    }))
    .sort((a, b) => b.harm + b.load - (a.harm + a.load))
    .slice(0, MOST.tools)
    .map(({ tool }) => [{ kind: 'tool', tool }])
}

/** The costliest changeover, and the whole table that costs most if there are others in it. */
function changeoverCandidates({ workload, timeline }: Floor): Candidate[] {
  const costs = changeoverCosts({ input: workload.input, timeline })
  if (costs.length === 0) return []
  const costOf = (table: ChangeoverCost[]): number => sum(table, ({ seconds }) => seconds)
  const [table] = [...Map.groupBy(costs, subjectOf).values()].sort((a, b) => costOf(b) - costOf(a))
  const faster = ({ basis, attribute, from, to }: ChangeoverGroup, percent: number): Candidate => [
    { kind: 'changeover', basis, attribute, from, to, percent },
  ]
  const whole = table.length > 1 ? [faster({ ...table[0], from: '', to: '' }, PERCENT_OFF_A_TABLE)] : []
  return [...whole, faster(costs[0], PERCENT_FASTER)]
}
