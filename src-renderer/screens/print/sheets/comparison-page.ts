import { floorFiguresOf } from '@domain/schedule/floor/floor-figures.ts'
import { statusInList } from '@domain/titles/release-status.ts'
import type { Objective } from '@scheduling/problem.ts'
import { compareSchedules, type Comparison } from '../../compare/comparison.ts'
import { t as compareText } from '../../compare/texts.ts'
import { barHeight } from './chart/bars.ts'
import { axis, chartOf, type Chart } from './chart/chart.ts'
import { laneRows, namesWidth, overviewRow } from './chart/lanes.ts'
import { legend } from './chart/legend.ts'
import { swatchesOf } from './chart/swatches.ts'
import { gap, pack, stack, type Block } from './layout/blocks.ts'
import { across, FONTS, OUTLINE, text, type Font } from './layout/marks.ts'
import { series, type Canvas, type PageContent } from './layout/page.ts'
import { layOutTable, type Column, type Paragraph, type Table } from './layout/table.ts'
import { roundedOut } from './periods.ts'
import type { Subject } from './subject.ts'
import { t } from './texts.ts'
import { spanOf, tracksOf } from './work.ts'

/** More do not fit on a page in type that can be read. */
export const MOST_COMPARED = 6

const SPACE = 8
const NAMES_SHARE = 0.19
const CAPTION_HEIGHT = 15
const MOST_SENTENCE_LINES = 2
const TALLEST_OVERVIEW = 28
const THINNEST_UNDER_FIGURES = 12
const THINNEST_OVERVIEW = 1

/** The one in force, and the latest of the others. */
export function thoseThatFit<One extends { key: string }>(oldestFirst: readonly One[], released: string | null): One[] {
  const kept = oldestFirst
    .toSorted((a, b) => Number(a.key === released) - Number(b.key === released))
    .slice(-MOST_COMPARED)
  return oldestFirst.filter((one) => kept.includes(one))
}

/** The verdict, the figures, and the Gantts on one axis: under them if they can be read there, else on the next page. */
export function comparisonPages(canvas: Canvas, subjects: readonly Subject[], objective: Objective): PageContent[] {
  const contenders = subjects.map(({ summary, label, view }) => ({
    ...summary,
    title: label.title,
    floor: floorFiguresOf(view),
  }))
  const comparison = compareSchedules(contenders, objective, canvas.format)
  const { heading, lines } = figures(canvas, comparison, subjects)
  const top = stack([
    ...comparison.sentences.slice(0, 2).map((sentence) => paragraph(canvas, sentence, FONTS.lead)),
    ...(comparison.inputsDiffer ? [paragraph(canvas, compareText('inputsDiffer'), FONTS.bold)] : []),
    gap(SPACE / 2),
    heading,
  ])
  const noRoom = paragraph(canvas, t('noRoomForGantts'), FONTS.muted)
  const room = canvas.height - top.height - SPACE - noRoom.height
  const tables = pack(lines, room, ({ height }) => height).map((shown) => stack([top, ...shown]))
  const last = stack([tables.at(-1)!, gap(SPACE)])
  const under = gantts(canvas, subjects, canvas.height - last.height, THINNEST_UNDER_FIGURES)
  const alone = under ? null : gantts(canvas, subjects, canvas.height, THINNEST_OVERVIEW)
  const base = canvas.type.shorten(comparison.titles[comparison.base], canvas.width / 6, FONTS.body)
  const bodies = alone ? [...tables, alone] : tables.with(-1, stack([last, under ?? noRoom]))
  return series(t('comparison'), t('howToRead', { title: base }), bodies)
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
function figures(canvas: Canvas, { titles, rows }: Comparison, subjects: readonly Subject[]): Table<number> {
  const lineOf = (words: string, font: Font, mostLines: number): Paragraph[] =>
    canvas.type.wrap(words, canvas.width * NAMES_SHARE, font, mostLines).map((line) => [line, font])
  // These two go under the name, since the figures need all the width there is.
  const [orders, aim] = ['orders', 'aim'].map((wanted) => rows.find(({ name }) => name === wanted)!)
  const names: Column<number> = {
    title: t('scheduleColumn'),
    weight: 0,
    cell(at) {
      const state = [markOf(canvas, subjects[at]), subjects[at].summary.outOfDate ? t('stale') : []].flat()
      return [
        ...lineOf(titles[at], FONTS.bold, 2),
        ...lineOf(state.join(' · '), FONTS.small, 2),
        ...lineOf(`${orders.label}: ${orders.cells[at].text} · ${aim.cells[at].text}`, FONTS.muted, 2),
      ]
    },
  }
  const columns = rows
    .filter((row) => row !== orders && row !== aim)
    .map(({ name, label, cells }): Column<number> => ({
      title: label,
      weight: name === 'bound' ? 1.6 : 1,
      cell: (at) => [
        [cells[at].text, cells[at].isBest ? FONTS.best : FONTS.small],
        [cells[at].difference, FONTS.muted],
      ],
    }))
  return layOutTable(canvas, [names, ...columns], [...titles.keys()])
}

function markOf({ format: { locale } }: Canvas, { label: { status } }: Subject): string {
  const words = statusInList(status, locale)
  return status.kind === 'draft' ? words.toLocaleUpperCase(locale) : words
}

/** With every order named if that fits; else as outlines, in rows as tall as there is room for; else null. */
function gantts(canvas: Canvas, subjects: readonly Subject[], room: number, thinnest: number): Block | null {
  const views = subjects.map(({ view }) => view)
  const tracks = views.map(tracksOf)
  const everyTrack = tracks.flat()
  const span = spanOf(everyTrack.flatMap(({ operations }) => operations))
  if (!span) return gap(0)
  const left = namesWidth(canvas, everyTrack)
  const chart = chartOf(canvas, roundedOut(span, canvas.format.timeZone), left, swatchesOf(canvas))
  const rows = tracks.map((shop) => shop.flatMap((track) => laneRows(chart, track)))
  const bars = rows.flat().flatMap((row) => row.bars)
  const figure = (rowsOf: (index: number) => Block[], foot: Block): Block =>
    stack([axis(chart), ...subjects.flatMap((subject, index) => [caption(chart, subject), ...rowsOf(index)]), foot])

  const fullLegend = legend(chart, everyTrack, bars)
  const named = [3, 2, 1]
    .map((lines) => figure((index) => rows[index].map((row) => row.block(barHeight(lines))), fullLegend))
    .find(({ height }) => height <= room)
  if (named) return named

  const foot = stack([fullLegend, gap(2), paragraph(canvas, t('notAllNamed'), FONTS.muted)])
  const rowHeight = Math.min(TALLEST_OVERVIEW, (room - figure(() => [], foot).height) / everyTrack.length)
  if (rowHeight < thinnest) return null
  return figure((index) => tracks[index].map((track) => overviewRow(chart, track, rowHeight)), foot)
}

/** The schedule's name, and its finish written where it falls. */
function caption({ canvas, right, xOf }: Chart, subject: Subject): Block {
  const { type, format } = canvas
  const { kpis } = subject.view
  const finish = t('ends', { time: format.dayTime(kpis.finish) })
  const name = `${type.shorten(subject.label.shortTitle, right / 2, FONTS.bold)} · ${markOf(canvas, subject)}`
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
