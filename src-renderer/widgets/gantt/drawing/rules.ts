import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { timeAxis, type TimeAxis } from '../time/time-axis.ts'
import type { Span } from '../time/time-window.ts'
import { xOf, type Box, type Geometry } from './geometry.ts'

/** The lines under the bars. */
export interface Rules {
  faint: Box[]
  strong: Box[]
}

const TICK_ROOM = 56

export function axisOver({ from, to }: Span, width: number, format: Format): TimeAxis {
  return timeAxis(from, to, Math.max(1, width / TICK_ROOM), format)
}

export function rulesOf(geometry: Geometry, format: Format): Rules {
  const { width, height, laneHeight, scrollTop } = geometry
  const { ticks, periods } = axisOver(geometry, width, format)
  const upright = (instant: Instant): Box => ({ x: Math.round(xOf(geometry, instant)), y: 0, width: 1, height })
  const faint = ticks.map(({ instant }) => upright(instant))
  for (let y = laneHeight - 1 - (scrollTop % laneHeight); y < height; y += laneHeight) {
    faint.push({ x: 0, y, width, height: 1 })
  }
  return { faint, strong: periods.slice(1).map(({ from }) => upright(from)) }
}
