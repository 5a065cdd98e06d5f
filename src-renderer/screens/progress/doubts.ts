import type { Instant } from '@domain/calendar/time.ts'
import type { Line } from './lines.ts'

/** Reports that are taken as they are, but are more likely slips. */
export type Doubt = 'overlaps' | 'future' | 'excess' | 'outOfTurn'

/** Of what there was to make. */
const MOST_MADE = 1.25

export function doubtsOf(lines: readonly Line[], latest: Instant): Map<Line, Doubt> {
  const doubts = new Map<Line, Doubt>()
  for (const [machineKey, own] of Map.groupBy(lines, (line) => line.machineKey)) {
    let isAnyOpen = false
    for (const line of own) {
      const { given, guessed, standing } = line
      if (isAnyOpen && machineKey !== '' && given.isDone && guessed.end === null) doubts.set(line, 'outOfTurn')
      if ((given.made ?? 0) > MOST_MADE * line.toMake) doubts.set(line, 'excess')
      if ((given.end ?? given.start ?? -Infinity) > latest) doubts.set(line, 'future')
      isAnyOpen ||= line.isAssumed && (standing === 'running' || standing === 'setting-up')
    }
    const timed = own.filter(({ given }) => given.start !== null && machineKey !== '')
    let free = -Infinity
    for (const line of timed.sort((a, b) => a.given.start! - b.given.start!)) {
      if (line.given.start! < free) doubts.set(line, 'overlaps')
      free = Math.max(free, line.given.end ?? free)
    }
  }
  return doubts
}
