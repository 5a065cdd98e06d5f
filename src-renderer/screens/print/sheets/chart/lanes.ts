import { offIntervals } from '@domain/calendar/calendar.ts'
import type { Lane } from '@domain/workload/lane.ts'
import { pack, type Block } from '../layout/blocks.ts'
import { across, FONTS, group, INK, LINE, rectangle, RULE, text, type Mark } from '../layout/marks.ts'
import type { Canvas } from '../layout/page.ts'
import { machineNamer } from '../machine-names.ts'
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
const PADDING = 2.5

/** The machines' names at a chart's left side. */
export interface NameColumn {
  width: number
  linesOf(lane: Lane): string[]
}

export function nameColumn({ type }: Canvas, tracks: readonly Track[], lines: number): NameColumn {
  const font = FONTS.bold
  const width = Math.min(
    WIDEST_NAME,
    type.widest(
      tracks.map(({ lane }) => lane.machine.name),
      font,
    ),
  )
  const floors = [...new Set(tracks.map(({ floor }) => floor))]
  const nameOf = machineNamer(type, floors, { width: WIDEST_NAME, font, lines })
  return { width: width + NAME_PADDING, linesOf: ({ machine }) => type.wrap(nameOf(machine.name), width, font) }
}

/** One row, or several when the machine has more short orders than one row can name. */
export function laneRows(chart: Chart, track: Track, names?: NameColumn): LaneRow[] {
  const bars = barsOf(chart, workWithin(track, [chart.from, chart.to]))
  const shares = pack(bars, chart.right - chart.left, ({ callout }) => (callout ? leastRoom(callout) : 0))
  const name = names?.linesOf(track.lane) ?? []
  return (shares.length > 0 ? shares : [[]]).map((share) => laneRow(chart, track.lane, name, share))
}

function laneRow(chart: Chart, lane: Lane, name: string[], bars: Bar[]): LaneRow {
  const callouts = calloutRow(
    bars.flatMap(({ callout }) => callout ?? []),
    chart.left,
    chart.right,
  )

  function block(usualHeight: number): Block {
    const barHeight = Math.max(usualHeight, ...bars.map(({ leastHeight }) => leastHeight))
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
