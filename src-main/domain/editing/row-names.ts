import { indexByName, nameKey, sameName } from '../shop/names.ts'
import { withoutTyped, type Row } from '../shop/row.ts'
import type { Draft } from './draft.ts'
import type { Renames } from './renames.ts'

type Named<Field extends string> = Row & Record<Field, string>

export interface NameChanges {
  renames: Renames
  /** The names whose rows are gone. */
  removed: string[]
}

/**
 * Gives each edited row its new name, unless that is blank or taken. Then the text waits in `typed`, marked, and the row
 * keeps the name by which others know it, so that nothing is lost or mixed up on the way from one name to another.
 */
export function settleNames<Field extends string, Kind extends Named<Field>>(
  before: readonly Kind[],
  after: readonly Kind[],
  field: Field,
): Kind[] {
  const earlier = new Map(before.map((row) => [row.key, row]))
  const wanted = new Map<Kind, string>()
  for (const row of after) {
    const old = earlier.get(row.key)?.[field]
    if (old === undefined) continue
    if (row[field] !== old) wanted.set(row, row[field])
    else if (old !== '' && field in row.typed) wanted.set(row, row.typed[field])
  }

  const waiting = new Set<Kind>()
  const nameOf = (row: Kind): string =>
    waiting.has(row) ? earlier.get(row.key)![field] : (wanted.get(row) ?? row[field])
  // A row that has to wait keeps its old name, which another may have wanted.
  for (let count = -1; count < waiting.size && wanted.size > 0;) {
    count = waiting.size
    const byName = Map.groupBy(after, (row) => nameKey(nameOf(row)))
    for (const [row, name] of wanted) {
      const isOwn = sameName(name, earlier.get(row.key)![field])
      if (!isOwn && (nameKey(name) === '' || (byName.get(nameKey(name))?.length ?? 0) > 1)) waiting.add(row)
    }
  }
  return after.map((row) => {
    if (!wanted.has(row)) return row
    const typed = waiting.has(row) ? { ...row.typed, [field]: wanted.get(row) } : withoutTyped(row, field)
    return { ...row, [field]: nameOf(row), typed }
  })
}

/** Of two namesakes, others refer to the first; if it is removed, to the second. */
export function nameChanges<Field extends string, Kind extends Named<Field>>(
  before: readonly Kind[],
  after: readonly Kind[],
  field: Field,
): NameChanges {
  const successors = new Map(after.map((row) => [row.key, row[field]]))
  const known = [...indexByName(before, (row) => row[field]).values()]
  const renames = known
    .map((row) => ({ from: row[field], to: successors.get(row.key) ?? row[field] }))
    .filter(({ from, to }) => from !== to)
  const [staying, taken] = [new Set(successors.values()), new Set(renames.map(({ to }) => to))].map(
    (names) => new Set([...names].map(nameKey)),
  )
  const removed = known
    .filter((row) => !successors.has(row.key))
    .map((row) => row[field])
    .filter((name) => !staying.has(nameKey(name)) || taken.has(nameKey(name)))
  return { renames, removed }
}

export function removedNames(list: 'machines' | 'products', { shop: before }: Draft, { shop: after }: Draft): string[] {
  return list === 'machines'
    ? nameChanges(before.machines, after.machines, 'name').removed
    : nameChanges(before.products, after.products, 'code').removed
}
