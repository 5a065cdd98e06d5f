import { HOUR, type Instant } from '@domain/calendar/time.ts'
import { fault, type Outcome } from '@messages/fault.ts'
import { localeConventions } from '@parsing/cell.ts'
import { parseAmount, parsePercent } from '@parsing/numbers.ts'
import { latestReportable } from '../../app/floor-time.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import type { Boxes, Line } from './lines.ts'
import { t } from './texts.ts'
import { readTime, timeText } from './typed-time.ts'

/** Wide enough for an end anywhere from 4 hours before the start to 20 after it. */
const UNSCHEDULED_LENGTH = 8 * HOUR

interface BoxProps {
  shown: string
  guess: string
  read(text: string): Outcome<number>
}

export interface BoxReader {
  time(line: Line, values: Boxes, box: 'start' | 'end'): BoxProps
  made(line: Line, values: Boxes): BoxProps
  /** "of 300", or "%". */
  measure(line: Line): string
}

/** How a line's boxes are shown and read, in the list and in the dialog alike. */
export function useBoxes(): BoxReader {
  const [appearance, workspace] = [useAppearance(), useWorkspace()]
  const isPercent = ({ order, stay }: Line): boolean => (order ? !order.quantity : stay!.entries[0].outOf === null)
  const time = (instant: Instant | null): string =>
    instant === null ? '' : timeText(instant, appearance.format, workspace.plan.start)
  const amount = (value: number | null): string => (value === null ? '' : appearance.format.number(value, 3))
  return {
    time: (line, values, box) => ({
      shown: time(values[box]),
      guess: line.guessed[box] === null ? '' : appearance.format.weekdayTime(line.guessed[box]),
      read(text) {
        const { operation, guessed } = line
        const length = operation ? operation.end - operation.start : UNSCHEDULED_LENGTH
        const afterStart = box === 'end' && values.start !== null ? values.start + length : null
        const near = afterStart ?? operation?.[box] ?? guessed[box] ?? workspace.plan.start + 8 * HOUR
        const earliest = (box === 'end' ? values.start : null) ?? workspace.plan.start
        return readTime(text, appearance.format, near, [earliest, latestReportable(workspace.plan)])
      },
    }),
    made(line, values) {
      const { decimalMark } = localeConventions(appearance.region)
      const [shown, guess] = [values.made, line.guessed.made]
      if (!isPercent(line))
        return { shown: amount(shown), guess: amount(guess), read: (text) => parseAmount(text, decimalMark) }
      // A per cent is how far the order has got, with what it had before this line.
      const before = 100 - line.toMake
      return {
        shown: amount(shown === null ? null : before + shown),
        guess: amount(before + (guess ?? 0) || null),
        read(text) {
          const total = parsePercent(text, decimalMark)
          if (!total.ok) return total
          if (total.value >= before) return { ok: true, value: total.value - before }
          return { ok: false, fault: fault('percent-below-earlier', { percent: amount(before) }) }
        },
      }
    },
    measure: (line) => (isPercent(line) ? '%' : t('outOf', { size: amount(line.toMake) })),
  }
}
