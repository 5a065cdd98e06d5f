// Printing only some hours of a schedule.
import type { Interval } from '@domain/calendar/calendar.ts'
import type { Format } from '@domain/format.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { gap, paragraph, stack } from './layout/blocks.ts'
import { FONTS } from './layout/marks.ts'
import type { Canvas, PageContent } from './layout/page.ts'
import type { Paragraph } from './layout/table.ts'
import { isSameDay } from './periods.ts'
import { t } from './texts.ts'
import { spanOf, type Track } from './work.ts'

/** Null if it leaves nothing out: such pages are the whole schedule's. */
export function partOf({ timeline }: ScheduleView, range: Interval | null): Interval | null {
  const span = spanOf(timeline.lanes.flat())
  return range && span && (range[0] > span[0] || range[1] < span[1]) ? range : null
}

export function rangeText(format: Format, [from, to]: Interval): string {
  return isSameDay(format, from, to - 1)
    ? `${format.day(from)}, ${format.time(from)}–${format.time(to).replace('00:00', '24:00')}`
    : `${format.dayTime(from)} – ${format.dayTime(to)}`
}

/** A line of a list keeps its own times and quantity, and says at which edges it passes the range. */
export function edgeNotes([start, end]: Interval, range: Interval | null): Paragraph[] {
  if (!range) return []
  return [
    [start < range[0] ? t('before') : '', FONTS.smallBold],
    [end > range[1] ? t('after') : '', FONTS.smallBold],
  ]
}

/** In place of pages that would be empty, so that their absence is not taken for a fault of the printer. */
export function emptyPage(canvas: Canvas, title: string, sentence: string): PageContent {
  return { title, summary: '', body: stack([gap(8), paragraph(canvas, sentence, FONTS.lead)]) }
}

/** Says when those machines do have work. None if they never have. */
export function noWorkPages(canvas: Canvas, tracks: readonly Track[]): PageContent[] {
  const span = spanOf(tracks.flatMap(({ operations }) => operations))
  if (!span) return []
  const [from, to] = span.map(canvas.format.dayTime)
  return [emptyPage(canvas, t('noWork'), t('workRuns', { from, to }))]
}
