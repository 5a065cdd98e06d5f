import type { ListName, Lists } from '@domain/editing/draft.ts'
import { sameName } from '@domain/shop/names.ts'
import type { Conventions } from '@parsing/cell.ts'
import { NEW_ROW } from '@parsing/fields.ts'
import { assignField } from '@parsing/set-field.ts'

export interface FieldWrite {
  row: number
  field: string
  text: string
}

/** The rows that these writes change, then those that they add past the end. A blank line adds nothing. */
export function writtenRows<List extends ListName>(
  list: List,
  rows: readonly Lists[List][],
  writes: readonly FieldWrite[],
  conventions: Conventions,
): Lists[List][] {
  const written = new Map<number, Lists[List]>()
  for (const { row, field, text } of writes) {
    if (row >= rows.length && text.trim() === '') continue
    if (!written.has(row)) written.set(row, rows[row] ? { ...rows[row] } : NEW_ROW[list]())
    assignField(list, written.get(row)!, field, text, conventions)
  }
  return [...written]
    .filter(([index, row]) => JSON.stringify(row) !== JSON.stringify(rows[index]))
    .sort(([one], [other]) => one - other)
    .map(([, row]) => row)
}

/** `white` becomes the `White` that is in use, unless it is typed over that very name to respell it. */
export function knownSpelling(text: string, before: string, known: readonly string[]): string {
  return sameName(text, before) ? text : (known.find((name) => sameName(name, text)) ?? text)
}
