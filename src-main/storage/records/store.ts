import { newShop, type Shop } from '../../domain/shop/shop.ts'
import type { Connection } from '../connection.ts'
import { Archive } from '../frozen/archive.ts'
import { EDITION, newEdition, type Edition } from './edition.ts'
import { LazyList } from './lazy-list.ts'
import type { PlanRecord, Records, ScheduleRecord } from './records.ts'
import { tablesOf, type ShopRow, type Tables } from './tables.ts'

const NOTHING: Records = { shop: newShop(''), plans: [], schedules: new Map() }

/** Reads and writes records in one open database. */
export class Store {
  readonly database: Connection
  readonly archive: Archive
  private readonly tables: Tables

  constructor(database: Connection) {
    this.database = database
    this.archive = new Archive(database)
    this.tables = tablesOf(database)
  }

  /** Null for a database that was never written. */
  read(): Records | null {
    const { tables } = this
    const [header] = tables.shop.read()
    if (!header) return null
    const shop = newShop(header.timeZone, {
      combine: header.combine,
      toolKind: header.toolKind,
      priorityMeans: header.priorityMeans,
      rates: tables.rates.read(),
      tools: tables.tools.read(),
      setters: tables.setters.read(),
      colours: tables.colours.read(),
      machines: tables.machines.read(),
      products: tables.products.read(),
      shifts: tables.shifts.read(),
      downtime: tables.downtime.read(),
      changeovers: tables.changeovers
        .read()
        .map((table) => ({ ...table, rows: tables.changeoverRows.read(table.key) })),
    })
    const count = this.database.prepare('SELECT count(*) FROM orders WHERE plan_key = ?').pluck()
    const plans = tables.plans.read().map((plan) => ({
      ...plan,
      orderCount: count.get(plan.key) as number,
      orders: new LazyList(() => tables.orders.read(plan.key)),
      record: new LazyList(() => tables.record.read(plan.key)),
    }))
    return {
      shop,
      plans,
      schedules: new Map(plans.map(({ key }) => [key, new LazyList(() => this.readSchedules(key))])),
    }
  }

  /** Everything inside is stored whole or not at all. */
  atomically<Result>(write: () => Result): Result {
    return this.database.transaction(write)()
  }

  /** Stores the difference between what is stored and what should be. */
  write(stored: Records | null, after: Records, edition: Edition = newEdition()): void {
    if (stored === after) return
    const before = stored ?? NOTHING
    const { tables } = this
    const changedIn = <Item>(listOf: (plan: PlanRecord) => LazyList<Item>): [Item[], Item[], string][] => {
      const [old, next] = [before, after].map(({ plans }) => new Map(plans.map((plan) => [plan.key, listOf(plan)])))
      return changedLists(old, next)
    }
    // These are read before anything is written, since a plan that is removed takes its lists with it.
    const orders = changedIn((plan) => plan.orders)
    const entries = changedIn((plan) => plan.record)
    const schedules = changedLists(before.schedules, after.schedules)
    this.atomically(() => {
      if (before.shop !== after.shop) this.writeShop(before.shop, after.shop)
      tables.plans.write(before.plans, after.plans)
      for (const change of orders) tables.orders.write(...change)
      for (const change of entries) tables.record.write(...change)
      for (const change of schedules) tables.schedules.write(...change)
      this.writeSettings({ [EDITION]: edition })
    })
  }

  /** Frees the memory of every plan but one. The records must be those that are stored. */
  unloadAllBut({ plans, schedules }: Records, openPlan: string): void {
    for (const { key, orders, record } of plans) {
      if (key === openPlan) continue
      orders.unload(() => this.tables.orders.read(key))
      record.unload(() => this.tables.record.read(key))
    }
    for (const [key, list] of schedules) if (key !== openPlan) list.unload(() => this.readSchedules(key))
  }

  planKeyOf(scheduleKey: string): string | undefined {
    return this.database.prepare('SELECT plan_key FROM schedules WHERE key = ?').pluck().get(scheduleKey) as
      string | undefined
  }

  /** Drops what only an undo could have needed. Call it when there is no history. */
  dropOrphans(): void {
    this.atomically(() => {
      this.database.exec('DELETE FROM schedules WHERE plan_key NOT IN (SELECT key FROM plans)')
      this.archive.dropUnused()
    })
  }

  readSettings(): Record<string, unknown> {
    const select = this.database.prepare('SELECT name, value FROM settings WHERE name <> ?').raw()
    const rows = select.all(EDITION) as [string, string][]
    return Object.fromEntries(rows.map(([name, value]) => [name, JSON.parse(value)]))
  }

  writeSettings(settings: Record<string, unknown>): void {
    const upsert = this.database.prepare('INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)')
    this.atomically(() => {
      for (const [name, value] of Object.entries(settings)) upsert.run(name, JSON.stringify(value))
    })
  }

  private readSchedules(planKey: string): ScheduleRecord[] {
    return this.tables.schedules.read(planKey).map((schedule) => ({ ...schedule, planKey }))
  }

  private writeShop(before: Shop, after: Shop): void {
    const { tables } = this
    const { timeZone, combine, toolKind, priorityMeans } = after
    const header: ShopRow = { key: 'shop', timeZone, combine, toolKind, priorityMeans }
    tables.shop.write([], [header])
    tables.machines.write(before.machines, after.machines)
    tables.products.write(before.products, after.products)
    tables.rates.write(before.rates, after.rates)
    tables.shifts.write(before.shifts, after.shifts)
    tables.downtime.write(before.downtime, after.downtime)
    tables.tools.write(before.tools, after.tools)
    tables.setters.write(before.setters, after.setters)
    tables.colours.write(before.colours, after.colours)
    tables.changeovers.write(before.changeovers, after.changeovers)
    for (const table of after.changeovers) {
      const rows = before.changeovers.find(({ key }) => key === table.key)?.rows ?? []
      tables.changeoverRows.write(rows, table.rows, table.key)
    }
  }
}

/** Each owner whose list is another, with what it was and what it will be. */
function changedLists<Item>(
  before: ReadonlyMap<string, LazyList<Item>>,
  after: ReadonlyMap<string, LazyList<Item>>,
): [before: Item[], after: Item[], owner: string][] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((owner) => before.get(owner) !== after.get(owner))
    .map((owner) => [before.get(owner)?.hold() ?? [], after.get(owner)?.get() ?? [], owner])
}
