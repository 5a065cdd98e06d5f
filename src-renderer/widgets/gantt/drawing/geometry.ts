import type { Instant } from '@domain/calendar/time.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { waitsOf } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { Span, TimeScale } from '../time/time-scale.ts'

/** What part of a schedule a chart shows, and in how many pixels. */
export interface Geometry extends TimeScale {
  width: number
  height: number
  laneHeight: number
  scrollTop: number
  /** Its lanes need no room above their bars. */
  hasNoMarks?: boolean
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
/** Boxes are cut this far outside the chart, which hides their cut ends. */
export const OVERHANG = 6

export function xOf({ shareOf, width }: Geometry, instant: Instant): number {
  return shareOf(instant) * width
}

export function laneTop({ laneHeight, scrollTop }: Geometry, lane: number): number {
  return lane * laneHeight - scrollTop
}

export function pixelOf(geometry: Geometry, instant: Instant): number {
  return Math.round(Math.min(Math.max(xOf(geometry, instant), -OVERHANG), geometry.width + OVERHANG))
}

/** Those of so many lanes that are not scrolled out of sight. */
export function lanesShown({ scrollTop, height, laneHeight }: Geometry, count: number): number[] {
  const first = Math.max(0, Math.floor(scrollTop / laneHeight))
  const end = Math.min(count, Math.ceil((scrollTop + height) / laneHeight))
  return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index)
}

export function spotAt({ instantAt, width, laneHeight, scrollTop }: Geometry, x: number, y: number): Spot {
  return { lane: Math.floor((y + scrollTop) / laneHeight), instant: instantAt(x / width) }
}

/** The top and height of a lane's bars. There is more room above them, for their marks. */
export function barBand(geometry: Geometry, lane: number): Pick<Box, 'y' | 'height'> {
  const above = geometry.hasNoMarks ? 2 : Math.max(7, Math.round(geometry.laneHeight * 0.19))
  const below = Math.round(geometry.laneHeight * 0.12)
  return { y: laneTop(geometry, lane) + above, height: geometry.laneHeight - above - below }
}

/** How far a set-up or a wait stands back from the top and the foot of a bar of that height. */
export function insetOf(height: number): number {
  return Math.min(5, Math.floor(height * 0.14))
}

export function onChart({ width }: Geometry, box: Box): Box {
  const x = Math.max(0, box.x)
  return { ...box, x, width: Math.min(width, box.x + box.width) - x }
}

export function widestOf(boxes: readonly Box[]): Box {
  return boxes.reduce((wide, box) => (box.width > wide.width ? box : wide))
}

/** The part of a span that is on the chart, as a box on a lane's bars. */
export function boxOf(geometry: Geometry, lane: number, { from, to }: Span): Box {
  const onChart = (instant: Instant): number => Math.min(Math.max(xOf(geometry, instant), 0), geometry.width)
  return { x: onChart(from), width: onChart(to) - onChart(from), ...barBand(geometry, lane) }
}

export function spanOf({ setupStart, end }: Operation): Span {
  return { from: setupStart, to: end }
}

/** How much time lies within the pointer's reach. */
export function reachOf({ length, width }: Geometry): number {
  return (REACH / width) * length
}

/** The operation whose bar is there. */
export function barAt(geometry: Geometry, { timeline }: Floor, { lane, instant }: Spot): Operation | null {
  const nearest = nearestOperation(timeline.lanes[lane] ?? [], instant)
  return nearest && distance(nearest, instant) <= reachOf(geometry) ? nearest : null
}

/** The same, but a wait or a wash before a bar stands for its operation too. */
export function operationAt(geometry: Geometry, floor: Floor, spot: Spot): Operation | null {
  const { lane, instant } = spot
  const next = floor.timeline.lanes[lane]?.find(({ end }) => end > instant)
  const isLeadingIn =
    next?.washes.some(({ start, end }) => start <= instant && instant < end) ||
    (next && waitsOf(floor, next).some(({ spans }) => spans.some(([from, to]) => from <= instant && instant < to)))
  return isLeadingIn ? next! : barAt(geometry, floor, spot)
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
