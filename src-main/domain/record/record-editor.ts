import type { Seconds } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { rounded, sizeOf } from '../orders/amounts.ts'
import { lotsIn } from '../orders/lots.ts'
import type { Order } from '../orders/plan.ts'
import { durationOn, recipeFinder, type Recipe } from '../orders/recipe.ts'
import type { OpeningProgress, TimedEntry, WorkEntry } from '../orders/work-entry.ts'
import { contentOf, newKey } from '../shop/row.ts'
import type { Machine } from '../shop/shop.ts'
import { isFinished, madeIn, openingOf, totalMade, withRecord } from './progress.ts'
import { inTurn, isOnMachine } from './stays.ts'

type Description = Pick<WorkEntry, 'orderId' | 'product' | 'family' | 'attributes' | 'due'>

const BLANK = { machineKey: '', setupStart: null, start: null, end: null, setupSeconds: 0, runSeconds: 0, made: 0 }

/** A plan's record while several entries are changed in turn. `result` gives the draft that follows from it. */
export class RecordEditor {
  readonly draft: Draft
  /** An order in lots is here as its lots. */
  readonly orders: Map<string, Order>
  readonly recipeOf: (order: Order) => Recipe
  private readonly byOrder: Map<string, WorkEntry[]>
  private readonly openings: Map<string, OpeningProgress>

  constructor(draft: Draft) {
    const { orders, record } = draft.plan
    this.draft = draft
    this.orders = new Map(lotsIn(draft.shop, orders).map((order) => [order.key, order]))
    this.recipeOf = recipeFinder(draft.shop)
    this.byOrder = Map.groupBy(record, ({ orderKey }) => orderKey)
    this.openings = new Map(record.map(({ orderKey, opening }) => [orderKey, opening]))
  }

  get entries(): WorkEntry[] {
    return [...this.byOrder.values()].flat()
  }

  of(orderKey: string): WorkEntry[] {
    return inTurn(this.byOrder.get(orderKey) ?? [])
  }

  on(machineKey: string): TimedEntry[] {
    return inTurn(this.entries.filter((entry) => entry.machineKey === machineKey).filter(isOnMachine))
  }

  opening(order: Order): OpeningProgress {
    return this.openings.get(order.key) ?? openingOf(order)
  }

  setOpening(orderKey: string, opening: OpeningProgress): void {
    this.openings.set(orderKey, opening)
    for (const entry of this.of(orderKey)) this.change(entry, { opening })
  }

  made(order: Order): number {
    return totalMade(order, this.opening(order), this.of(order.key))
  }

  left(order: Order): number {
    return Math.max(0, rounded(sizeOf(order) - this.made(order)))
  }

  isFinished(order: Order): boolean {
    return isFinished(order, this.opening(order), this.of(order.key))
  }

  /** How long that much of the order takes on the machine, by the tables. */
  secondsFor(order: Order, amount: number, machine: Machine): Seconds {
    return Math.round(((durationOn(this.recipeOf(order), machine) ?? 0) * amount) / sizeOf(order) / machine.speed)
  }

  /** Assumed work is counted in whole units. This is the part of the next one that its running time has made. */
  fraction(order: Order, machine: Machine): number {
    const assumed = this.of(order.key).filter((one) => one.source === 'assumed' && one.machineKey === machine.key)
    const unit = (durationOn(this.recipeOf(order), machine) ?? 0) / sizeOf(order) / machine.speed
    const rest = assumed.reduce((sum, entry) => sum + entry.runSeconds / unit - madeIn(entry, order), 0)
    return rest > 0 && rest < 1 ? rest : 0
  }

  add(order: Order, fields: Pick<WorkEntry, 'state' | 'source'> & Partial<WorkEntry>): WorkEntry {
    const own = {
      orderKey: order.key,
      outOf: order.quantity || null,
      opening: this.opening(order),
      toolCopy: null,
      setter: null,
    }
    const entry = { key: newKey(), ...BLANK, ...this.describe(order), ...own, ...fields }
    this.byOrder.set(order.key, [...(this.byOrder.get(order.key) ?? []), entry])
    return entry
  }

  change(entry: WorkEntry, fields: Partial<WorkEntry>): WorkEntry {
    const changed = { ...entry, ...fields }
    const entries = this.byOrder.get(entry.orderKey)!.map((one) => (one.key === entry.key ? changed : one))
    this.byOrder.set(entry.orderKey, entries)
    return changed
  }

  remove({ key, orderKey }: WorkEntry): void {
    this.byOrder.set(
      orderKey,
      this.byOrder.get(orderKey)!.filter((one) => one.key !== key),
    )
  }

  /** An entry that says what it said before is the same entry, so doing a thing twice changes nothing. */
  result(draft = this.draft): Draft {
    const { record: before } = draft.plan
    const unclaimed = Map.groupBy(before, contentOf)
    const keys = new Set<string>()
    const record = inTurn(this.entries).map((entry) => {
      const order = this.orders.get(entry.orderKey)
      const described = { ...entry, ...(order && this.describe(order)) }
      const same = unclaimed.get(contentOf(described))?.shift() ?? described
      const distinct = keys.has(same.key) ? { ...same, key: newKey() } : same
      keys.add(distinct.key)
      return distinct
    })
    const isSame = record.length === before.length && record.every((entry, index) => entry === before[index])
    return withRecord(draft, isSame ? before : record)
  }

  private describe(order: Order): Description {
    const { family, attributes } = this.recipeOf(order)
    return { orderId: order.id, product: order.product, family, attributes, due: order.due }
  }
}
