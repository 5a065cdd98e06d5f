import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { foldedAxis } from '../time/folded-axis.ts'
import { timeAxis, type TimeAxis } from '../time/time-axis.ts'
import type { TimeScale } from '../time/time-scale.ts'
import { pixelOf, xOf, type Box, type Geometry } from './geometry.ts'

/** The lines under the bars. */
export interface Rules {
  faint: Box[]
  strong: Box[]
  /** The two edges of each fold. */
  folds: Box[]
}

const TICK_ROOM = 56
/** Marks on narrower folds would only be noise. */
export const NARROWEST_FOLD = 4

export function axisOver(scale: TimeScale, width: number, format: Format): TimeAxis {
  const mostTicks = Math.max(1, width / TICK_ROOM)
  return scale.folds.length > 0
    ? foldedAxis(scale, mostTicks, format)
    : timeAxis(scale.from, scale.to, mostTicks, format)
}

export function rulesOf(geometry: Geometry, format: Format): Rules {
  const { width, height, laneHeight, scrollTop } = geometry
  const { ticks, periods } = axisOver(geometry, width, format)
  const upright = (instant: Instant): Box => ({ x: Math.round(xOf(geometry, instant)), y: 0, width: 1, height })
  const faint = ticks.map(({ instant }) => upright(instant))
  for (let y = laneHeight - 1 - (scrollTop % laneHeight); y < height; y += laneHeight) {
    faint.push({ x: 0, y, width, height: 1 })
  }
  const folds = geometry.folds.flatMap(({ from, to }) => {
    const [left, right] = [pixelOf(geometry, from), pixelOf(geometry, to)]
    return right - left >= NARROWEST_FOLD ? [left, right - 1].map((x) => ({ x, y: 0, width: 1, height })) : []
  })
  const isMarked = ({ x }: Box): boolean => folds.some((edge) => edge.x === x - 1)
  const strong = periods.slice(1).map(({ from }) => upright(from))
  return { faint, strong: strong.filter((rule) => !isMarked(rule)), folds }
}
