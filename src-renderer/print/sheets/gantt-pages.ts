import type { Interval } from '@domain/calendar.ts'
import type { Format } from '@domain/format.ts'
import type { ScheduleView } from '@domain/schedule-view.ts'
import { barHeight } from './bars.ts'
import { packEvenly, stack, type Block } from './blocks.ts'
import { axis, chartOf } from './chart.ts'
import { laneRows, namesWidth } from './lanes.ts'
import { legend } from './legend.ts'
import type { Canvas, PageContent } from './page.ts'
import { periodsOf, type Paging } from './periods.ts'
import { loadSummary } from './summaries.ts'
import { swatchesOf } from './swatches.ts'
import { t } from './texts.ts'
import type { Track } from './work.ts'

/** Lines of text in a bar, the most first. */
const BAR_LINES = [4, 3, 2, 1]

/** The shop's Gantt: each period on as many pages as its machines need, with the tallest bars that add no page. */
export function ganttPages(
  canvas: Canvas,
  view: ScheduleView,
  tracks: readonly Track[],
  paging: Paging,
): PageContent[] {
  const swatchOf = swatchesOf([view], canvas.lookOf)
  const left = namesWidth(canvas, tracks)
  const summary = loadSummary(canvas.format, view.kpis)

  const periods = periodsOf(view.input.shop, view.timeline.start, tracks, paging).map((period) => {
    const chart = chartOf(canvas, period, left, swatchOf)
    const rows = tracks.flatMap((track) => laneRows(chart, track))
    const bars = rows.flatMap((row) => row.bars)
    const [top, bottom] = [axis(chart), legend(chart, tracks, bars)]
    const room = canvas.height - top.height - bottom.height

    return (lines: number): PageContent[] => {
      const sized = rows.map((row) => ({ isIdle: row.bars.length === 0, block: row.block(barHeight(lines)) }))
      return packEvenly(sized, room, ({ block }) => block.height)
        .filter((share) => share.some(({ isIdle }) => !isIdle))
        .map((share): Block => stack([top, ...share.map(({ block }) => block), bottom]))
        .map((body) => ({ title: t('gantt', { period: periodText(canvas.format, period) }), summary, body }))
    }
  })

  return BAR_LINES.map((lines) => periods.flatMap((pagesWith) => pagesWith(lines))).reduce((best, pages) =>
    pages.length < best.length ? pages : best,
  )
}

function periodText(format: Format, [from, to]: Interval): string {
  return format.date(from) === format.date(to - 1)
    ? `${format.day(from)}, ${format.time(from)}–${format.time(to).replace('00:00', '24:00')}`
    : `${format.dayTime(from)} – ${format.dayTime(to)}`
}
