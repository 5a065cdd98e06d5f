// The setters' rows add up, so a row that is imported again with another count must not stand beside the old one.
import { mostSetters } from '../../../domain/calendar/crew.ts'
import { contentOf } from '../../../domain/shop/row.ts'
import type { SetterShift } from '../../../domain/shop/shop.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import type { ImportMode, Reading } from '../reading.ts'

export const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]

function hoursOf({ days, from, to }: SetterShift): string {
  return `${days.join()} ${from} ${to}`
}

/** Under Add and Update, a row is known by its days and hours. */
export function mergedSetters(before: SetterShift[], read: SetterShift[], mode: ImportMode): SetterShift[] {
  const incoming = Map.groupBy(read, hoursOf)
  const present = Map.groupBy(before, hoursOf)
  const contentsOf = (rows: SetterShift[]): string => rows.map(contentOf).sort().join()
  const stays = (row: SetterShift): boolean => {
    const [old, stated] = [present, incoming].map((rows) => rows.get(hoursOf(row)))
    return old !== undefined && (!stated || mode === 'add' || contentsOf(old) === contentsOf(stated))
  }
  return [...before.filter(stays), ...read.filter((row) => !stays(row))]
}

/** Fills in what a sheet has no column for. */
export function completeSetters({ columns, rows, notes }: Reading): void {
  const lacks = (name: string): boolean => rows.length > 0 && columns.every(({ field }) => field !== name)
  if (lacks('count')) notes.push(fault('setters-one-a-row'))
  if (!lacks('days')) return
  notes.push(fault('setters-every-day'))
  for (const row of rows as SetterShift[]) row.days = EVERY_DAY
}

/** Null unless the file's rows and the shop's come to more at once than either has. */
export function crewGrowth(before: SetterShift[], read: SetterShift[], after: SetterShift[]): Fault | null {
  const [had, stated, count] = [before, read, after].map((setters) => mostSetters({ setters }))
  return count > Math.max(had, stated) ? fault('setters-add-up', { count }) : null
}
