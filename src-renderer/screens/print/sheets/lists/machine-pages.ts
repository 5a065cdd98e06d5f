import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { barHeight } from '../chart/bars.ts'
import { axis, chartOf } from '../chart/chart.ts'
import { laneRows } from '../chart/lanes.ts'
import { legend } from '../chart/legend.ts'
import { swatchesOf, type SwatchOf } from '../chart/swatches.ts'
import { dispatchList, type Step } from './dispatch-list.ts'
import { gap, pack, stack, type Block } from '../layout/blocks.ts'
import { series, type Canvas, type PageContent } from '../layout/page.ts'
import type { TableLine } from '../layout/table.ts'
import { roundedOut } from '../periods.ts'
import { loadSummary } from '../summaries.ts'
import { spanOf, type Track } from '../work.ts'

const STRIP_LINES = 2
/** No strip is lower: its axis, its bars and a line of legend. */
const LOWEST_STRIP = 75
const SPACE_UNDER_STRIP = 4

/** For each machine that has work, its dispatch list; and on each page, a strip of Gantt of that page's orders. */
export function machinePages(canvas: Canvas, view: ScheduleView, tracks: readonly Track[]): PageContent[] {
  const swatchOf = swatchesOf(canvas)
  const { heading, lines } = dispatchList(canvas, view)
  const linesByLane = Map.groupBy(lines, ({ row }) => row.operation.lane)

  return tracks.flatMap((track) => {
    const { lane } = track
    const bodyOf = (shown: TableLine<Step>[]): Block => {
      const operations = [...new Set(shown.map(({ row }) => row.operation))]
      return stack([strip(canvas, { ...track, operations }, swatchOf), gap(SPACE_UNDER_STRIP), heading, ...shown])
    }
    const waiting = linesByLane.get(lane.index) ?? []
    const bodies: Block[] = []
    while (waiting.length > 0) {
      // The strip's height depends on the lines, so start from too many and give back what it crowds out.
      const shown = pack(waiting, canvas.height - heading.height - LOWEST_STRIP, (line) => line.height)[0]
      let body = bodyOf(shown)
      while (body.height > canvas.height && shown.length > 1) {
        shown.pop()
        body = bodyOf(shown)
      }
      bodies.push(body)
      waiting.splice(0, shown.length)
    }

    return series(lane.machine.name, loadSummary(canvas.format, view.kpis.machines[lane.index]), bodies)
  })
}

function strip(canvas: Canvas, track: Track, swatchOf: SwatchOf): Block {
  const chart = chartOf(canvas, roundedOut(spanOf(track.operations)!, canvas.format.timeZone), 0, swatchOf)
  const rows = laneRows(chart, track)
  const bars = rows.flatMap((row) => row.bars)
  return stack([axis(chart), ...rows.map((row) => row.block(barHeight(STRIP_LINES))), legend(chart, [track], bars)])
}
