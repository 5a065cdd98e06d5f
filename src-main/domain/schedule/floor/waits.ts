// An operation stores only the last thing that held it up. The rest is read off the schedule around it.
import { gapsBetween, merged, type Interval } from '../../calendar/calendar.ts'
import type { Instant, Seconds } from '../../calendar/time.ts'
import { absencesOf } from '../../shop/tools.ts'
import { sum } from '../../sum.ts'
import { workAt, type Lane } from '../../workload/lane.ts'
import { plannedFrom } from '../../workload/workload.ts'
import type { Operation } from '../operation.ts'
import { hasFloorRules, type Floor } from './floor.ts'
import { offDuty, setterWorkOf } from './setter-work.ts'
import { holdBefore } from './tool-holds.ts'

export type Cause = 'tool' | 'tool-away' | 'setter' | 'setter-off' | 'no-pause' | 'release' | 'pin'

/** Time in which a machine could work on an order, but does not for one cause. */
export interface Waiting {
  cause: Cause
  /** The machine's own pauses may lie inside these. `seconds` leaves them out. */
  spans: Interval[]
  seconds: Seconds
  /** When the cause ends. */
  until: Instant
  /** It breaks into work that has begun. */
  isPause: boolean
  /** Those that have the tool or the setter meanwhile, in order. */
  others: Operation[]
}

type Claim = Pick<Waiting, 'cause' | 'spans' | 'until'> & Partial<Waiting>

const NONE: readonly Waiting[] = []
const known = new WeakMap<Floor['timeline'], Map<Operation, Waiting[]>>()

/** In the order in which they end. */
export function waitsOf(floor: Floor, operation: Operation): readonly Waiting[] {
  return hasFloorRules(floor.workload) ? (allWaitsOf(floor).get(operation) ?? NONE) : NONE
}

/** When its run, or its set-up, stands still although the machine works: for a wash, a setter or a tool. */
export function breaksIn(floor: Floor, operation: Operation): Interval[] {
  const pauses = waitsOf(floor, operation).flatMap(({ isPause, spans }) => (isPause ? spans : []))
  return [...pauses, ...operation.washes.map(({ start, end }): Interval => [start, end])]
}

/** A chart tells only what is waited for, so a setter who is off duty and then busy makes one wait. */
export function asDrawn(waits: readonly Waiting[]): { wait: Waiting; spans: Interval[] }[] {
  if (waits.length < 2) return waits.map((wait) => ({ wait, spans: wait.spans }))
  const subjectOf = ({ cause, isPause }: Waiting): string => `${cause.replace(/-off|-away/, '')} ${isPause}`
  return [...Map.groupBy(waits, subjectOf).values()].map((alike) => {
    const spans = alike.flatMap((wait) => wait.spans)
    return { wait: alike[0], spans: merged(spans) }
  })
}

function allWaitsOf(floor: Floor): Map<Operation, Waiting[]> {
  const { workload, timeline } = floor
  if (known.has(timeline)) return known.get(timeline)!
  const waits = new Map<Operation, Waiting[]>()
  for (const lane of workload.lanes) {
    let free = Math.max(plannedFrom(workload), lane.machine.availableFrom ?? -Infinity)
    for (const operation of timeline.lanes[lane.index]) {
      const washed = operation.washes.findLast(({ end }) => end <= operation.setupStart)?.end ?? free
      const claims = [...claimsBefore(floor, operation, Math.max(free, washed)), ...pausesIn(floor, operation)]
      const own = claims.flatMap((claim): Waiting | [] => {
        const lengthOf = (span: Interval): Seconds => workIn(lane, span)
        const spans = claim.spans.filter((span) => lengthOf(span) > 0)
        return spans.length > 0 ? { isPause: false, others: [], ...claim, spans, seconds: sum(spans, lengthOf) } : []
      })
      if (own.length > 0) waits.set(operation, own.sort(byEnd))
      free = Math.max(free, operation.end)
    }
  }
  known.set(timeline, waits)
  return waits
}

const byEnd = (a: Claim, b: Claim): number => a.until - b.until

/** Shares out the time from when the machine is free until the run starts. */
function claimsBefore(floor: Floor, operation: Operation, free: Instant): Claim[] {
  const { waitedFor, setupStart, setupEnd, start, order } = operation
  if (waitedFor === null) return []
  // A set-up that needs a setter may have to be done long before its run.
  const untilRun = (from: Instant): Interval[] => gapsBetween([[setupStart, setupEnd]], from, start)
  if (waitedFor === 'release' || waitedFor === 'pin')
    return [{ cause: waitedFor, spans: untilRun(free), until: waitedFor === 'pin' ? start : (order.release ?? start) }]

  let from = free
  const claims = hindrances(floor, operation).flatMap((claim): Claim | [] => {
    const to = Math.min(claim.until, setupStart)
    if (to <= from) return []
    const spans: Interval[] = [[from, to]]
    from = to
    return { ...claim, spans }
  })
  if (waitedFor === 'setter') return [...claims, ...setterClaims(floor, operation, from)]
  if (waitedFor === 'no-pause') return [...claims, { cause: waitedFor, spans: untilRun(from), until: start }]
  const rest: Interval = [from, setupStart]
  return from < setupStart ? [...claims, { cause: waitedFor, spans: [rest], until: setupStart }] : claims
}

/** What had to be over before its set-up could begin, in order. */
function hindrances(floor: Floor, operation: Operation): Claim[] {
  const { tool, setupStart, waitedFor, order, fixed } = operation
  const claims: Claim[] = []
  const hold = holdBefore(floor, operation)
  if (hold) claims.push({ cause: 'tool', spans: [], until: hold.to, others: hold.operations })
  const absence = absences(floor, tool).findLast(([, back]) => back <= setupStart)
  if (absence) claims.push({ cause: 'tool-away', spans: [], until: absence[1] })
  if (waitedFor === 'no-pause' && order.release !== null && !fixed)
    claims.push({ cause: 'release', spans: [], until: order.release })
  return claims.sort(byEnd)
}

/** Of the setter who does it in the end. A gap too short for the set-up counts as busy. */
function setterClaims(floor: Floor, operation: Operation, from: Instant): Claim[] {
  const { setter, setupStart } = operation
  const off = offDuty(floor.workload, setter!, from, setupStart)
  const others = (setterWorkOf(floor)[setter! - 1] ?? []).filter(
    (other) => other.setupEnd > from && other.setupStart < setupStart,
  )
  const spans = gapsBetween(off, from, setupStart)
  return [
    { cause: 'setter', spans, until: others.at(-1)?.setupEnd ?? setupStart, others },
    { cause: 'setter-off', spans: off, until: off.at(-1)?.[1] ?? setupStart },
  ]
}

function pausesIn(floor: Floor, operation: Operation): Claim[] {
  const { setter, tool, fixed, setupStart, setupEnd, end } = operation
  if (!fixed && setupEnd - setupStart === operation.setupSeconds) return []
  const from = Math.max(setupStart, plannedFrom(floor.workload))
  const planned = setter === null ? [] : offDuty(floor.workload, setter, from, setupEnd)
  const off = fixed ? merged([...recordedPauses(floor, operation), ...planned]) : planned
  // Only an order that was under way already meets an absence of its tool. Any other waits until it is over.
  const away = fixed ? gapsBetween([...off, ...gapsBetween(absences(floor, tool), from, end)], from, end) : []
  const pause = (cause: Cause, spans: Interval[]): Claim | [] =>
    spans.length > 0 ? { cause, spans, until: spans.at(-1)![1], isPause: true } : []
  return [pause('setter-off', off), pause('tool-away', away)].flat()
}

/** The record gives only a set-up's ends. It stood still while no setter was in, if that leaves it its time. */
function recordedPauses({ workload }: Floor, { lane, setupStart, setupEnd, setupSeconds }: Operation): Interval[] {
  const off = offDuty(workload, 1, setupStart, Math.min(setupEnd, plannedFrom(workload)))
  const rest = gapsBetween(off, setupStart, setupEnd)
  return sum(rest, (span) => workIn(workload.lanes[lane], span)) >= setupSeconds ? off : []
}

/** The working time that the machine has in that span. */
export function workIn(lane: Lane, [from, to]: Interval): Seconds {
  return Math.max(0, workAt(lane, to) - workAt(lane, from))
}

function absences({ workload: { input } }: Floor, tool: string): Interval[] {
  return tool === '' || input.shop.downtime.length === 0 ? [] : absencesOf(input.shop, tool, input.plan.start)
}
