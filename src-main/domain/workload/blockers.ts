import { fault, type Fault, type FaultCode } from '../../messages/fault.ts'
import type { MissingPair, SettingClass } from '../changeovers/changeovers.ts'
import type { ListName } from '../editing/draft.ts'
import { downtimeCheck, machineCheck, shiftCheck, type RowCheck } from '../editing/row-faults.ts'
import { LIMITS } from '../limits.ts'
import type { Row } from '../shop/row.ts'
import type { Workload } from './workload.ts'

const PAIRS_COUNTED = 1001

/** Where something can be mended. */
export type Place = { list: ListName; key?: string; field?: string } | ({ list: 'changeovers' } & MissingPair)

export interface Blocker {
  fault: Fault
  place: Place
}

/** What must be mended before any method can run. An order's own faults never block the others. */
export function findBlockers(workload: Workload): Blocker[] {
  const { shop, plan } = workload.input
  const blockers: Blocker[] = [
    ...rowBlockers('machines', 'in-machine-row', shop.machines, machineCheck(shop)),
    ...rowBlockers('shifts', 'in-shift-row', shop.shifts, shiftCheck(shop)),
    ...rowBlockers('downtime', 'in-downtime-row', shop.downtime, downtimeCheck(shop)),
  ]
  if (shop.machines.length === 0) blockers.push({ fault: fault('no-machines'), place: { list: 'machines' } })
  if (plan.orders.length === 0) blockers.push({ fault: fault('no-orders'), place: { list: 'orders' } })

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

/**
 * The pairs that these orders could need on a machine that can run both, and that no table states. Thousands of
 * products with no family lack millions of pairs, so only the first `most` are given: by default, a full table's.
 */
export function missingPairs(
  { lanes, tasks }: Workload,
  most = LIMITS.families * (LIMITS.families + 1),
): MissingPair[] {
  const numbers = new Map<SettingClass, number>()
  for (const { setting } of tasks.values()) if (!numbers.has(setting)) numbers.set(setting, numbers.size)

  const pairs: MissingPair[] = []
  const named = new Map<object, Uint8Array>()
  for (const changeovers of new Set(lanes.map((lane) => lane.changeovers))) {
    // Machines that can run the same classes need the same pairs, and most shops have one such group.
    const groups = new Map<string, { first: SettingClass[]; classes: SettingClass[] }>()
    for (const lane of lanes.filter((one) => one.changeovers === changeovers)) {
      const runnable = [...tasks.values()].filter((task) => task.runSeconds[lane.index] !== null)
      const classes = [...new Set(runnable.map((task) => task.setting))]
      const signature = classes.map((setting) => numbers.get(setting)).join()
      groups.set(signature, { classes, first: [...(groups.get(signature)?.first ?? []), lane.setting] })
    }
    for (const { first, classes } of groups.values()) {
      for (const pair of changeovers.missingPairs(first, classes, named)) if (pairs.push(pair) === most) return pairs
    }
  }
  return pairs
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
