import { HOUR } from '../../calendar/time.ts'
import { isTwin, type ChangeoverTable, type TableSubject } from '../../changeovers/changeover-table.ts'
import type { Draft } from '../../editing/draft.ts'
import { editRows } from '../../editing/row-edits.ts'
import { editTable } from '../../editing/table-edits.ts'
import { newKey } from '../../shop/row.ts'
import type { Product } from '../../shop/shop.ts'
import type { Case, Verdict } from './verdict.ts'

/** A changeover's table need not exist yet: a machine that differs from the others gets its own. */
export type Target =
  | { kind: 'pair'; table: TableSubject; from: string; to: string }
  | { kind: 'default'; table: TableSubject; mode: ChangeoverTable['mode'] }
  | { kind: 'rate' | 'speed'; key: string; name: string }

export interface Correction {
  /** Names the target, whatever the values. */
  id: string
  target: Target
  /** Seconds, units an hour, or a speed. */
  stated: number
  proposed: number
  /** Oldest first. */
  cases: (Omit<Case, 'isIdle'> & { agrees: boolean })[]
}

export function casesOf({ cases, agreeing }: Verdict): Correction['cases'] {
  return cases.map((one) => {
    const { at, orderId, machine, seconds, stated } = one
    return { at, orderId, machine, seconds, stated, agrees: agreeing.includes(one) }
  })
}

export function withCorrection(draft: Draft, { target, proposed }: Correction): Draft {
  const { products, machines, changeovers } = draft.shop
  if ('key' in target) {
    const isIt = ({ key }: { key: string }): boolean => key === target.key
    return target.kind === 'rate'
      ? editRows(draft, 'products', [withRate(products.find(isIt)!, proposed)])
      : editRows(draft, 'machines', [{ ...machines.find(isIt)!, speed: proposed }])
  }
  const stored = changeovers.find((table) => isTwin(table, target.table))
  const [table, subject] = stored ? [stored.key, {}] : [newKey(), target.table]
  if (target.kind === 'default')
    return editTable(draft, { table, fields: { ...subject, mode: target.mode, fallback: proposed } })
  const cells = [{ from: target.from, to: target.to, value: proposed }]
  return editTable(draft, { table, fields: { ...subject, mode: 'matrix' }, cells })
}

/** A product that is timed by its cycle stays so. */
function withRate(product: Product, rate: number): Product {
  if (product.rate !== null) return { ...product, rate }
  return { ...product, cycleTime: Number(((HOUR * (product.cavities || 1)) / rate).toPrecision(4)) }
}
