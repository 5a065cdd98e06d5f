import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Objective } from '@scheduling/problem.ts'
import { compareSchedules, type Comparison } from '../../compare/comparison.ts'
import { t as compareText } from '../../compare/texts.ts'
import { barHeight } from './chart/bars.ts'
import { axis, chartOf, type Chart } from './chart/chart.ts'
import { laneRows, namesWidth, overviewRow } from './chart/lanes.ts'
import { legend } from './chart/legend.ts'
import { swatchesOf } from './chart/swatches.ts'
import { gap, stack, type Block } from './layout/blocks.ts'
import { across, FONTS, OUTLINE, text, type Font } from './layout/marks.ts'
import type { Canvas, Page } from './layout/page.ts'
import { layOutTable, type Column } from './layout/table.ts'
import { roundedOut } from './periods.ts'
import { t } from './texts.ts'
import { spanOf, tracksOf } from './work.ts'

/** More do not fit on a page in type that can be read. */
export const MOST_COMPARED = 6

const SPACE = 8
const CAPTION_HEIGHT = 15
const MOST_SENTENCE_LINES = 2
const TALLEST_OVERVIEW = 28
const THINNEST_OVERVIEW = 1

/** Always one page: the verdict, the figures, and the Gantts on one axis in whatever height is left. */
export function comparisonPage(
  canvas: Canvas,
  views: readonly ScheduleView[],
  objective: Objective,
): Pick<Page, 'title' | 'schedule' | 'summary' | 'body'> {
  const contenders = views.map(({ schedule, kpis }) => ({ ...schedule, kpis }))
  const comparison = compareSchedules(contenders, objective, canvas.format)
  const words = stack([
    ...comparison.sentences.slice(0, 2).map((sentence) => paragraph(canvas, sentence, FONTS.lead)),
    ...(comparison.inputsDiffer ? [paragraph(canvas, compareText('inputsDiffer'), FONTS.bold)] : []),
    gap(SPACE / 2),
    figures(canvas, comparison),
    gap(SPACE),
  ])
  return {
    title: t('comparison'),
    schedule: comparison.titles.join(', '),
    summary: t('howToRead', { title: canvas.type.shorten(comparison.titles[0], canvas.width / 6, FONTS.body) }),
    body: stack([words, gantts(canvas, views, comparison.titles, canvas.height - words.height)]),
  }
}

function paragraph({ type, width }: Canvas, words: string, font: Font): Block {
  const lines = type.wrap(words, width, font, MOST_SENTENCE_LINES)
  const pitch = font.size + 3
  return {
    height: lines.length * pitch,
    draw: () => lines.map((line, index) => text(line, 0, font.size + index * pitch - 2, font)),
  }
}

/** A row for each schedule, which takes less height than the screen's row for each figure. */
function figures(canvas: Canvas, { titles, rows }: Comparison): Block {
  const names: Column<number> = {
    title: t('scheduleColumn'),
    cell: (at) => [[canvas.type.shorten(titles[at], canvas.width / 6, FONTS.bold), FONTS.bold]],
  }
  const columns = rows.map(({ label, cells }): Column<number> => ({
    title: label,
    cell: (at) => [
      [cells[at].text, cells[at].isBest ? FONTS.best : FONTS.small],
      [cells[at].difference, FONTS.muted],
    ],
  }))
  const { heading, lines } = layOutTable(canvas, [names, ...columns], [...titles.keys()])
  return stack([heading, ...lines])
}

/** With every order named if that fits; else as outlines, in rows as tall as there is room for. */
function gantts(canvas: Canvas, views: readonly ScheduleView[], titles: readonly string[], room: number): Block {
  const tracks = views.map(tracksOf)
  const everyTrack = tracks.flat()
  const span = spanOf(everyTrack.flatMap(({ operations }) => operations))
  if (!span) return gap(0)
  const left = namesWidth(canvas, everyTrack)
  const chart = chartOf(canvas, roundedOut(span, canvas.format.timeZone), left, swatchesOf(views, canvas.lookOf))
  const rows = tracks.map((shop) => shop.flatMap((track) => laneRows(chart, track)))
  const bars = rows.flat().flatMap((row) => row.bars)
  const figure = (rowsOf: (index: number) => Block[], foot: Block): Block =>
    stack([
      axis(chart),
      ...views.flatMap((view, index) => [caption(chart, view, titles[index]), ...rowsOf(index)]),
      foot,
    ])

  const fullLegend = legend(chart, everyTrack, bars)
  const named = [3, 2, 1]
    .map((lines) => figure((index) => rows[index].map((row) => row.block(barHeight(lines))), fullLegend))
    .find(({ height }) => height <= room)
  if (named) return named

  const foot = stack([fullLegend, gap(2), paragraph(canvas, t('notAllNamed'), FONTS.muted)])
  const rowHeight = Math.min(TALLEST_OVERVIEW, (room - figure(() => [], foot).height) / everyTrack.length)
  if (rowHeight < THINNEST_OVERVIEW) return paragraph(canvas, t('noRoomForGantts'), FONTS.muted)
  return figure((index) => tracks[index].map((track) => overviewRow(chart, track, rowHeight)), foot)
}

/** The schedule's name, and its finish written where it falls. */
function caption({ canvas: { type, format }, right, xOf }: Chart, { kpis }: ScheduleView, title: string): Block {
  const finish = t('ends', { time: format.dayTime(kpis.finish) })
  const name = type.shorten(title, right / 2, FONTS.bold)
  const finishEnd = Math.max(
    Math.min(right, xOf(kpis.finish)),
    type.width(name, FONTS.bold) + SPACE + type.width(finish, FONTS.small),
  )
  const baseline = CAPTION_HEIGHT - 4
  return {
    height: CAPTION_HEIGHT,
    draw: () => [
      text(name, 0, baseline, FONTS.bold),
      text(finish, finishEnd, baseline, FONTS.small, 'end'),
      across(0, right, CAPTION_HEIGHT, OUTLINE),
    ],
  }
}
