import { DAY, type Instant, type Seconds } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { periodsFrom, roundTimes, STEPS, wordingOf, type TimeAxis } from './time-axis.ts'
import type { TimeScale } from './time-scale.ts'

/** The room that labels need, where 1 is the least between two round times. */
const TICK_ROOM = 0.72
const DAY_ROOM = 1.4

/**
 * Like `timeAxis`, on a scale with folds. Nothing is written inside one: its end has the time at which work goes on,
 * and a day that begins in it begins there.
 */
export function foldedAxis(scale: TimeScale, mostTicks: number, format: Format): TimeAxis {
  const { from, to, folds, shareOf } = scale
  const foldOf = (instant: Instant): (typeof folds)[number] | undefined =>
    folds.find((fold) => fold.from <= instant && instant < fold.to)
  const startsOf = (step: Seconds): Instant[] => {
    const starts = roundTimes(from, to, step, format.timeZone).map((start) => foldOf(start)?.to ?? start)
    return [...new Set(starts)].filter((start) => start > from && start < to)
  }
  const isApart = (a: Instant, b: Instant): boolean => (shareOf(b) - shareOf(a)) * mostTicks >= TICK_ROOM

  const shortest = STEPS.findIndex((step) => scale.length / step <= mostTicks)
  const steps = STEPS.slice(shortest)
  const days = steps[0] <= DAY ? startsOf(DAY) : []
  // Hours are of use only under days that have room for their names.
  const hasHours = steps[0] < DAY && days.length * DAY_ROOM <= mostTicks
  const step = hasHours
    ? steps[0]
    : (steps.find((one) => one >= DAY && startsOf(one).length <= mostTicks) ?? steps.at(-1)!)

  function hours(): Instant[] {
    return [from, ...folds.map((fold) => fold.to)].flatMap((start, index) => {
      const end = folds[index]?.from ?? to
      if (end <= start) return []
      const round = roundTimes(start, end, step, format.timeZone).filter((time) => end === to || isApart(time, end))
      return index === 0 ? round : [start, ...round.filter((time) => time > start)]
    })
  }

  const ticks: Instant[] = []
  for (const tick of hasHours ? hours() : startsOf(step))
    if (ticks.length === 0 || isApart(ticks.at(-1)!, tick)) ticks.push(tick)
  const [tickText, period, periodText] = wordingOf(step, format)
  return {
    ticks: ticks.map((instant) => ({ instant, label: tickText(instant) })),
    periods: periodsFrom([from, ...(hasHours ? days : startsOf(period))], to, periodText),
  }
}
