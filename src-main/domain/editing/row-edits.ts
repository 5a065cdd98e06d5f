import { nameKey } from '../shop/names.ts'
import type { Row } from '../shop/row.ts'
import { rowsOf, withRows, type Draft, type ListName, type Lists } from './draft.ts'
import { renameLabel, renameMachine, withoutMachine } from './renames.ts'

/**
 * Replaces the rows whose keys are known, appends the others and removes some.
 * Whatever refers to a renamed machine or order, or to a removed machine, follows.
 */
export function editRows<List extends ListName>(
  draft: Draft,
  list: List,
  put: readonly Lists[List][],
  remove: readonly string[] = [],
): Draft {
  const rows = new Map(rowsOf(draft, list).map((row) => [row.key, row]))
  for (const row of put) rows.set(row.key, row)
  for (const key of remove) rows.delete(key)
  let edited = withRows(draft, list, [...rows.values()])

  if (list === 'machines') {
    for (const [from, to] of namesGone(draft.shop.machines, edited.shop.machines, (machine) => machine.name)) {
      edited = to === null ? withoutMachine(edited, from) : renameMachine(edited, from, to)
    }
  } else if (list === 'orders' && draft.shop.changeovers.some((table) => table.basis === 'order')) {
    for (const [from, to] of namesGone(draft.plan.orders, edited.plan.orders, (order) => order.id)) {
      if (to !== null) edited = renameLabel(edited, { basis: 'order', attribute: '' }, from, to)
    }
  }
  return edited
}

/** The names that an edit took out of use, each with its row's new name, or null if the row went too. */
function namesGone<Kind extends Row>(
  before: readonly Kind[],
  after: readonly Kind[],
  nameOf: (row: Kind) => string,
): [string, string | null][] {
  const keysOf = (rows: readonly Kind[]): Set<string> => new Set(['', ...rows.map((row) => nameKey(nameOf(row)))])
  const [oldNames, newNames] = [keysOf(before), keysOf(after)]
  const successors = new Map(after.map((row) => [row.key, nameOf(row)]))
  return before.flatMap((row): [string, string | null][] => {
    const successor = successors.get(row.key) ?? null
    if (newNames.has(nameKey(nameOf(row))) || (successor !== null && oldNames.has(nameKey(successor)))) return []
    return [[nameOf(row), successor]]
  })
}
