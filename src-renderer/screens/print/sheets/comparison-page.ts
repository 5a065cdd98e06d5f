import { lateInAnySchedule } from '@domain/questions/late/any-schedule/least-late.ts'
import { floorFiguresOf } from '@domain/schedule/floor/floor-figures.ts'
import { statusInList } from '@domain/titles/release-status.ts'
import type { Objective } from '@scheduling/problem.ts'
import { compareSchedules, type Comparison } from '../../compare/comparison.ts'
import { t as compareText } from '../../compare/texts.ts'
import { barHeight } from './chart/bars.ts'
import { axis, chartOf, type Chart } from './chart/chart.ts'
import { laneRows, nameColumn } from './chart/lanes.ts'
import { legend } from './chart/legend.ts'
import { swatchesOf } from './chart/swatches.ts'
import { flow, gap, paragraph, stack, type Block } from './layout/blocks.ts'
import { across, FONTS, OUTLINE, text } from './layout/marks.ts'
import { series, type Canvas, type PageContent } from './layout/page.ts'
import { layOutTable, type Column, type Table } from './layout/table.ts'
import { roundedOut } from './periods.ts'
import type { Subject } from './subject.ts'
import { t } from './texts.ts'
import { whatIfSections } from './what-if-sections.ts'
import { spanOf, tracksOf } from './work.ts'

const SPACE = 8
const CAPTION_HEIGHT = 15
/** Lines of text in a bar, the most first. */
const BAR_LINES = [3, 2, 1]
const NAME_LINES = 2
/** The figures that are several words, and may take two lines. */
const WORDY = ['finish', 'waitSeconds', 'bound', 'seconds']

/** The verdict, the figures, and the Gantts on one axis, on as many pages as it takes to name everything. */
export function comparisonPages(canvas: Canvas, subjects: readonly Subject[], objective: Objective): PageContent[] {
  const contenders = subjects.map(({ summary, label, view }) => ({
    ...summary,
    title: label.title,
    floor: floorFiguresOf(view),
    lateInAny: lateInAnySchedule(view),
  }))
  const comparison = compareSchedules(contenders, objective, canvas.format)
  const verdict = [
    ...comparison.sentences.map((sentence) => paragraph(canvas, sentence, FONTS.lead)),
    ...(comparison.inputsDiffer ? [paragraph(canvas, compareText('inputsDiffer'), FONTS.bold)] : []),
  ]
  const { heading, lines } = figures(canvas, comparison, subjects)
  const sections = [
    { heading: gap(0), rows: verdict },
    ...subjects.flatMap((subject) => whatIfSections(canvas, subject)),
    { heading: stack([gap(SPACE / 2), heading]), rows: lines },
  ]
  const tables = flow(sections, canvas.height).map(stack)
  const [under, ...further] = gantts(canvas, subjects, canvas.height - tables.at(-1)!.height - SPACE)
  const bodies = [...(under ? tables.with(-1, stack([tables.at(-1)!, gap(SPACE), under])) : tables), ...further]
  const base = canvas.type.shorten(comparison.titles[comparison.base], canvas.width / 6, FONTS.body)
  return series(t('comparison'), t('howToRead', { title: base }), bodies)
}

/** A row for each schedule, which takes less height than the screen's row for each figure. */
function figures(canvas: Canvas, { titles, rows }: Comparison, subjects: readonly Subject[]): Table<number> {
  // These two go under the name, since the figures need all the width there is.
  const [orders, aim] = ['orders', 'aim'].map((wanted) => rows.find(({ name }) => name === wanted)!)
  const names: Column<number> = {
    title: t('scheduleColumn'),
    cell(at) {
      const state = [markOf(canvas, subjects[at]), subjects[at].summary.outOfDate ? t('stale') : []].flat()
      return [
        [titles[at], FONTS.bold],
        [state.join(' · '), FONTS.small],
        [`${orders.label}: ${orders.cells[at].text} · ${aim.cells[at].text}`, FONTS.muted],
      ]
    },
  }
  const columns = rows
    .filter((row) => row !== orders && row !== aim)
    .map(({ name, label, cells }): Column<number> => ({
      title: label,
      weight: WORDY.includes(name) ? 1 : 0,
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

/** What goes in the room under the figures, if anything, and the further pages: as few as can be, with the tallest bars. */
function gantts(canvas: Canvas, subjects: readonly Subject[], firstRoom: number): [Block | null, ...Block[]] {
  const views = subjects.map(({ view }) => view)
  const tracks = views.map(tracksOf)
  const everyTrack = tracks.flat()
  const span = spanOf(everyTrack.flatMap(({ operations }) => operations))
  if (!span) return [null]
  const names = nameColumn(canvas, everyTrack, NAME_LINES)
  const chart = chartOf(canvas, roundedOut(span, canvas.format.timeZone), names.width, swatchesOf(canvas))
  const rows = tracks.map((shop) => shop.flatMap((track) => laneRows(chart, track, names)))
  const bars = rows.flat().flatMap((row) => row.bars)
  const [top, foot] = [axis(chart), legend(chart, everyTrack, bars)]
  const frame = top.height + foot.height

  const choices = BAR_LINES.map((lines) => {
    const sections = subjects.map((subject, index) => ({
      heading: caption(chart, subject),
      rows: rows[index].map((row) => row.block(barHeight(lines))),
    }))
    return flow(sections, canvas.height - frame, firstRoom - frame)
  })
  const [first, ...further] = choices.reduce((best, pages) => (pages.length < best.length ? pages : best))
  const framed = (blocks: Block[]): Block => stack([top, ...blocks, foot])
  return [first.length > 0 ? framed(first) : null, ...further.map(framed)]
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
