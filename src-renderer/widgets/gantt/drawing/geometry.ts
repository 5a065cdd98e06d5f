import type { Instant } from '@domain/calendar/time.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import type { Span } from '../time/time-window.ts'

/** What part of a schedule a chart shows, and in how many pixels. */
export interface Geometry extends Span {
  width: number
  height: number
  laneHeight: number
  scrollTop: number
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** A place on the chart. The lane may be one that does not exist. */
export interface Spot {
  lane: number
  instant: Instant
}

/** The width of the machines' names, left of the chart and of its axis. */
export const NAMES_WIDTH = 132
/** How far beside a bar the pointer may be and still mean it, so that a hairline can be picked. */
const REACH = 4

export function xOf({ from, to, width }: Geometry, instant: Instant): number {
  return ((instant - from) / (to - from)) * width
}

export function laneTop({ laneHeight, scrollTop }: Geometry, lane: number): number {
  return lane * laneHeight - scrollTop
}

export function spotAt({ from, to, width, laneHeight, scrollTop }: Geometry, x: number, y: number): Spot {
  return { lane: Math.floor((y + scrollTop) / laneHeight), instant: from + (x / width) * (to - from) }
}

/** The top and height of a lane's bars. There is more room above them, for their marks. */
export function barBand(geometry: Geometry, lane: number): Pick<Box, 'y' | 'height'> {
  const above = Math.max(7, Math.round(geometry.laneHeight * 0.19))
  const below = Math.round(geometry.laneHeight * 0.12)
  return { y: laneTop(geometry, lane) + above, height: geometry.laneHeight - above - below }
}

/** The part of a span that is on the chart, as a box on a lane's bars. */
export function boxOf(geometry: Geometry, lane: number, { from, to }: Span): Box {
  const onChart = (instant: Instant): number => Math.min(Math.max(xOf(geometry, instant), 0), geometry.width)
  return { x: onChart(from), width: onChart(to) - onChart(from), ...barBand(geometry, lane) }
}

export function spanOf({ setupStart, end }: Operation): Span {
  return { from: setupStart, to: end }
}

export function operationAt(geometry: Geometry, timeline: Timeline, { lane, instant }: Spot): Operation | null {
  const nearest = nearestOperation(timeline.lanes[lane] ?? [], instant)
  const reach = (REACH / geometry.width) * (geometry.to - geometry.from)
  return nearest && distance(nearest, instant) <= reach ? nearest : null
}

export function nearestOperation(operations: readonly Operation[], instant: Instant): Operation | null {
  let nearest: Operation | null = null
  for (const operation of operations) {
    if (!nearest || distance(operation, instant) < distance(nearest, instant)) nearest = operation
  }
  return nearest
}

function distance({ setupStart, end }: Operation, instant: Instant): number {
  return Math.max(0, setupStart - instant, instant - end)
}
