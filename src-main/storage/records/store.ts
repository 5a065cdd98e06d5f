import type { Plan } from '../../domain/orders/plan.ts'
import type { Schedule, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { newShop, type Shop } from '../../domain/shop/shop.ts'
import type { Connection } from '../database.ts'
import { tablesOf, type ShopRow, type Tables } from './tables.ts'

/** All that the planner has entered or worked out, but for the schedules' frozen inputs, which are read on demand. */
export interface Records {
  shop: Shop
  plans: Plan[]
  schedules: Schedule[]
}

const NOTHING: Records = { shop: newShop(''), plans: [], schedules: [] }

/** Reads and writes records in one open database. */
export class Store {
  readonly database: Connection
  private readonly tables: Tables

  constructor(database: Connection) {
    this.database = database
    this.tables = tablesOf(database)
  }

  /** Null for a database that was never written. */
  read(): Records | null {
    const { tables } = this
    const [header] = tables.shop.read()
    if (!header) return null
    const shop = newShop(header.timeZone, {
      combine: header.combine,
      machines: tables.machines.read(),
      products: tables.products.read(),
      shifts: tables.shifts.read(),
      downtime: tables.downtime.read(),
      changeovers: tables.changeovers
        .read()
        .map((table) => ({ ...table, rows: tables.changeoverRows.read(table.key) })),
    })
    const plans = tables.plans.read().map((plan) => ({ ...plan, orders: tables.orders.read(plan.key) }))
    return { shop, plans, schedules: tables.schedules.read() }
  }

  /** Everything inside is stored whole or not at all. */
  atomically(write: () => void): void {
    this.database.transaction(write)()
  }

  /** Stores the difference between what is stored and what should be. */
  write(stored: Records | null, after: Records): void {
    const before = stored ?? NOTHING
    const { tables } = this
    this.atomically(() => {
      if (before.shop !== after.shop) this.writeShop(before.shop, after.shop)
      tables.plans.write(before.plans, after.plans)
      for (const plan of after.plans) {
        tables.orders.write(before.plans.find(({ key }) => key === plan.key)?.orders ?? [], plan.orders, plan.key)
      }
      tables.schedules.write(before.schedules, after.schedules)
    })
  }

  readInput(key: string): ScheduleInput {
    return JSON.parse(
      this.database.prepare('SELECT input FROM schedule_inputs WHERE key = ?').pluck().get(key) as string,
    )
  }

  writeInput(key: string, input: ScheduleInput): void {
    if (this.database.prepare('SELECT 1 FROM schedule_inputs WHERE key = ?').get(key)) return
    this.database.prepare('INSERT INTO schedule_inputs (key, input) VALUES (?, ?)').run(key, JSON.stringify(input))
  }

  /** Drops what only an undo could have needed. Call it when there is no history. */
  dropOrphans(): void {
    this.database.exec(`
      DELETE FROM schedules WHERE plan_key NOT IN (SELECT key FROM plans);
      DELETE FROM schedule_inputs WHERE key NOT IN (SELECT input_key FROM schedules);
      UPDATE schedules SET position = ranked.rank FROM
        (SELECT key, row_number() OVER (ORDER BY position) - 1 AS rank FROM schedules) AS ranked
        WHERE schedules.key = ranked.key AND position <> ranked.rank`)
  }

  readSettings(): Record<string, unknown> {
    const rows = this.database.prepare('SELECT name, value FROM settings').raw().all() as [string, string][]
    return Object.fromEntries(rows.map(([name, value]) => [name, JSON.parse(value)]))
  }

  writeSettings(settings: Record<string, unknown>): void {
    const upsert = this.database.prepare('INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)')
    this.atomically(() => {
      for (const [name, value] of Object.entries(settings)) upsert.run(name, JSON.stringify(value))
    })
  }

  private writeShop(before: Shop, after: Shop): void {
    const { tables } = this
    const header: ShopRow = { key: 'shop', timeZone: after.timeZone, combine: after.combine }
    tables.shop.write([], [header])
    tables.machines.write(before.machines, after.machines)
    tables.products.write(before.products, after.products)
    tables.shifts.write(before.shifts, after.shifts)
    tables.downtime.write(before.downtime, after.downtime)
    tables.changeovers.write(before.changeovers, after.changeovers)
    for (const table of after.changeovers) {
      const rows = before.changeovers.find(({ key }) => key === table.key)?.rows ?? []
      tables.changeoverRows.write(rows, table.rows, table.key)
    }
  }
}
