import type { Interval } from '@domain/calendar/calendar.ts'
import { wholeOrder } from '@domain/orders/lots.ts'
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
import type { TextSpace } from '../layout/typesetter.ts'
import { machineNamer } from '../machine-names.ts'
import { clipped, roundedOut } from '../periods.ts'
import { loadSummary } from '../summaries.ts'
import { t } from '../texts.ts'
import { spanOf, type Track } from '../work.ts'

const STRIP_LINES = 2
/** No strip is lower: its axis, its bars and a line of legend. */
const LOWEST_STRIP = 75
const SPACE_UNDER_STRIP = 4

/** For each machine that has work, its dispatch list; and on each page, a strip of Gantt of that page's orders. */
export function machinePages(
  canvas: Canvas,
  view: ScheduleView,
  tracks: readonly Track[],
  range: Interval | null,
  titleSpace: TextSpace,
): PageContent[] {
  const swatchOf = swatchesOf(canvas)
  const { heading, lines } = dispatchList(canvas, view, range)
  const linesByLane = Map.groupBy(lines, ({ row }) => row.operation.lane)
  const titleOf = machineNamer(canvas.type, [view], titleSpace)

  return tracks.flatMap((track) => {
    const { lane } = track
    const bodyOf = (shown: TableLine<Step>[]): Block => {
      const operations = [...new Set(shown.map(({ row }) => row.operation))]
      return stack([
        strip(canvas, { ...track, operations }, swatchOf, range),
        gap(SPACE_UNDER_STRIP),
        heading,
        ...shown,
      ])
    }
    const waiting = linesByLane.get(lane.index) ?? []
    const figures = loadSummary(canvas.format, view.kpis.machines[lane.index])
    const count = new Set(waiting.map(({ row }) => wholeOrder(row.operation.order).key)).size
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

    return series(titleOf(lane.machine.name), range ? t('inPart', { count, figures }) : figures, bodies)
  })
}

function strip(canvas: Canvas, track: Track, swatchOf: SwatchOf, range: Interval | null): Block {
  const chart = chartOf(
    canvas,
    clipped(roundedOut(spanOf(track.operations)!, canvas.format.timeZone), range),
    0,
    swatchOf,
  )
  const rows = laneRows(chart, track)
  const bars = rows.flatMap((row) => row.bars)
  return stack([axis(chart), ...rows.map((row) => row.block(barHeight(STRIP_LINES))), legend(chart, [track], bars)])
}
