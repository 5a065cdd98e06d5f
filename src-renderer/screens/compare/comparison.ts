import type { Format } from '@domain/format.ts'
import type { Kpis } from '@domain/schedule/kpis.ts'
import type { ScheduleHeader } from '@domain/schedule/schedule.ts'
import type { Objective } from '@scheduling/problem.ts'
import { boundText, scheduleTitle } from '../../app/titles.ts'
import { kpiText, signed } from '../../widgets/gantt/kpi-texts.ts'
import { sentenceOf } from './sentence.ts'
import { t } from './texts.ts'

export type Contender = ScheduleHeader & { kpis: Kpis }

export interface ComparisonCell {
  text: string
  /** Against the first schedule; blank where there is none. */
  difference: string
  isBetter: boolean
  /** Never set in a row whose cells are all equal. */
  isBest: boolean
}

export interface ComparisonRow {
  label: string
  cells: ComparisonCell[]
}

export interface Comparison {
  /** One per schedule, and no two alike. */
  titles: string[]
  /** The position of the schedule that serves the objective best; the first of equals. */
  best: number
  /** It and its equals; nobody if all are equal. */
  winners: number[]
  /** The best against each of the others, in their order. */
  sentences: string[]
  rows: ComparisonRow[]
  inputsDiffer: boolean
}

type Figure = Exclude<keyof Kpis, 'machines' | 'orders' | 'runSeconds'>

export function compareSchedules(contenders: readonly Contender[], objective: Objective, format: Format): Comparison {
  const titles = distinctTitles(contenders, format)
  const best = contenders.indexOf(contenders.toSorted((a, b) => rank(a.kpis, b.kpis, objective))[0])
  const named = contenders.map(({ kpis }, index) => ({ title: titles[index], kpis }))
  const plainRow = (label: string, textOf: (contender: Contender) => string): ComparisonRow => ({
    label,
    cells: contenders.map((one) => ({ text: textOf(one), difference: '', isBetter: false, isBest: false })),
  })
  const kpis = contenders.map((one) => one.kpis)
  const equals = kpis.flatMap((one, index) => (rank(one, kpis[best], objective) === 0 ? [index] : []))
  return {
    titles,
    best,
    winners: equals.length < kpis.length ? equals : [],
    sentences: named.filter((_, index) => index !== best).map((other) => sentenceOf(named[best], other, format)),
    rows: [
      ...figuresOf(kpis).map((figure) => figureRow(figure, kpis, format)),
      plainRow(t('bound'), (one) => boundText(one, one.kpis.makespan, format)),
      plainRow(t('seconds'), (one) => secondsText(one, format)),
    ],
    inputsDiffer: new Set(contenders.map(({ fingerprint }) => fingerprint)).size > 1,
  }
}

/** Namesakes are told apart by when they were made, and failing that by a number. */
function distinctTitles(contenders: readonly Contender[], format: Format): string[] {
  const qualified = (titles: string[], qualifier: (index: number) => string | number): string[] =>
    titles.map((title, index) =>
      titles.indexOf(title) === titles.lastIndexOf(title) ? title : `${title} ${qualifier(index)}`,
    )
  const timed = qualified(contenders.map(scheduleTitle), (index) => format.time(contenders[index].createdAt))
  return qualified(timed, (index) => `(${index + 1})`)
}

function rank(a: Kpis, b: Kpis, objective: Objective): number {
  const lateness = a.weightedLateness - b.weightedLateness
  const first = a.unplanned - b.unplanned || (objective === 'tardiness' ? lateness : 0)
  return first || a.finish - b.finish || a.setupSeconds - b.setupSeconds || lateness
}

function figuresOf(all: readonly Kpis[]): Figure[] {
  const figures: Figure[] = ['finish', 'makespan', 'setupSeconds', 'changeovers', 'utilisation']
  if (all.some(({ onTimeShare }) => onTimeShare !== null)) figures.push('lateOrders', 'lateness', 'onTimeShare')
  if (all.some((kpis) => kpis.weightedLateness !== kpis.lateness)) figures.splice(-1, 0, 'weightedLateness')
  if (all.some(({ unplanned }) => unplanned > 0)) figures.push('unplanned')
  return figures
}

function figureRow(figure: Figure, all: readonly Kpis[], format: Format): ComparisonRow {
  const isShare = figure === 'utilisation' || figure === 'onTimeShare'
  const isCount = figure === 'changeovers' || figure === 'lateOrders' || figure === 'unplanned'
  const writeSize = isCount ? format.number : format.duration
  const write = figure === 'finish' ? format.dayTime : isShare ? (share: number) => format.percent(share, 1) : writeSize
  const writeDifference = isShare ? (size: number) => t('points', { size: format.number(size * 100, 1) }) : writeSize

  // Shares are compared as they are shown, so that two cells which read the same are marked the same.
  const values = all.map(({ [figure]: value }) => (isShare && value !== null ? Math.round(value * 1000) / 1000 : value))
  const known = values.filter((value) => value !== null)
  const best = isShare ? Math.max(...known) : Math.min(...known)
  return {
    label: kpiText(figure),
    cells: values.map((value) => {
      const difference = value === null || values[0] === null ? 0 : value - values[0]
      return {
        text: value === null ? '–' : write(value),
        difference: difference === 0 || figure === 'finish' ? '' : signed(difference, writeDifference),
        isBetter: isShare ? difference > 0 : difference < 0,
        isBest: value === best && known.some((other) => other !== best),
      }
    }),
  }
}

function secondsText({ seconds, edited, cancelled }: Contender, format: Format): string {
  if (edited) return t('byHand')
  const time =
    seconds < 0.1
      ? `< ${format.number(0.1)} s`
      : seconds < 60
        ? `${format.number(seconds, 1)} s`
        : format.duration(seconds)
  return cancelled ? t('cancelledAfter', { time }) : time
}
