import {
  isTwin,
  labelPositions,
  withCells,
  withLabels,
  withRules,
  type CellEdit,
  type ChangeoverTable,
} from '../../../domain/changeovers/changeover-table.ts'
import { hasRules, WILDCARD_SIDES, withWildcards, type ChangeoverRules } from '../../../domain/changeovers/rules.ts'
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
    return mode === 'replace'
      ? { ...table, key: old.key, fallback: table.fallback ?? old.fallback }
      : merged(old, table, mode)
  })
  return [...changed, ...incoming.filter((table) => !twinOf(table))]
}

/** Where both state a time or a rule, `add` keeps the old one. */
export function merged(old: ChangeoverTable, table: ChangeoverTable, mode: 'add' | 'update'): ChangeoverTable {
  const [under, over] = mode === 'add' ? [table, old] : [old, table]
  const grown = withLabels(
    old,
    table.rows.map(({ label }) => label),
  )
  const filled = withCells(grown, cellEdits(table, mode === 'add' ? old : null))
  return {
    ...withRules(filled, overlaid(under.rules, over.rules)),
    fallback: over.fallback ?? under.fallback,
    mode: hasRules(table.rules) ? table.mode : over.mode,
    needsSetter: over.needsSetter,
  }
}

function overlaid(under: ChangeoverRules, over: ChangeoverRules): ChangeoverRules {
  const wildcards = WILDCARD_SIDES.flatMap((side) => over[side].map((wildcard) => ({ side, ...wildcard })))
  return {
    ...withWildcards(under, wildcards),
    perUnit: over.perUnit ?? under.perUnit,
    scale: over.scale.length > 0 ? over.scale : under.scale,
    up: over.up ?? under.up,
    down: over.down ?? under.down,
  }
}

export function hasCells({ rows }: ChangeoverTable): boolean {
  return rows.some(({ cells }) => cells.some((cell) => cell !== null))
}

/** Whether two tables state different kinds of thing, such as rules and their exceptions, and so can be one. */
export function areComplementary(a: ChangeoverTable, b: ChangeoverTable): boolean {
  const kindsIn = (table: ChangeoverTable): boolean[] => {
    const { to, from, perUnit, scale } = table.rules
    return [
      hasCells(table),
      table.fallback !== null,
      to.length > 0,
      from.length > 0,
      perUnit !== null,
      scale.length > 0,
    ]
  }
  const [ofA, ofB] = [a, b].map(kindsIn)
  return ofA.includes(true) && ofB.includes(true) && ofA.every((has, kind) => !has || !ofB[kind])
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
