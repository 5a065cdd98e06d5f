import { merged, type Interval } from '../calendar/calendar.ts'
import type { Instant } from '../calendar/time.ts'
import { labelIn, type Setting } from '../changeovers/changeovers.ts'
import { indexByName, nameKey, sameName } from './names.ts'
import type { Shop } from './shop.ts'

/** Blank if it needs none. */
export function toolOf({ toolKind }: Shop, { family, attributes }: Omit<Setting, 'orderId'>): string {
  const name = toolKind ? labelIn(toolKind, { orderId: '', family, attributes }) : ''
  return name.trim() === '' ? '' : name
}

export function copiesFinder({ tools }: Shop): (tool: string) => number {
  const listed = indexByName(tools, ({ name }) => name)
  return (tool) => listed.get(nameKey(tool))?.copies ?? 1
}

/** When no copy of it is there, from that instant on: merged, and in order. */
export function absencesOf({ downtime }: Shop, tool: string, since: Instant): Interval[] {
  const stops = downtime.flatMap(({ from, to, tool: name }): Interval[] =>
    name !== '' && from !== null && sameName(name, tool) ? [[from, to ?? Infinity]] : [],
  )
  return merged(stops, since)
}
