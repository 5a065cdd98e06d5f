// States a workload's tools, setters, washes and unbroken runs in the problem's numbers.
import { mapShared, sharingEqual } from '../../scheduling/shared-arrays.ts'
import {
  CLEAN,
  NO_MACHINE,
  NO_TOOL,
  type Crew,
  type PartialSetups,
  type SideConstraints,
  type Tools,
  type WashRule,
} from '../../scheduling/side-constraints.ts'
import type { ChangeoverTable } from '../changeovers/changeover-table.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { wholeOrder } from '../orders/lots.ts'
import { distinctNames, nameKey } from '../shop/names.ts'
import { absencesOf } from '../shop/tools.ts'
import type { Lane } from './lane.ts'
import type { Task } from './task.ts'
import { plannedFrom, type Workload } from './workload.ts'

/** The problem's classes, in the forms that its set-up tables have them. */
export interface Classes {
  classes: readonly SettingClass[]
  jobClass: Int32Array
  valuesOf: Int32Array[]
  isOneOrder: Uint8Array | undefined
}

const isAttended = ({ needsSetter }: ChangeoverTable): boolean => needsSetter
const isCleaning = ({ basis }: ChangeoverTable): boolean => basis === 'family'

/** Undefined if none of them can matter to these tasks. */
export function sideConstraintsOf(workload: Workload, classes: Classes): SideConstraints | undefined {
  const { input, lanes } = workload
  const tasks = [...workload.tasks.values()]
  const washes = lanes.map(washRuleOf)
  const [crew, tables] = [crewOf(workload), lanes.flatMap(({ changeovers }) => changeovers.tables.filter(Boolean))]
  const hasNoPause = tasks.some(({ noPause }) => noPause) || lanes.some(({ machine }) => machine.noPause)
  const hasDatedLots =
    input.plan.objective === 'tardiness' && tasks.some(({ order }) => order.lot && order.due !== null)
  const side: SideConstraints = {
    tools: toolsOf(workload, tasks),
    crew: tables.some((table) => isAttended(table!)) ? crew : null,
    washes: washes.some(Boolean) ? washes : null,
    attended: null,
    cleaning: washes.some((rule) => rule?.setupsCount) ? partialSetups(lanes, classes, isCleaning) : null,
    noPause: hasNoPause
      ? mapShared(
          lanes.map(({ machine }) => machine.noPause),
          (isAll) => Uint8Array.from(tasks, ({ noPause }) => Number(isAll || noPause)),
        )
      : null,
    orderOf: hasDatedLots ? firstJobsOf(tasks) : null,
  }
  if (side.crew && !tables.every((table) => isAttended(table!)))
    side.attended = partialSetups(lanes, classes, isAttended)
  return Object.values(side).some(Boolean) ? side : undefined
}

export function washRuleOf({ machine, unwashedSince, origin }: Lane): WashRule | null {
  const { washEvery: every, washTakes: takes, changeoverWashes: setupsCount } = machine
  if (!every || !takes) return null
  return { every, takes, setupsCount, unwashedSince: unwashedSince === null ? CLEAN : unwashedSince - origin }
}

/** With the set-ups of the fixed work booked. */
export function crewOf(workload: Workload): Crew | null {
  const { input, lanes, duty } = workload
  if (duty === null) return null
  const { start } = input.plan
  const from = plannedFrom(workload)
  const setups = lanes.flatMap(({ fixed }) => fixed.filter(({ setter }) => setter !== null))
  setups.sort((a, b) => a.setupEnd - b.setupEnd)
  const busy = duty.map((): number[] => [])
  for (const { setter, setupStart, setupEnd } of setups) {
    const own = busy[setter! - 1]
    own.push(Math.max(own.at(-1) ?? 0, from - start, setupStart - start), setupEnd - start)
  }
  return { duty, busy }
}

export function changeoverNeedsSetter({ changeovers }: Lane, from: SettingClass, to: SettingClass): boolean {
  return changeovers.partBetween(changeovers.subjectsWhere(isAttended), from, to) > 0
}

export function changeoverIsWash(lane: Lane, from: SettingClass, to: SettingClass): boolean {
  const { changeovers } = lane
  const rule = washRuleOf(lane)
  return (
    rule?.setupsCount === true && changeovers.partBetween(changeovers.subjectsWhere(isCleaning), from, to) >= rule.takes
  )
}

/** In the lane's time. */
export function awayTimesOf({ input }: Workload, tool: string): number[] {
  const { start } = input.plan
  return absencesOf(input.shop, tool, start).flatMap(([from, to]) => [from - start, to - start])
}

function toolsOf(workload: Workload, tasks: readonly Task[]): Tools | null {
  const names = distinctNames(tasks.map(({ tool }) => tool))
  if (names.length === 0) return null
  const numbers = new Map(names.map((name, number) => [nameKey(name), number]))
  const { start } = workload.input.plan
  return {
    ofJob: Int32Array.from(tasks, ({ tool }) => numbers.get(nameKey(tool)) ?? NO_TOOL),
    copies: names.map((name) =>
      workload.mounts
        .copiesOf(name)
        .map(({ lane, usedUntil }) => ({ mountedOn: lane ?? NO_MACHINE, freeAt: Math.max(0, usedUntil - start) })),
    ),
    away: names.map((name) => awayTimesOf(workload, name)),
  }
}

function partialSetups(
  lanes: readonly Lane[],
  { classes, jobClass, valuesOf, isOneOrder }: Classes,
  counts: (table: ChangeoverTable) => boolean,
): PartialSetups {
  const setup = mapShared(
    lanes.map(({ changeovers }) => changeovers),
    (changeovers) => {
      const subjects = changeovers.subjectsWhere(counts)
      const factors = subjects.map((subject) => changeovers.factors[subject])
      return { factors, valuesOf: subjects.map((subject) => valuesOf[subject]), isSum: true, isOneOrder }
    },
  )
  const firstSetup = lanes.map(({ changeovers, setting }) => {
    const subjects = changeovers.subjectsWhere(counts)
    return Int32Array.from(classes, (to) => changeovers.partBetween(subjects, setting, to))
  })
  return { classCount: classes.length, jobClass, setup, firstSetup: sharingEqual(firstSetup) }
}

function firstJobsOf(tasks: readonly Task[]): Int32Array {
  const firsts = new Map<string, number>()
  return Int32Array.from(tasks, ({ order }, job) => {
    const { key } = wholeOrder(order)
    return firsts.get(key) ?? firsts.set(key, job).get(key)!
  })
}
