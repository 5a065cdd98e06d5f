import type { Interval } from '@domain/calendar/calendar.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { barHeight } from './chart/bars.ts'
import { axis, chartOf, type Chart } from './chart/chart.ts'
import { laneRows, nameColumn, type NameColumn } from './chart/lanes.ts'
import { legend } from './chart/legend.ts'
import { swatchesOf } from './chart/swatches.ts'
import { pack, packEvenly, stack, type Block } from './layout/blocks.ts'
import { series, type Canvas, type PageContent } from './layout/page.ts'
import { periodsOf, type Paging } from './periods.ts'
import { rangeText } from './range.ts'
import { loadSummary } from './summaries.ts'
import { t } from './texts.ts'
import type { Track } from './work.ts'

/** Lines of text in a bar, the most first. */
const BAR_LINES = [5, 4, 3, 2, 1]
const NAME_LINES = 3

/** The shop's Gantt: each period on as many pages as its machines need. */
export function ganttPages(
  canvas: Canvas,
  view: ScheduleView,
  tracks: readonly Track[],
  paging: Paging,
  range: Interval | null,
): PageContent[] {
  const swatchOf = swatchesOf(canvas)
  const names = nameColumn(canvas, tracks, NAME_LINES)
  const isWhole = tracks.length === view.timeline.lanes.length
  const summary = t(isWhole ? 'inAll' : 'wholeShop', { figures: loadSummary(canvas.format, view.kpis) })
  return periodsOf(view.input.shop, view.timeline.start, tracks, paging, range).flatMap((period) => {
    const title = t('gantt', { period: rangeText(canvas.format, period) })
    const chart = { ...chartOf(canvas, period, names.width, swatchOf), namesTools: true }
    return series(title, summary, bodiesOf(chart, tracks, names))
  })
}

/** As few pages as the machines allow, with the tallest bars that add none. A page of idle machines is left out. */
function bodiesOf(chart: Chart, tracks: readonly Track[], names: NameColumn): Block[] {
  const rows = tracks.flatMap((track) => laneRows(chart, track, names))
  const bars = rows.flatMap((row) => row.bars)
  const [top, bottom] = [axis(chart), legend(chart, tracks, bars)]
  const room = chart.canvas.height - top.height - bottom.height

  const choices = BAR_LINES.map((lines) => rows.map((row) => ({ ...row.block(barHeight(lines)), bars: row.bars })))
  const pageCounts = choices.map((blocks) => pack(blocks, room, ({ height }) => height).length)
  return packEvenly(choices[pageCounts.indexOf(Math.min(...pageCounts))], room, ({ height }) => height)
    .filter((share) => share.some((row) => row.bars.some(({ isIdle }) => !isIdle)))
    .map((share) => stack([top, ...share, bottom]))
}
