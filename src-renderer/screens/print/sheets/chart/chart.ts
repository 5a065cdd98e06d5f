import type { Interval } from '@domain/calendar/calendar.ts'
import type { Instant } from '@domain/calendar/time.ts'
import { timeAxis, type TimeAxis } from '../../../../widgets/gantt/time/time-axis.ts'
import type { Block } from '../layout/blocks.ts'
import { across, down, FONTS, INK, OUTLINE, RULE, text, type Mark } from '../layout/marks.ts'
import type { Canvas } from '../layout/page.ts'
import type { SwatchOf } from './swatches.ts'

/** A span of time laid across a page, from `left` to `right`. */
export interface Chart {
  canvas: Canvas
  from: Instant
  to: Instant
  left: number
  right: number
  xOf(instant: Instant): number
  swatchOf: SwatchOf
  /** Every bar's tool is named, also where that takes a line under the bar. */
  namesTools?: boolean
}

const ROOM_PER_TICK = 40
const AXIS_HEIGHT = 25
const PERIOD_BASELINE = 8
const TICK_BASELINE = 20
const PADDING = 3

export function chartOf(canvas: Canvas, [from, to]: Interval, left: number, swatchOf: SwatchOf): Chart {
  const right = canvas.width
  const xOf = (instant: Instant): number => left + ((instant - from) / (to - from)) * (right - left)
  return { canvas, from, to, left, right, xOf, swatchOf }
}

/** Worked out when a page is first drawn: paging needs none of it. */
const timesByChart = new WeakMap<Chart, TimeAxis>()

function timesOf(chart: Chart): TimeAxis {
  const { from, to, left, right, canvas } = chart
  if (!timesByChart.has(chart))
    timesByChart.set(chart, timeAxis(from, to, (right - left) / ROOM_PER_TICK, canvas.format))
  return timesByChart.get(chart)!
}

/** Days above, hours below. */
export function axis(chart: Chart): Block {
  function draw(): Mark[] {
    const { canvas, left, right, xOf } = chart
    const times = timesOf(chart)
    const periods = times.periods.flatMap(({ from, to, label }, index) => {
      const x = xOf(from) + (index > 0 ? PADDING : 0)
      const fits = canvas.type.fits(label, xOf(to) - x - 1, FONTS.smallBold)
      return [
        ...(index > 0 ? [down(xOf(from), 0, PERIOD_BASELINE + PADDING, OUTLINE)] : []),
        ...(fits ? [text(label, x, PERIOD_BASELINE, FONTS.smallBold)] : []),
      ]
    })
    let free = 0
    const ticks = times.ticks.flatMap(({ instant, label }) => {
      const half = canvas.type.width(label, FONTS.small) / 2
      const x = Math.max(half, Math.min(right - half, xOf(instant)))
      const notch = down(xOf(instant), AXIS_HEIGHT - PADDING, AXIS_HEIGHT, OUTLINE)
      if (x - half < free) return [notch]
      free = x + half + PADDING
      return [notch, text(label, x, TICK_BASELINE, FONTS.small, 'middle')]
    })
    return [...periods, ...ticks, across(left, right, AXIS_HEIGHT, OUTLINE)]
  }
  return { height: AXIS_HEIGHT, draw }
}

export function gridLines(chart: Chart, height: number): Mark[] {
  const { left, right, xOf } = chart
  const times = timesOf(chart)
  return [
    ...times.ticks.map(({ instant }) => down(xOf(instant), 0, height, { stroke: INK.faint, weight: 0.4 })),
    ...[left, ...times.periods.slice(1).map(({ from }) => xOf(from)), right].map((x) => down(x, 0, height, RULE)),
  ]
}
