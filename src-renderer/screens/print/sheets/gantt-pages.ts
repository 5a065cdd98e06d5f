import type { Interval } from '@domain/calendar/calendar.ts'
import type { Format } from '@domain/format.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { barHeight } from './chart/bars.ts'
import { axis, chartOf, type Chart } from './chart/chart.ts'
import { laneRows, namesWidth } from './chart/lanes.ts'
import { legend } from './chart/legend.ts'
import { swatchesOf } from './chart/swatches.ts'
import { pack, packEvenly, stack, type Block } from './layout/blocks.ts'
import { series, type Canvas, type PageContent } from './layout/page.ts'
import { isSameDay, periodsOf, type Paging } from './periods.ts'
import { loadSummary } from './summaries.ts'
import { t } from './texts.ts'
import type { Track } from './work.ts'

/** Lines of text in a bar, the most first. */
const BAR_LINES = [5, 4, 3, 2, 1]

/** The shop's Gantt: each period on as many pages as its machines need. */
export function ganttPages(
  canvas: Canvas,
  view: ScheduleView,
  tracks: readonly Track[],
  paging: Paging,
): PageContent[] {
  const swatchOf = swatchesOf(canvas)
  const left = namesWidth(canvas, tracks)
  const isWhole = tracks.length === view.timeline.lanes.length
  const summary = t(isWhole ? 'inAll' : 'wholeShop', { figures: loadSummary(canvas.format, view.kpis) })
  return periodsOf(view.input.shop, view.timeline.start, tracks, paging).flatMap((period) => {
    const title = t('gantt', { period: periodText(canvas.format, period) })
    return series(title, summary, bodiesOf(chartOf(canvas, period, left, swatchOf), tracks))
  })
}

/** As few pages as the machines allow, with the tallest bars that add none. A page of idle machines is left out. */
function bodiesOf(chart: Chart, tracks: readonly Track[]): Block[] {
  const rows = tracks.flatMap((track) => laneRows(chart, track))
  const bars = rows.flatMap((row) => row.bars)
  const [top, bottom] = [axis(chart), legend(chart, tracks, bars)]
  const room = chart.canvas.height - top.height - bottom.height

  const choices = BAR_LINES.map((lines) => rows.map((row) => ({ ...row.block(barHeight(lines)), bars: row.bars })))
  const pageCounts = choices.map((blocks) => pack(blocks, room, ({ height }) => height).length)
  return packEvenly(choices[pageCounts.indexOf(Math.min(...pageCounts))], room, ({ height }) => height)
    .filter((share) => share.some((row) => row.bars.some(({ isIdle }) => !isIdle)))
    .map((share) => stack([top, ...share, bottom]))
}

function periodText(format: Format, [from, to]: Interval): string {
  return isSameDay(format, from, to - 1)
    ? `${format.day(from)}, ${format.time(from)}–${format.time(to).replace('00:00', '24:00')}`
    : `${format.dayTime(from)} – ${format.dayTime(to)}`
}
