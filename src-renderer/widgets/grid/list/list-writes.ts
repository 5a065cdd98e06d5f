import type { ListName, Lists } from '@domain/editing/draft.ts'
import { sameName } from '@domain/shop/names.ts'
import type { Conventions } from '@parsing/cell.ts'
import { NEW_ROW } from '@parsing/fields.ts'
import { assignField } from '@parsing/set-field.ts'
import type { CellWrite } from '../sheet.ts'

export interface FieldWrite extends Pick<CellWrite, 'row' | 'text' | 'isInherited'> {
  field: string
}

/** What a list knows of its rows beyond their cells. */
export interface RowRules<Kind> {
  inheritedText(row: Kind, field: string): string
  completed(row: Kind, before: Kind | undefined, texts: Record<string, string>): Kind
}

/** The rows that these writes change, then those that they add past the end. A blank line adds nothing. */
export function writtenRows<List extends ListName>(
  list: List,
  rows: readonly Lists[List][],
  writes: readonly FieldWrite[],
  conventions: Conventions,
  rules: RowRules<Lists[List]>,
): Lists[List][] {
  const meant = writes.filter(({ row, text }) => row < rows.length || text.trim() !== '')
  return [...Map.groupBy(meant, ({ row }) => row)]
    .sort(([one], [other]) => one - other)
    .flatMap(([index, cells]) => {
      const row = rows[index] ? { ...rows[index] } : NEW_ROW[list]()
      for (const { field, text, isInherited } of cells)
        assignField(list, row, field, isInherited ? '' : text, conventions)
      // A value that was inherited stays so where that shows the same. From the right, as a rate decides a duration.
      for (const { field, text, isInherited } of cells.toReversed())
        if (isInherited && rules.inheritedText(row, field) !== text) assignField(list, row, field, text, conventions)
      const whole = rules.completed(row, rows[index], Object.fromEntries(cells.map(({ field, text }) => [field, text])))
      return JSON.stringify(whole) === JSON.stringify(rows[index]) ? [] : [whole]
    })
}

/** `white` becomes the `White` that is in use, unless it is typed over that very name to respell it. */
export function knownSpelling(text: string, before: string, known: readonly string[]): string {
  return sameName(text, before) ? text : (known.find((name) => sameName(name, text)) ?? text)
}
