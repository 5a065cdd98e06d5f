// Orders that would be on time if their machines never had to wait for a tool or a setter.
import { buildSchedule } from '../../../scheduling/builder.ts'
import { modelOf } from '../../../scheduling/model.ts'
import type { Instant, Seconds } from '../../calendar/time.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { waitsOf } from '../../schedule/floor/waits.ts'
import type { Operation } from '../../schedule/operation.ts'
import { distinctNames } from '../../shop/names.ts'
import { sum } from '../../sum.ts'
import { workAt } from '../../workload/lane.ts'
import { problemOf, toJobSequences } from '../../workload/problem.ts'
import { phrase, type Phrase } from './sentences.ts'

const MOST_NAMED = 3

/** What a machine has waited for, up to and with an operation, since it last caught up. */
interface Waited {
  forTools: Seconds
  forSetters: Seconds
  tools: string[]
  /** A wait for a stretch, which takes in any wait for its set-up's setter. */
  hidesSetter: boolean
}

const NOTHING: Waited = { forTools: 0, forSetters: 0, tools: [], hidesSetter: false }

export interface Unhindered {
  /** When it would end, with the same orders before it. */
  end: Instant
  waited: Waited
  own: Waited
}

export function withoutSharedWaits(floor: Floor): Map<Operation, Unhindered> {
  const ends = endsWithoutWaits(floor)
  const all = new Map<Operation, Unhindered>()
  for (const operations of floor.timeline.lanes) {
    let waited = NOTHING
    for (const operation of operations) {
      const [own, end] = [waitedBy(floor, operation), ends.get(operation) ?? operation.end]
      // A release or a pin has swallowed the waits so far.
      waited = end < operation.end ? together([waited, own]) : NOTHING
      all.set(operation, { end, waited, own })
    }
  }
  return all
}

/** Of an order's late operations. Null if it would be late all the same. */
export function whyWaiting(
  unhindered: ReadonlyMap<Operation, Unhindered>,
  late: readonly Operation[],
): { cause: 'tool' | 'setter'; reason: Phrase } | null {
  if (late.some((operation) => unhindered.get(operation)!.end > operation.order.due!)) return null
  const lasts = [...new Map(late.map((operation) => [operation.lane, operation])).values()]
  const [all, own] = (['waited', 'own'] as const).map((part) =>
    together(lasts.map((operation) => unhindered.get(operation)![part])),
  )
  const { forTools, forSetters, tools } = all
  const machines = named(
    lasts.map(({ machine }) => machine),
    'machines',
  )
  if (forTools + forSetters === 0)
    return all.hidesSetter ? { cause: 'setter', reason: phrase('missesStretch', { machines }) } : null

  const waits = [
    { seconds: forTools, what: named(tools, 'tools') },
    { seconds: forSetters, what: phrase('aSetter') },
  ]
    .filter(({ seconds }) => seconds > 0)
    .sort((a, b) => b.seconds - a.seconds)
    .map(({ seconds, what }) => phrase('waitFor', { time: { seconds }, what }))
  const isOwn = own.forTools === forTools && own.forSetters === forSetters
  return {
    cause: forTools >= forSetters ? 'tool' : 'setter',
    reason: phrase(isOwn ? 'waits' : 'machineWaits', { waits, machines }),
  }
}

/** The builder times the same sequences in a shop with no tools and no setters. */
function endsWithoutWaits(floor: Floor): Map<Operation, Instant> {
  const { workload, timeline } = floor
  const problem = problemOf(workload)
  const model = modelOf(problem)
  const ends = new Map<Operation, Instant>()

  // Started work is in no sequence, so it and its machine are only brought forward by its waits.
  const machines = workload.lanes.map((lane) => {
    let gained = 0
    const sooner = (time: Instant): Instant =>
      gained > 0 ? lane.origin + lane.clock.endOf(workAt(lane, time) - gained) : time
    for (const operation of timeline.lanes[lane.index].filter(({ fixed, past }) => fixed && !past)) {
      const { forTools, forSetters } = waitedBy(floor, operation)
      gained += forTools + forSetters
      ends.set(operation, sooner(operation.end))
    }
    return { clock: lane.clock, ready: sooner(lane.ready) - lane.origin }
  })

  const planned = timeline.lanes.map((lane) => lane.filter(({ fixed }) => !fixed))
  const sequences = toJobSequences(
    workload,
    planned.map((lane) => lane.map(({ order }) => order.key)),
  )
  const { washes = null, noPause = null } = problem.side ?? {}
  const resources = washes || noPause ? { tools: null, crew: null, washes } : null
  const built = buildSchedule({ ...model, machines, resources }, { sequences })
  built.operations.forEach((operations, lane) => {
    const runs = operations.filter(({ kind }) => kind === 'run')
    // An order that today's rules leave out would give its time to those after it.
    if (runs.length === planned[lane].length)
      runs.forEach(({ end }, index) => ends.set(planned[lane][index], timeline.start + end))
  })
  return ends
}

function waitedBy(floor: Floor, operation: Operation): Waited {
  const secondsFor = (what: string): Seconds =>
    sum(waitsOf(floor, operation), ({ cause, seconds }) => (cause.startsWith(what) ? seconds : 0))
  const [forTools, forSetters] = [secondsFor('tool'), secondsFor('setter')]
  const hidesSetter = operation.waitedFor === 'no-pause' && operation.setter !== null
  return { forTools, forSetters, tools: forTools > 0 ? [operation.tool] : [], hidesSetter }
}

function together(all: readonly Waited[]): Waited {
  return {
    forTools: sum(all, ({ forTools }) => forTools),
    forSetters: sum(all, ({ forSetters }) => forSetters),
    tools: [...new Set(all.flatMap(({ tools }) => tools))],
    hidesSetter: all.some(({ hidesSetter }) => hidesSetter),
  }
}

function named(all: readonly string[], counted: 'tools' | 'machines'): string[] | Phrase {
  const names = distinctNames(all)
  return names.length > MOST_NAMED ? phrase(counted, { count: names.length }) : names
}
