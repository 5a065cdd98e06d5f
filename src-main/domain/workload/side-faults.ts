// Why tools, setters, washes or unbroken runs keep an order from being placed.
import { fault, type Fault } from '../../messages/fault.ts'
import { NOT_PINNED } from '../../scheduling/problem.ts'
import { ShopState } from '../../scheduling/resources/shop-state.ts'
import { MOST_WASHES_IN_A_RUN } from '../../scheduling/resources/washing.ts'
import { CLEAN, NO_MACHINE } from '../../scheduling/side-constraints.ts'
import type { BrokenRule } from '../../scheduling/terms.ts'
import { MINUTE, type Instant } from '../calendar/time.ts'
import { formatDuration } from '../format.ts'
import { nameKey } from '../shop/names.ts'
import { workAt, type Lane } from './lane.ts'
import { awayTimesOf, washRuleOf } from './side-constraints.ts'
import type { Task, Unplanned } from './task.ts'
import type { Workload } from './workload.ts'

const SIDE_RULES = ['setter', 'tool', 'no-pause', 'wash'] as const
export type SideRule = (typeof SIDE_RULES)[number]

/** `lanes` are those on which it breaks that rule. */
export function sideFault(rule: SideRule, task: Task, lanes: readonly Lane[]): Fault {
  const machines = lanes.map(({ machine }) => machine.name).join(', ')
  const seconds = Math.min(...lanes.map(({ index }) => task.runSeconds[index]!))
  const run = formatDuration(Math.ceil(seconds / MINUTE) * MINUTE)
  if (rule === 'setter') return fault('no-setter', { machines })
  if (rule === 'tool') return fault('tool-not-there', { tool: task.tool })
  if (rule === 'no-pause') return fault('no-stretch', { machines, run })
  const [{ machine, clock }] = lanes
  if ((task.noPause || machine.noPause) && seconds > machine.washEvery!)
    return fault('run-outlasts-wash', { machines, run })
  return machine.washTakes! <= clock.longestStretch && seconds > MOST_WASHES_IN_A_RUN * machine.washEvery!
    ? fault('too-many-washes', { machines, limit: MOST_WASHES_IN_A_RUN })
    : fault('wash-fits-no-shift', { machines })
}

/** `broken` has what the task breaks on each of the lanes. Null if that is no side constraint on any. */
export function firstSideFault(task: Task, lanes: readonly Lane[], broken: readonly unknown[]): Fault | null {
  const rule = SIDE_RULES.find((one) => broken.includes(one))
  if (!rule) return null
  const breaking = lanes.filter((_, index) => broken[index] === rule)
  return sideFault(rule, task, breaking)
}

/** For a task that breaks a rule on every machine, even if that is clean and set up, and has the shop to itself. */
export function sideFaultFinder(workload: Workload): (task: Task, eligible: readonly Lane[]) => Fault | null {
  const awayTimes = new Map<string, number[]>()
  const brokenOn = (lane: Lane, task: Task, heedsTool: boolean): BrokenRule | null => {
    const { order, tool } = task
    const [wash, noPause] = [washRuleOf(lane), task.noPause || lane.machine.noPause]
    if (heedsTool && !awayTimes.has(tool)) awayTimes.set(tool, awayTimesOf(workload, tool))
    const copies = heedsTool ? workload.mounts.copiesOf(tool).map(() => ({ mountedOn: NO_MACHINE, freeAt: 0 })) : []
    const away = heedsTool ? awayTimes.get(tool)! : []
    if (!wash && !noPause && (!heedsTool || (copies.length > 0 && away.length === 0))) return null
    const terms = {
      setup: 0,
      run: task.runSeconds[lane.index]!,
      earliestSetup: 0,
      release: Math.max(0, (order.release ?? lane.origin) - lane.origin),
      pinnedStart: order.pinnedStart === null ? NOT_PINNED : order.pinnedStart - lane.origin,
      noPause,
    }
    const placed = new ShopState({
      machines: [{ clock: lane.clock, ready: lane.ready - lane.origin }],
      termsOf: () => terms,
      resources: {
        tools: heedsTool ? { ofJob: Int32Array.of(0), copies: [copies], away: [away] } : null,
        crew: null,
        washes: [wash && { ...wash, unwashedSince: CLEAN }],
      },
    }).place(0, 0)
    return typeof placed === 'string' ? placed : null
  }

  return (task, eligible) => {
    const hasTool = task.tool !== ''
    if (hasTool && workload.mounts.copiesOf(task.tool).length === 0) return fault('tool-no-copy', { tool: task.tool })
    if (eligible.some((lane) => brokenOn(lane, task, hasTool) === null)) return null
    const broken = eligible.map((lane) => brokenOn(lane, task, hasTool))
    const reason = firstSideFault(task, eligible, broken)
    if (reason) return reason
    const machine = eligible[0].machine.name
    if (broken[0] !== 'pin') return fault('no-working-time', { machines: machine })
    return brokenOn(eligible[0], task, false)
      ? fault('pin-would-pause', { machine })
      : fault('pin-tool-away', { tool: task.tool })
  }
}

/** Of pinned runs that need more copies of a tool than there are, the earlier keep them. Fixed work comes first. */
export function pinsSharingTools({ lanes, mounts }: Workload, pinsByLane: readonly Task[][]): Unplanned[] {
  const holders = new Map<string, { id: string; until: Instant }[]>()
  const holdersOf = (tool: string): { id: string; until: Instant }[] =>
    holders.get(nameKey(tool)) ?? holders.set(nameKey(tool), []).get(nameKey(tool))!
  for (const { tool, order, end } of lanes.flatMap(({ fixed }) => fixed))
    if (tool !== '') holdersOf(tool).push({ id: order.id, until: end })

  const pins = lanes.flatMap((lane) =>
    pinsByLane[lane.index].flatMap((task) => (task.tool === '' ? [] : { lane, task })),
  )
  return pins
    .sort((a, b) => a.task.order.pinnedStart! - b.task.order.pinnedStart!)
    .flatMap(({ lane, task: { order, tool, runSeconds } }) => {
      const others = holdersOf(tool).filter(({ until }) => until > order.pinnedStart!)
      if (others.length >= mounts.copiesOf(tool).length)
        return { order, reason: fault('pins-share-tool', { tool, other: others.at(-1)!.id }) }
      const until = lane.origin + lane.clock.endOf(workAt(lane, order.pinnedStart!) + runSeconds[lane.index]!)
      holdersOf(tool).push({ id: order.id, until })
      return []
    })
}
