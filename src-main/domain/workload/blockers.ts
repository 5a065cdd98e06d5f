import { fault, type Fault, type FaultCode } from '../../messages/fault.ts'
import type { ListName } from '../editing/draft.ts'
import {
  downtimeCheck,
  machineCheck,
  productGoneCheck,
  ratesCheck,
  setterCheck,
  shiftCheck,
  tableCheck,
  toolCheck,
  type RowCheck,
} from '../editing/row-faults.ts'
import { LIMITS, YEAR } from '../limits.ts'
import { isDone } from '../orders/plan.ts'
import type { Row } from '../shop/row.ts'
import { missingPairs, type MissingPair } from './missing-pairs.ts'
import type { Workload } from './workload.ts'

const PAIRS_COUNTED = 1001

/** Where something can be mended. */
export type Place = { list: ListName; key?: string; field?: string } | ({ list: 'changeovers' } & Partial<MissingPair>)

export interface Blocker {
  fault: Fault
  place: Place
}

/** What must be mended before any method can run. An order's own faults never block the others; a deleted product does. */
export function findBlockers(workload: Workload): Blocker[] {
  const { shop, plan } = workload.input
  const checkProduct = productGoneCheck(shop)
  const checkTable = tableCheck(shop)
  const blockers: Blocker[] = [
    ...rowBlockers('machines', 'in-machine-row', shop.machines, machineCheck(shop)),
    ...rowBlockers('rates', 'in-rates-row', shop.rates, ratesCheck(shop)),
    ...rowBlockers('shifts', 'in-shift-row', shop.shifts, shiftCheck(shop)),
    ...rowBlockers('downtime', 'in-downtime-row', shop.downtime, downtimeCheck(shop)),
    ...rowBlockers('setters', 'in-setter-row', shop.setters, setterCheck()),
    ...rowBlockers('tools', 'in-tool-row', shop.toolKind ? shop.tools : [], toolCheck(shop)),
    ...rowBlockers('orders', 'in-order-row', plan.orders, (order) => (isDone(order) ? {} : checkProduct(order))),
    ...shop.changeovers.flatMap((table): Blocker[] => {
      const cause = checkTable(table)
      return cause ? [{ fault: cause, place: { list: 'changeovers', table: table.key } }] : []
    }),
  ]
  if (shop.machines.length === 0) blockers.push({ fault: fault('no-machines'), place: { list: 'machines' } })
  if (plan.orders.length === 0) blockers.push({ fault: fault('no-orders'), place: { list: 'orders' } })
  if (workload.changeovers.longest() > LIMITS.changeoverSeconds) {
    const years = LIMITS.changeoverSeconds / YEAR
    blockers.push({ fault: fault('changeovers-too-long', { years }), place: { list: 'changeovers' } })
  }

  const [pair, ...others] = missingPairs(workload, PAIRS_COUNTED)
  if (pair) {
    const params = {
      from: pair.from ?? fault('start-up'),
      to: pair.to,
      others: others.length + (others.length + 1 === PAIRS_COUNTED ? '+' : ''),
    }
    blockers.push({
      fault: fault(others.length > 0 ? 'pairs-missing' : 'pair-missing', params),
      place: { list: 'changeovers', ...pair },
    })
  }
  return blockers
}

function rowBlockers<Kind extends Row>(
  list: ListName,
  code: FaultCode,
  rows: Kind[],
  check: RowCheck<Kind>,
): Blocker[] {
  return rows.flatMap((row, index) =>
    Object.entries(check(row))
      .slice(0, 1)
      .map(([field, cause]) => ({
        fault: fault(code, { row: index + 1, cause }),
        place: { list, key: row.key, field },
      })),
  )
}
