import { FaultError } from '../../../messages/fault.ts'
import { MINUTE, type Seconds } from '../../calendar/time.ts'
import {
  subjectOf,
  withCells,
  type CellEdit,
  type ChangeoverCell,
  type ChangeoverTable,
} from '../../changeovers/changeover-table.ts'
import { allLabels, labelsInUse } from '../../changeovers/labels.ts'
import { NO_RULES, type Wildcard } from '../../changeovers/rules.ts'
import { timeSourceFinder } from '../../changeovers/time-source.ts'
import { mapChanged, type Draft } from '../../editing/draft.ts'
import { sameName } from '../../shop/names.ts'
import type { ChangeoverGroup } from './what-if.ts'

/** From here up, a time in whole minutes stays so. */
const LEAST_ROUNDED = 10 * MINUTE

type Shorten = <Cell extends ChangeoverCell>(cell: Cell) => Cell

/** Takes so many per cent off those changeovers, on every machine. What is forbidden stays so. */
export function withFasterChangeovers(draft: Draft, group: ChangeoverGroup, percent: number): Draft {
  const share = 1 - percent / 100
  const shorter = (time: Seconds): Seconds => {
    const step = time % MINUTE === 0 && time >= LEAST_ROUNDED ? MINUTE : 1
    return Math.round((time * share) / step) * step
  }
  const shorten: Shorten = (cell) => (typeof cell === 'number' ? (shorter(cell) as typeof cell) : cell)
  const isOfKind = (table: ChangeoverTable): boolean => subjectOf(table) === subjectOf(group)
  const tables = draft.shop.changeovers.filter(isOfKind)
  if (tables.length === 0) throw new FaultError('what-if-unknown', { name: group.attribute || group.to })
  const labels = [...labelsInUse(draft, group), ...tables.flatMap(({ rows }) => rows.map(({ label }) => label))]
  const stranger = [group.from, group.to].find((name) => name !== '' && !labels.some((one) => sameName(one, name)))
  if (stranger !== undefined) throw new FaultError('what-if-unknown', { name: stranger })

  const changeovers = mapChanged(draft.shop.changeovers, (table) => {
    if (!isOfKind(table)) return table
    return group.to === '' ? allShortened(table, shorten, share) : someShortened(table, group, labels, shorten)
  })
  return { ...draft, shop: { ...draft.shop, changeovers } }
}

function allShortened(table: ChangeoverTable, shorten: Shorten, share: number): ChangeoverTable {
  const { to, from, perUnit, scale, up, down } = table.rules
  const each = (wildcards: Wildcard[]): Wildcard[] => wildcards.map((one) => ({ ...one, value: shorten(one.value) }))
  return {
    ...table,
    fallback: shorten(table.fallback),
    rules: {
      to: each(to),
      from: each(from),
      perUnit: perUnit && perUnit * share,
      scale,
      up: shorten(up),
      down: shorten(down),
    },
    rows: table.rows.map((row) => ({ ...row, startup: shorten(row.startup), cells: row.cells.map(shorten) })),
  }
}

/** A time that a rule or the default gives to other pairs too is written as a cell of its own. */
function someShortened(
  table: ChangeoverTable,
  { from, to }: ChangeoverGroup,
  labels: readonly string[],
  shorten: Shorten,
): ChangeoverTable {
  const sourceOf = timeSourceFinder(table)
  const isWholeColumn = from === ''
  const edits = (isWholeColumn ? [null, ...allLabels(table, labels)] : [from]).flatMap((before): CellEdit | [] => {
    const source = sourceOf(before, to)
    const isByWildcard = isWholeColumn && source?.kind === 'to'
    return typeof source?.value === 'number' && !isByWildcard ? { from: before, to, value: shorten(source.value) } : []
  })
  if (table.mode === 'differs')
    return edits.length > 0 ? withCells({ ...table, mode: 'matrix', rows: [], rules: NO_RULES }, edits) : table
  const wildcards = mapChanged(table.rules.to, (one) =>
    isWholeColumn && sameName(one.label, to) ? { ...one, value: shorten(one.value) } : one,
  )
  return withCells({ ...table, rules: { ...table.rules, to: wildcards } }, edits)
}
