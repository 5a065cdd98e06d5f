import {
  isTwin,
  labelPositions,
  withCells,
  withLabels,
  type CellEdit,
  type ChangeoverTable,
} from '../../../domain/changeovers/changeover-table.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import type { ImportMode } from '../reading.ts'

export function withTables(
  before: ChangeoverTable[],
  incoming: ChangeoverTable[],
  mode: ImportMode,
  isWholeShop: boolean,
): ChangeoverTable[] {
  const twinOf = (table: ChangeoverTable): ChangeoverTable | undefined => before.find((other) => isTwin(table, other))
  if (isWholeShop) return incoming.map((table) => ({ ...table, key: twinOf(table)?.key ?? table.key }))
  const changed = before.map((old) => {
    const table = incoming.find((other) => isTwin(other, old))
    if (!table) return old
    const fallback = mode === 'add' ? (old.fallback ?? table.fallback) : (table.fallback ?? old.fallback)
    if (mode === 'replace') return { ...table, key: old.key, fallback }
    const grown = withLabels(
      old,
      table.rows.map(({ label }) => label),
    )
    return {
      ...withCells(grown, cellEdits(table, mode === 'add' ? old : null)),
      fallback,
      mode: mode === 'add' ? old.mode : table.mode,
      needsSetter: (mode === 'add' ? old : table).needsSetter,
    }
  })
  return [...changed, ...incoming.filter((table) => !twinOf(table))]
}

/** The filled cells of a table, less those that `kept` has filled too. */
function cellEdits({ rows }: ChangeoverTable, kept: ChangeoverTable | null): CellEdit[] {
  const positions = kept ? labelPositions(kept) : new Map<string, number>()
  const keptAt = rows.map(({ label }) => positions.get(nameKey(label)) ?? -1)
  return rows.flatMap(({ label, startup, cells }, from) => {
    const keptRow = kept?.rows[keptAt[from]]
    const edits = cells.flatMap((value, to): CellEdit[] =>
      value === null || (keptRow?.cells[keptAt[to]] ?? null) !== null
        ? []
        : [{ from: label, to: rows[to].label, value }],
    )
    return startup === null || (keptRow?.startup ?? null) !== null
      ? edits
      : [{ from: null, to: label, value: startup }, ...edits]
  })
}
