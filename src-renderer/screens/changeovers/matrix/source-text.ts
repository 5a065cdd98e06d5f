import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { numberInLabel } from '@domain/changeovers/rules.ts'
import type { TimeSource } from '@domain/changeovers/time-source.ts'
import type { Format } from '@domain/format.ts'
import { exactDurationText } from '../exact-duration.ts'
import { t } from '../texts.ts'
import type { Line } from './lines.ts'

/** The rule that gives a pair its time, in words. */
export function sourceText(
  kind: Exclude<TimeSource['kind'], 'cell'>,
  { fallback, rules }: ChangeoverTable,
  from: Line,
  to: Line,
  format: Format,
): string {
  if (kind !== 'difference') return t(`${kind}Source`, { from: from.label ?? '', to: to.label ?? '' })
  return t(fallback ? 'differenceSource' : 'bareDifferenceSource', {
    base: format.duration(fallback ?? 0),
    each: exactDurationText(rules.perUnit!, format),
    difference: format.number(Math.abs(numberInLabel(to.label!) - numberInLabel(from.label!)), 4),
  })
}
