import { shownDuration, type Format } from '@domain/format.ts'
import type { FloorFigures } from '@domain/schedule/floor/floor-figures.ts'
import { ordersKnown, ordersUnplaced, type Kpis } from '@domain/schedule/kpis.ts'
import { withoutWhatIfs } from '@domain/schedule/schedule.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import type { Objective } from '@scheduling/problem.ts'
import { boundText } from '../../app/bound-text.ts'
import { kpiText, signed } from '../../widgets/gantt/kpi-texts.ts'
import { t as runText } from '../dialogs/run/texts.ts'
import { lackSentence, quoted, sentenceOf } from './sentence.ts'
import { t } from './texts.ts'

/** The last two are missing until the schedule's operations have been read. `floor` is null in a shop with no such rules. */
export type Contender = ScheduleSummary & { title: string; floor?: FloorFigures | null; lateInAny?: number }

export interface ComparisonCell {
  text: string
  /** Against the base schedule; blank where there is none. */
  difference: string
  isBetter: boolean
  /** Never set in a row whose cells are all equal. */
  isBest: boolean
}

export interface ComparisonRow {
  name: Figure | 'orders' | 'onHold' | 'bound' | 'lateInAny' | 'aim' | 'seconds'
  label: string
  cells: ComparisonCell[]
}

export interface Comparison {
  titles: string[]
  /** The positions of those that lack no orders. */
  rivals: number[]
  /** The position of the schedule that differences are from: the first of them. */
  base: number
  /** Those that serve the objective best; nobody if all that lack no orders are equal. */
  winners: number[]
  /** The best against each of the others, in their order, and then what cannot be compared. */
  sentences: string[]
  rows: ComparisonRow[]
  inputsDiffer: boolean
}

type Figure = Exclude<keyof Kpis, 'machines' | 'orders' | 'onHold' | 'runSeconds'> | 'waitSeconds' | 'washes'

/** Fewer orders are finished sooner, so a schedule that lacks some of the plan's or of another's does not compete. */
export function compareSchedules(contenders: readonly Contender[], objective: Objective, format: Format): Comparison {
  const real = withoutWhatIfs(contenders)
  const most = Math.max(0, ...real.filter(({ missing }) => missing === 0).map(({ kpis }) => ordersAsked(kpis)))
  const lackOf = ({ kpis, missing }: Contender): number => missing || Math.max(0, most - ordersAsked(kpis))
  const rivals = contenders.filter((one) => lackOf(one) === 0)
  // A what-if's figures are set beside the others, but it was made for another shop and cannot be the best.
  const runners = withoutWhatIfs(rivals)
  const [best] = runners.toSorted((a, b) => rank(a.kpis, b.kpis, objective))
  const equals = runners.filter(({ kpis }) => rank(kpis, best.kpis, objective) === 0)
  const countOf = (one: Contender): string => {
    const count = format.number(ordersAsked(one.kpis))
    return lackOf(one) > 0
      ? t('countOf', { some: count, total: format.number(ordersAsked(one.kpis) + lackOf(one)) })
      : count
  }
  return {
    titles: contenders.map(({ title }) => title),
    rivals: rivals.map((one) => contenders.indexOf(one)),
    base: Math.max(0, contenders.indexOf(rivals[0])),
    winners: equals.length < runners.length ? equals.map((one) => contenders.indexOf(one)) : [],
    sentences: [
      ...runners.filter((other) => other !== best).map((other) => sentenceOf(quoted(best), quoted(other), format)),
      ...(rivals.length > 0
        ? contenders.filter((one) => lackOf(one) > 0).map((one) => lackSentence(quoted(one), lackOf(one)))
        : [t('allLack')]),
    ],
    rows: [
      plainRow('orders', t('orders'), contenders, countOf),
      ...(contenders.some(({ kpis }) => kpis.onHold > 0)
        ? [plainRow('onHold', kpiText('onHold'), contenders, ({ kpis }) => format.number(kpis.onHold))]
        : []),
      ...figuresOf(contenders).map((figure) => figureRow(figure, contenders, rivals, format)),
      plainRow('bound', t('bound'), contenders, (one) => boundText(one, one.kpis.makespan, lackOf(one), format)),
      ...(contenders.some(({ lateInAny }) => lateInAny)
        ? [
            plainRow('lateInAny', t('lateInAny'), contenders, ({ lateInAny }) =>
              lateInAny ? t('atLeast', { some: format.number(lateInAny) }) : '–',
            ),
          ]
        : []),
      plainRow('aim', runText('objective'), contenders, (one) => runText(one.objective)),
      plainRow('seconds', t('seconds'), contenders, (one) => secondsText(one, format)),
    ],
    inputsDiffer: new Set(runners.map(({ fingerprint }) => fingerprint)).size > 1,
  }
}

/** An order on hold is no part of the task. */
function ordersAsked(kpis: Kpis): number {
  return ordersKnown(kpis) - kpis.onHold
}

function rank(a: Kpis, b: Kpis, objective: Objective): number {
  const lateness = a.weightedLateness - b.weightedLateness
  const first = ordersUnplaced(a) - ordersUnplaced(b) || (objective === 'tardiness' ? lateness : 0)
  return first || a.finish - b.finish || a.setupSeconds - b.setupSeconds || lateness
}

function figuresOf(contenders: readonly Contender[]): Figure[] {
  const all = contenders.map(({ kpis }) => kpis)
  const ofFloor = (['waitSeconds', 'washes'] as const).filter((one) => contenders.some(({ floor }) => floor?.[one]))
  const figures: Figure[] = ['finish', 'makespan', 'setupSeconds', 'changeovers', ...ofFloor, 'utilisation']
  if (all.some(({ onTimeShare }) => onTimeShare !== null)) figures.push('lateOrders', 'lateness', 'onTimeShare')
  if (all.some((kpis) => kpis.weightedLateness !== kpis.lateness)) figures.splice(-1, 0, 'weightedLateness')
  if (all.some((kpis) => ordersUnplaced(kpis) > 0)) figures.push('unplanned')
  return figures
}

function plainRow(
  name: ComparisonRow['name'],
  label: string,
  all: readonly Contender[],
  textOf: (one: Contender) => string,
): ComparisonRow {
  return {
    name,
    label,
    cells: all.map((one) => ({ text: textOf(one), difference: '', isBetter: false, isBest: false })),
  }
}

function figureRow(
  figure: Figure,
  all: readonly Contender[],
  rivals: readonly Contender[],
  format: Format,
): ComparisonRow {
  const isShare = figure === 'utilisation' || figure === 'onTimeShare'
  const isCount = ['changeovers', 'washes', 'lateOrders', 'unplanned'].includes(figure)
  const writeSize = isCount ? format.number : format.duration
  const write = figure === 'finish' ? format.dayTime : isShare ? (share: number) => format.percent(share, 1) : writeSize
  const writeDifference = isShare ? (size: number) => t('points', { size: format.number(size * 100, 1) }) : writeSize

  // Figures are compared as they are shown, so that a difference is that of the cells, and equal cells are marked alike.
  const valueOf = ({ kpis, floor }: Contender): number | null => {
    if (figure === 'unplanned') return ordersUnplaced(kpis)
    const value = figure === 'waitSeconds' || figure === 'washes' ? (floor?.[figure] ?? null) : kpis[figure]
    if (value === null || isCount) return value
    return isShare ? Math.round(value * 1000) / 1000 : shownDuration(value)
  }
  // A replan counts its waits only from its own time, which is no gain.
  const starts = [...new Set(all.flatMap(({ floor }) => floor?.since ?? []))]
  if (figure === 'waitSeconds' && starts.length > 1) {
    const textOf = ({ floor }: Contender): string =>
      floor ? t('since', { figure: write(floor.waitSeconds), time: format.weekdayTime(floor.since) }) : '–'
    return plainRow(figure, kpiText(figure), all, textOf)
  }
  // Leaving orders unscheduled shortens every time too, and earns no star.
  const fewestLeftOut = Math.min(...rivals.map(({ kpis }) => ordersUnplaced(kpis)))
  const starred = rivals.filter(({ kpis }) => figure === 'unplanned' || ordersUnplaced(kpis) === fewestLeftOut)
  const known = starred.map(valueOf).filter((value) => value !== null)
  const best = isShare ? Math.max(...known) : Math.min(...known)
  return {
    name: figure,
    label: kpiText(figure),
    cells: all.map((one) => {
      const [value, base] = [valueOf(one), rivals.includes(one) ? valueOf(rivals[0]) : null]
      const difference = value === null || base === null ? 0 : value - base
      return {
        text: value === null ? '–' : write(value),
        difference: difference === 0 || figure === 'finish' ? '' : signed(difference, writeDifference),
        isBetter: isShare ? difference > 0 : difference < 0,
        isBest: starred.includes(one) && value === best && known.some((other) => other !== best),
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
