import type { Format } from '@domain/format.ts'
import type { LateLine } from '@domain/questions/late/late-list.ts'
import { sum } from '@domain/sum.ts'
import { lateText } from './texts.ts'

/** "3 late orders · 14 h in all · 1 not scheduled" */
export function lateSummary(lines: readonly LateLine[], format: Format): string {
  const late = lines.flatMap(({ operation }) => operation ?? [])
  const time = format.duration(sum(late, ({ lateness }) => lateness))
  const unplanned = lines.length - late.length
  return [
    late.length > 0 || unplanned === 0 ? lateText('lateCount', { count: late.length }) : [],
    late.length > 1 ? lateText('inAll', { time }) : [],
    unplanned > 0 ? lateText('unplannedCount', { count: unplanned }) : [],
  ]
    .flat()
    .join(' · ')
}
