import { gapsBetween, offIntervals, type Interval } from '@domain/calendar/calendar.ts'
import type { Lane } from '@domain/workload/lane.ts'
import { firstEndingAfter, type Span } from '../time/time-scale.ts'
import { barBand, OVERHANG, pixelOf, type Box, type Geometry } from './geometry.ts'

/** Per machine, the times within the span at which it does not work, in order. */
export function pausesOf(lanes: readonly Lane[], span: Span): Interval[][] {
  const [from, to] = [Math.floor(span.from), Math.ceil(span.to)]
  const byCalendar = new Map<Lane['intervals'], Interval[]>()
  return lanes.map(({ intervals, calendar, machine, origin }) => {
    if (!byCalendar.has(intervals)) byCalendar.set(intervals, offIntervals(calendar, from, to))
    const pauses = byCalendar.get(intervals)!
    const opens = machine.availableFrom ?? origin
    if (opens <= origin) return pauses
    const later = pauses.filter(([start]) => start > opens)
    const reopens = pauses.find(([start, end]) => start <= opens && end > opens)?.[1] ?? opens
    return [[from, reopens], ...later]
  })
}

/** The boxes that a span makes on a lane, around its pauses and around any `breaks`. */
export function boxesBetween(
  geometry: Geometry,
  lane: number,
  pauses: readonly Interval[],
  [from, to]: Interval,
  breaks: readonly Interval[] = [],
): Box[] {
  if (to < geometry.from || from > geometry.to) return []
  const { y, height } = barBand(geometry, lane)
  const secondsPerPixel = geometry.length / geometry.width
  const margin = OVERHANG * secondsPerPixel
  const [start, end] = [Math.max(from, geometry.from - margin), Math.min(to, geometry.to + margin)]
  const piecesOf = (span: Interval): Interval[] => piecesBetween(pauses, span[0], span[1], 2 * secondsPerPixel)
  const pieces =
    breaks.length > 0 && end > start ? gapsBetween(breaks, start, end).flatMap(piecesOf) : piecesOf([start, end])
  return pieces.map((piece) => {
    const x = pixelOf(geometry, piece[0])
    return { x, y, width: Math.max(1, pixelOf(geometry, piece[1]) - x), height }
  })
}

/** What is left of [from, to) around the pauses that last at least `shortest`. */
function piecesBetween(pauses: readonly Interval[], from: number, to: number, shortest: number): Interval[] {
  const pieces: Interval[] = []
  let cursor = from
  for (let index = firstEndingAfter(pauses, from); index < pauses.length && pauses[index][0] < to; index++) {
    const [start, end] = pauses[index]
    if (end - start < shortest) continue
    if (start > cursor) pieces.push([cursor, start])
    cursor = end
  }
  if (cursor < to || from === to) pieces.push([Math.min(cursor, to), to])
  return pieces
}
