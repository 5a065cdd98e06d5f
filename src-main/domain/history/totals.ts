import type { Seconds } from '../calendar/time.ts'
import { sum } from '../sum.ts'
import type { DayFigures, Finished, Recorded } from './day-figures.ts'

export interface Comparison extends Recorded {
  planned: Seconds
}

export interface Totals {
  finished: Finished
  /** On the latest day. */
  overdue: number
  /** The closed days that have both a schedule and a record. Only they can be compared, below. */
  comparedDays: number
  setup: Comparison
  work: Comparison
  /** The share of all the recorded work that was reported; null if there is none. */
  reportedShare: number | null
}

export function totalsOf(days: readonly DayFigures[]): Totals {
  const records = days.flatMap(({ recorded }) => recorded ?? [])
  const compared = days.flatMap(({ isClosed, planned, recorded }) =>
    isClosed && planned && recorded ? { planned, recorded } : [],
  )
  const comparison = (figure: 'setup' | 'work'): Comparison => ({
    planned: sum(compared, ({ planned }) => planned[figure]),
    reported: sum(compared, ({ recorded }) => recorded[figure].reported),
    assumed: sum(compared, ({ recorded }) => recorded[figure].assumed),
  })
  const count = (figure: keyof Finished): number => sum(records, ({ finished }) => finished[figure])
  const allWork = sum(records, ({ work }) => wholeOf(work))
  return {
    finished: { orders: count('orders'), dated: count('dated'), onTime: count('onTime'), assumed: count('assumed') },
    overdue: days.at(-1)?.overdue ?? 0,
    comparedDays: compared.length,
    setup: comparison('setup'),
    work: comparison('work'),
    reportedShare: allWork > 0 ? sum(records, ({ work }) => work.reported) / allWork : null,
  }
}

export function wholeOf({ reported, assumed }: Recorded): Seconds {
  return reported + assumed
}

/** Null where no finished order can be judged. */
export function onTimeShare({ onTime, dated }: Finished): number | null {
  return dated > 0 ? onTime / dated : null
}
