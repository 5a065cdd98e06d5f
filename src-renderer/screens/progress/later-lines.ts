import type { Instant } from '@domain/calendar/time.ts'
import type { Line } from './lines.ts'

const FEWEST_FOLDED = 3

/** Of each machine, what is scheduled after `until` and not heard of, but for the next order: it may have begun early. */
export function laterLines(lines: readonly Line[], until: Instant): Line[] {
  return [...Map.groupBy(lines, ({ machineKey }) => machineKey).values()].flatMap((own) => {
    const isLater = ({ stay, operation }: Line): boolean => !stay && (operation?.setupStart ?? -Infinity) >= until
    const later = own.filter(isLater).slice(1)
    return later.length >= FEWEST_FOLDED ? later : []
  })
}
