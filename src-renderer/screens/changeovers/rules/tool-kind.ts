import { subjectOf, type LabelKind } from '@domain/changeovers/changeover-table.ts'
import type { Shop } from '@domain/shop/shop.ts'

export type ToolKind = { basis: 'family'; attribute: '' } | { basis: 'attribute'; attribute: string }

/**
 * The kind of tool whose tick a table shows. A shop has one kind, so once it is chosen only its own tables show it; if
 * it has none, all do, or it could never be unticked.
 */
export function toolKindOn({ toolKind, changeovers }: Shop, table: LabelKind): ToolKind | null {
  const { basis, attribute } = toolKind ?? table
  const isOwn = (other: LabelKind): boolean => subjectOf(other) === subjectOf({ basis, attribute })
  if (basis === 'order' || (!isOwn(table) && changeovers.some(isOwn))) return null
  return basis === 'family' ? { basis, attribute: '' } : { basis, attribute }
}
