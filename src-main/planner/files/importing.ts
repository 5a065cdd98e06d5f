// What an import does to the plans' records, once its sheets are read.
import { mapChanged, patched, withRows, type Draft } from '../../domain/editing/draft.ts'
import { orderKeyOf } from '../../domain/orders/lots.ts'
import { newOrder, successorOf, type Order } from '../../domain/orders/plan.ts'
import { applyReadings } from '../../files/import/merging/apply.ts'
import { chainOf, type Chain } from '../../files/import/confirmations/chain.ts'
import { startingAt, type Finished } from '../../files/import/import-session.ts'
import { withProgressKept } from '../../files/import/merging/order-progress.ts'
import { followImport } from '../../files/import/merging/removals.ts'
import { planOf, type Records } from '../../storage/records/records.ts'
import { draftOf, wholeDraftOf, withChange, withDraft, withTimeZone } from '../workspace/records.ts'
import { earlierPlans, withConfirmations, withMarksTaken } from '../workspace/reporting.ts'
import type { Workspace } from '../workspace/workspace.ts'

/** What confirmations come to, over all of a file's sheets. */
export interface ConfirmedEffect {
  days: (Chain['days'][number] & { count: number })[]
  /** The IDs of the orders that become done, and of those that were taken to be and are not. */
  done: string[]
  reopened: string[]
}

export function chainAround(records: Records, planKey: string): Chain {
  const plans = earlierPlans(records, planKey).toReversed()
  for (let plan = records.plans.find(({ key }) => key === planKey); plan; plan = successorOf(records.plans, plan.key))
    plans.push(plan)
  return chainOf(records.shop, plans.map(planOf), planKey)
}

export function withImport(workspace: Workspace, { readings, mode, start }: Finished): Records {
  const { records, draft } = workspace
  const result = applyReadings(startingAt(draft, start), readings, mode)
  const { timeZone } = result.shop
  // A whole shop may bring another time zone, which the earlier plans follow.
  const before = timeZone === draft.shop.timeZone ? records : withTimeZone(records, timeZone)
  const reports = readings.flatMap((reading) => reading.reports.map(({ report }) => report))
  const confirmed = new Set(reports.map(({ orderKey }) => orderKey))

  const keys = new Set(result.plan.orders.map(({ key }) => key))
  const isWholeShop = mode === 'replace' && readings.some(({ content }) => content === 'settings')
  const startsAfresh = isWholeShop && !result.plan.record.some(({ orderKey }) => keys.has(orderKeyOf(orderKey)))
  // The list's quantity done and the confirmations are the same work, so the list only adds what it has beyond them.
  const old = new Map(draft.plan.orders.map((order) => [order.key, order]))
  const orders = patched(result.plan.orders, ({ key }) =>
    confirmed.has(key) ? progressOf(old.get(key) ?? newOrder()) : {},
  )
  const plan = { ...result.plan, orders, ...(startsAfresh && { record: [] }) }

  const follow = (whole: Draft): Draft => followImport(draft, { ...whole, shop: result.shop, plan })
  const listed = withChange(before, wholeDraftOf(before, draft), follow)
  const marked = startsAfresh ? listed : withMarksTaken(workspace, before, listed)
  if (reports.length === 0) return marked
  const stated = result.plan.orders.filter((order, index) => order !== orders[index])
  return withProgressAdded(workspace, withConfirmations(workspace, marked, reports), stated)
}

function progressOf({ status, done, percentDone }: Order): Partial<Order> {
  return { status, done, percentDone }
}

function withProgressAdded(workspace: Workspace, records: Records, stated: Order[]): Records {
  if (stated.length === 0) return records
  const draft = draftOf(records, workspace.draft.plan.key)
  const byKey = new Map(stated.map((order) => [order.key, order]))
  const orders = mapChanged(draft.plan.orders, (order) =>
    byKey.has(order.key) ? withProgressKept({ ...order, ...progressOf(byKey.get(order.key)!) }, order) : order,
  )
  return withMarksTaken(workspace, records, withDraft(records, withRows(draft, 'orders', orders)))
}

/** Tries the import out, and stores nothing. */
export function confirmedEffect(workspace: Workspace, chain: Chain, trial: Finished): ConfirmedEffect {
  const rows = trial.readings.flatMap(({ reports }) => reports)
  const confirmed = new Set(rows.map(({ report }) => report.orderKey))
  const wasDone = new Set(chain.orders.filter((order) => order.isDone).map(({ key }) => key))
  const { orders } = chainAround(withImport(workspace, trial), workspace.draft.plan.key)
  const byDay = Map.groupBy(rows, ({ day }) => day)
  return {
    days: chain.days.flatMap((day, index) => (byDay.has(index) ? [{ ...day, count: byDay.get(index)!.length }] : [])),
    done: orders.filter(({ key, isDone }) => isDone && confirmed.has(key) && !wasDone.has(key)).map(({ id }) => id),
    reopened: orders.filter(({ key, isDone }) => !isDone && wasDone.has(key)).map(({ id }) => id),
  }
}
