import type { Instant, Seconds } from '../../calendar/time.ts'
import { sum } from '../../sum.ts'
import { plannedFrom } from '../../workload/workload.ts'
import { hasFloorRules, type Floor } from './floor.ts'
import { waitsOf, workIn, type Cause } from './waits.ts'

/** Machine time, added up over the machines. Waiting for a release or a pin is the planner's wish, and not counted. */
export interface FloorFigures {
  /** Waits are counted from here on, since the record does not say why a machine stood idle. */
  since: Instant
  waitSeconds: Seconds
  forTools: Seconds
  forSetters: Seconds
  forStretches: Seconds
  /** Without the changeovers that count as one. */
  washes: number
}

/** Null in a shop with none of those rules. */
export function floorFiguresOf(floor: Floor): FloorFigures | null {
  if (!hasFloorRules(floor.workload)) return null
  const operations = floor.timeline.lanes.flat()
  const since = plannedFrom(floor.workload)
  const waits = operations.flatMap((operation) =>
    waitsOf(floor, operation).map(({ cause, spans }) => ({
      cause,
      seconds: sum(spans, ([from, to]) => workIn(floor.workload.lanes[operation.lane], [Math.max(since, from), to])),
    })),
  )
  const secondsFor = (...causes: Cause[]): Seconds =>
    sum(waits, ({ cause, seconds }) => (causes.includes(cause) ? seconds : 0))
  const forTools = secondsFor('tool', 'tool-away')
  const forSetters = secondsFor('setter', 'setter-off')
  const forStretches = secondsFor('no-pause')
  const washes = sum(operations, (operation) => operation.washes.length)
  return { since, waitSeconds: forTools + forSetters + forStretches, forTools, forSetters, forStretches, washes }
}
