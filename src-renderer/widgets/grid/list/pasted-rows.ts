import { nameKey } from '@domain/shop/names.ts'
import type { FieldWrite } from './list-writes.ts'

/**
 * Whole rows that are pasted over others, with names that the list has elsewhere, are that list in another order: as
 * renames they would hand each row's orders and tables to another. Each then goes to the row of its name, or to a new
 * one. Null for any other paste. `names` are the list's, by row.
 */
export function matchedByName(
  writes: readonly FieldWrite[],
  nameField: string,
  names: readonly string[],
): FieldWrite[] | null {
  const named = writes.filter(({ field }) => field === nameField)
  if (named.length === writes.length) return null
  const rows = new Map(names.map((name, row) => [nameKey(name), row] as const).reverse())
  rows.delete('')
  const isElsewhere = ({ row, text }: FieldWrite): boolean =>
    row < names.length && rows.has(nameKey(text)) && nameKey(text) !== nameKey(names[row])
  if (!named.some(isElsewhere)) return null

  const targets = new Map<number, number>()
  for (const { row, text } of named) {
    targets.set(row, rows.get(nameKey(text)) ?? names.length + row)
    // A name that comes twice makes a second row, which is marked.
    rows.delete(nameKey(text))
  }
  return writes.map((write) => ({ ...write, row: targets.get(write.row)! }))
}
