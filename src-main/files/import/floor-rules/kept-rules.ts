// Lots, washes and no-pause marks are mostly set in the application, and the office's lists know nothing of them.
import type { ListName } from '../../../domain/editing/draft.ts'
import type { Row } from '../../../domain/shop/row.ts'
import { isOptionalField } from '../../../parsing/fields.ts'

/** The row as the sheet has it, with the rules that it has no column for. */
export function withRulesKept(list: ListName, read: Row, old: Row, filled: readonly string[]): Row {
  const isKept = ([field]: [string, unknown]): boolean => isOptionalField(list, field) && !filled.includes(field)
  const kept = (fields: object): object => Object.fromEntries(Object.entries(fields).filter(isKept))
  return { ...read, ...kept(old), typed: { ...read.typed, ...kept(old.typed) } }
}
