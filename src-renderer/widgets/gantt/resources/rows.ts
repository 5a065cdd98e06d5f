import type { Interval } from '@domain/calendar/calendar.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { offDuty, setterWorkOf } from '@domain/schedule/floor/setter-work.ts'
import { toolUseOf, type Hold } from '@domain/schedule/floor/tool-holds.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { sameName } from '@domain/shop/names.ts'
import { plannedFrom } from '@domain/workload/workload.ts'
import type { Stop } from '../drawing/scene.ts'
import { floorText, setterName, toolName } from '../floor-texts.ts'
import type { Span } from '../time/time-window.ts'

export const RESOURCES = ['setters', 'tools'] as const
export type Resource = (typeof RESOURCES)[number]

/** The time for which one operation has a setter or a tool. */
export interface Use extends Span {
  operation: Operation
}

/** The lane of a setter, or of one copy of a tool. */
export interface ResourceRow {
  name: string
  /** Each is drawn as one block, named after its machine. */
  blocks: Use[][]
  offDuty: Interval[]
  away: Stop[]
}

const alphabet = new Intl.Collator(undefined, { numeric: true })

/** Those of which the schedule has any lanes to show. */
export function resourcesOf({ workload, timeline }: Floor): Resource[] {
  const has = {
    setters: (workload.duty?.length ?? 0) > 0,
    tools: workload.input.shop.toolKind !== null && timeline.lanes.some((lane) => lane.some(({ toolCopy }) => toolCopy)),
  }
  return RESOURCES.filter((resource) => has[resource])
}

export function rowsOf(resource: Resource, floor: Floor, whole: Span): ResourceRow[] {
  return resource === 'setters' ? setterRows(floor, whole) : toolRows(floor)
}

function setterRows(floor: Floor, { to }: Span): ResourceRow[] {
  const { workload } = floor
  const from = plannedFrom(workload)
  return setterWorkOf(floor).map((operations, index) => ({
    name: setterName(floor, index + 1),
    blocks: operations.map((operation) => [
      { operation, from: Math.max(from, operation.setupStart), to: operation.setupEnd },
    ]),
    offDuty: offDuty(workload, index + 1, workload.input.plan.start, Math.ceil(to)),
    away: [],
  }))
}

function toolRows(floor: Floor): ResourceRow[] {
  const absences = floor.workload.input.shop.downtime.filter(({ tool, from }) => tool !== '' && from !== null)
  return toolUseOf(floor)
    .copies.toSorted((a, b) => alphabet.compare(a.tool, b.tool) || a.copy - b.copy)
    .map(({ tool, copy, holds }) => ({
      name: toolName(floor, { tool, toolCopy: copy }),
      blocks: holds.map(usesOf),
      offDuty: [],
      away: absences
        .filter((absence) => sameName(absence.tool, tool))
        .map(({ from, to, reason }) => ({ from: from!, to: to ?? Infinity, reason: reason || floorText('away') })),
    }))
}

/** While the tool is kept for an order, it counts as that order's. */
function usesOf({ from, operations }: Hold): Use[] {
  return operations.map((operation, index) => ({
    operation,
    from: operations[index - 1]?.end ?? from,
    to: operation.end,
  }))
}

/** Where an operation is among the rows, if it is. */
export function findUse(rows: readonly ResourceRow[], operation: Operation | null | undefined): [number, Use] | null {
  for (const [row, { blocks }] of rows.entries())
    for (const block of blocks) for (const use of block) if (use.operation === operation) return [row, use]
  return null
}

export function nearestUse({ blocks }: ResourceRow, instant: number, reach = Infinity): Use | undefined {
  const distance = ({ from, to }: Use): number => Math.max(0, from - instant, instant - to)
  return blocks
    .flat()
    .filter((use) => distance(use) <= reach)
    .sort((a, b) => distance(a) - distance(b))[0]
}

/** Where an arrow key, Home or End leads from that use, or from none. Undefined for any other key. */
export function stepFrom(rows: readonly ResourceRow[], from: [number, Use] | null, key: string): Use | undefined {
  if (!['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'].includes(key)) return undefined
  if (!from) return rows.find(({ blocks }) => blocks.length > 0)?.blocks[0][0]
  const [row, use] = from
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const beyond = key === 'ArrowUp' ? rows.slice(0, row).reverse() : rows.slice(row + 1)
    const next = beyond.find(({ blocks }) => blocks.length > 0)
    return next ? nearestUse(next, (use.from + use.to) / 2) : use
  }
  const own = rows[row].blocks.flat()
  if (key === 'Home' || key === 'End') return own.at(key === 'Home' ? 0 : -1)
  return own[own.indexOf(use) + (key === 'ArrowLeft' ? -1 : 1)] ?? use
}
