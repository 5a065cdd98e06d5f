// What typing into a line's boxes reports.
import type { Instant } from '@domain/calendar/time.ts'
import type { RecordChange, Report } from '@domain/record/reports.ts'
import type { Boxes, Line } from './lines.ts'

export function entriesOf({ stay }: Line): string[] {
  return stay?.entries.map(({ key }) => key) ?? []
}

export function notStarted(line: Line): RecordChange {
  return { replaces: entriesOf(line), reports: [], notStarted: [line.order!.key] }
}

/** The schedule is assumed again in its place, as far as it has been for the rest. */
export function forgotten(line: Line): RecordChange {
  return { replaces: entriesOf(line), reports: [], notStarted: [] }
}

/**
 * An end says that the order is done, and a quantity short of it says that it is not, until Done is ticked. A quantity
 * of work under way is as of `now`, so that the rest can be assumed from there.
 */
export function changeBy(line: Line, typed: Partial<Boxes>, now: Instant, more: Partial<Report> = {}): RecordChange {
  const boxes = { ...line.given, ...typed }
  const isUnticked = typed.isDone === false
  const isWhole = boxes.made === null || boxes.made >= line.toMake
  if (isUnticked && isWhole) Object.assign(boxes, { made: null, end: null })
  else if (typed.end === null && typed.isDone === undefined && isWhole && line.given.end !== null)
    Object.assign(boxes, { made: null, isDone: false })
  else if (typed.isDone === undefined && typed.made !== undefined && !isWhole) boxes.isDone = false
  const { start, end, made } = boxes
  const isFinal = boxes.isDone || (end !== null && made === null)
  if (start === null && end === null && made === null && !isFinal && !more.setupStart)
    return isUnticked && (!line.given.isDone || (line.operation?.end ?? now) <= now)
      ? notStarted(line)
      : forgotten(line)

  // Work that the record has as over keeps its times, as far as the new ones leave room for them.
  const { guessed } = line
  const isInPlace = (more.machineKey ?? line.machineKey) === line.machineKey
  const isOver = isInPlace && guessed.end !== null && (isFinal || made !== null || end !== null)
  const isRunning = isInPlace && line.standing === 'running' && (start ?? guessed.start ?? Infinity) < now
  const isAsOfNow = isRunning && !isOver && end === null && (isFinal || made !== null)
  const recordedEnd = isOver && end === null && guessed.end! > (start ?? -Infinity) ? guessed.end : null
  const borrowedEnd = !isAsOfNow ? recordedEnd : isFinal || isWhole ? Math.min(now, expectedEnd(line, start)) : now
  const borrowedStart =
    start === null &&
    (isOver || isAsOfNow || end !== null) &&
    (guessed.start ?? Infinity) < (end ?? borrowedEnd ?? -Infinity)
      ? guessed.start
      : null
  const first = line.stay?.entries[0]
  const isSetupKept =
    first?.source === 'reported' ? (first.setupStart ?? Infinity) <= (start ?? -Infinity) : borrowedStart !== null
  const report: Report = {
    orderKey: line.order!.key,
    machineKey: line.machineKey,
    setupStart: isSetupKept ? first!.setupStart : null,
    start: start ?? borrowedStart,
    end: end ?? borrowedEnd,
    made,
    isFinal,
    isStopped: !isFinal && (end ?? recordedEnd) !== null,
    borrowed: [
      ...(borrowedStart === null ? [] : (['start'] as const)),
      ...(borrowedEnd === null ? [] : (['end'] as const)),
    ],
    ...more,
  }
  return { replaces: entriesOf(line), reports: [report], notStarted: [] }
}

/** Of a line that is running: as scheduled, or later if it began late or is known to have run on. */
function expectedEnd({ operation, stay, guessed }: Line, start: Instant | null): Instant {
  if (!operation) return Infinity
  const delay = Math.max(0, (start ?? guessed.start!) - operation.start)
  return Math.max(operation.end + delay, stay?.end ?? -Infinity)
}
