import { offIntervals } from '@domain/calendar/calendar.ts'
import type { Lane } from '@domain/workload/lane.ts'
import { pack, type Block } from '../layout/blocks.ts'
import { across, FONTS, group, INK, LINE, rectangle, RULE, text, type Mark } from '../layout/marks.ts'
import type { Canvas } from '../layout/page.ts'
import { workWithin, type Track } from '../work.ts'
import { barsOf, type Bar } from './bars.ts'
import { calloutRow, leastRoom } from './callouts.ts'
import { gridLines, type Chart } from './chart.ts'

/** A machine's row of a chart. How tall its bars can be is known only once all the rows are. */
export interface LaneRow {
  bars: Bar[]
  block(barHeight: number): Block
}

const WIDEST_NAME = 104
const NAME_PADDING = 8
const SHORTEST_REASON = 45
const MOST_NAME_LINES = 4
const PADDING = 2.5

/** How much of a chart's left side the machines' names take. */
export function namesWidth({ type }: Canvas, tracks: readonly Track[]): number {
  const names = tracks.map(({ lane }) => lane.machine.name)
  return Math.min(WIDEST_NAME, type.widest(names, FONTS.bold)) + NAME_PADDING
}

/** One row, or several when the machine has more short orders than one row can name. */
export function laneRows(chart: Chart, track: Track): LaneRow[] {
  const bars = barsOf(chart, workWithin(track, [chart.from, chart.to]))
  const shares = pack(bars, chart.right - chart.left, ({ callout }) => (callout ? leastRoom(callout) : 0))
  return (shares.length > 0 ? shares : [[]]).map((share) => laneRow(chart, track.lane, share))
}

function laneRow(chart: Chart, lane: Lane, bars: Bar[]): LaneRow {
  const name = nameLines(chart, lane, MOST_NAME_LINES)
  const callouts = calloutRow(
    bars.flatMap(({ callout }) => callout ?? []),
    chart.left,
    chart.right,
  )

  function block(barHeight: number): Block {
    const barsHeight = bars.length > 0 ? barHeight : LINE
    const content = barsHeight + Math.max(PADDING, callouts.height + 2)
    const height = PADDING + Math.max(content, name.length * LINE + PADDING)
    const nameTop = PADDING + Math.max(0, barsHeight - name.length * LINE) / 2
    return {
      height,
      draw: () => [
        ...offTime(chart, lane, height),
        ...gridLines(chart, callouts.height > 0 ? PADDING + barsHeight : height),
        ...stopReasons(chart, lane),
        ...[0, height].map((y) => across(0, chart.right, y, RULE)),
        ...name.map((words, index) => text(words, 0, nameTop + 8 + index * LINE, FONTS.bold)),
        ...bars.map((bar) => group(0, PADDING, bar.draw(barHeight))),
        group(0, PADDING + barHeight, callouts.draw()),
      ],
    }
  }
  return { bars, block }
}

/** A row of a set height, to show the shape of a schedule: it names only what there is room to name. */
export function overviewRow(chart: Chart, track: Track, height: number): Block {
  const padding = Math.min(0.75, height / 8)
  const name = height >= LINE ? nameLines(chart, track.lane, 1) : []
  return {
    height,
    draw: () => [
      ...offTime(chart, track.lane, height),
      ...gridLines(chart, height),
      ...name.map((words) => text(words, 0, height / 2 + 3, FONTS.bold)),
      ...barsOf(chart, workWithin(track, [chart.from, chart.to])).map((bar) =>
        group(0, padding, bar.draw(height - 2 * padding)),
      ),
    ],
  }
}

function nameLines({ canvas, left }: Chart, lane: Lane, mostLines: number): string[] {
  return left > 0 ? canvas.type.wrap(lane.machine.name, left - NAME_PADDING, FONTS.bold, mostLines) : []
}

/** Why the machine is stopped, where there is room to say it. */
function stopReasons({ canvas, from, to, xOf }: Chart, lane: Lane): Mark[] {
  let free = 0
  const stops = lane.calendar.downtime.toSorted((one, other) => one.from! - other.from!)
  return stops.flatMap((stop) => {
    const left = xOf(Math.max(from, stop.from!)) + PADDING
    const room = xOf(Math.min(to, stop.to ?? to)) - PADDING - left
    if (stop.reason === '' || left < free || room < SHORTEST_REASON) return []
    free = left + room
    return [text(canvas.type.fit(stop.reason, room, FONTS.muted), left, PADDING + 6, FONTS.muted)]
  })
}

function offTime({ from, to, xOf }: Chart, lane: Lane, height: number): Mark[] {
  return offIntervals(lane.calendar, from, to).map(([start, end]) =>
    rectangle({ x: xOf(start), y: 0, width: xOf(end) - xOf(start), height }, { fill: INK.shade }),
  )
}
