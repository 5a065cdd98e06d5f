import { z } from 'zod'
import type { ChangeoverRow } from '../../domain/changeovers/changeover-table.ts'
import type { ScheduleContent, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Connection } from '../connection.ts'
import { meaningOf } from '../storage-fault.ts'
import { packContent, unpackContent } from './content-format.ts'
import { INPUT_VERSION, inputFormat, withoutBookkeeping } from './input-format.ts'
import { Parts } from './parts.ts'
import { SharedLists } from './shared-lists.ts'

const LARGE_TABLE_ROWS = 200

const labelOf = ({ label }: ChangeoverRow): string => label

/**
 * What never changes once it is written: the inputs that schedules were made from, and their contents. An input is an
 * outline in which each list is the keys of its parts, so inputs share all that did not change between them.
 */
export class Archive {
  private readonly database: Connection
  private readonly parts: Parts
  private readonly lists: SharedLists
  private readonly outline: z.ZodType<{ input: ScheduleInput }>

  constructor(database: Connection) {
    this.database = database
    this.parts = new Parts(database)
    this.lists = new SharedLists(this.parts)
    this.outline = z.object({
      version: z.literal(INPUT_VERSION),
      input: inputFormat((item) => z.array(z.string()).transform((keys) => this.lists.read(keys, item))),
    })
  }

  writeInput(key: string, { shop, plan, resume }: ScheduleInput): void {
    if (this.outlineKeyOf(key)) return
    const partKeys = new Set<string>()
    const keysOf = <Item>(items: Item[], nameOf: (item: Item) => string): string[] => {
      const keys = this.lists.write(items, nameOf)
      for (const each of keys) partKeys.add(each)
      return keys
    }
    const keysOfRows = (rows: { key: string }[]): string[] => keysOf(rows, (row) => row.key)
    const input = {
      shop: {
        ...shop,
        colours: undefined,
        machines: keysOfRows(shop.machines),
        products: keysOfRows(shop.products),
        rates: keysOfRows(shop.rates),
        shifts: keysOfRows(shop.shifts),
        downtime: keysOfRows(shop.downtime),
        tools: keysOfRows(shop.tools),
        setters: keysOfRows(shop.setters),
        changeovers: shop.changeovers.map((table) => ({ ...table, rows: keysOf(table.rows, labelOf) })),
      },
      plan: { ...withoutBookkeeping(plan), orders: keysOfRows(plan.orders) },
      resume: resume && { ...resume, kept: keysOf(resume.kept, ({ orderKey }) => orderKey) },
    }
    this.database
      .prepare('INSERT INTO schedule_inputs (key, outline_key, part_keys) VALUES (?, ?, ?)')
      .run(key, this.parts.write({ version: INPUT_VERSION, input }), JSON.stringify([...partKeys]))
  }

  /** Writes the slow part of an input a piece at a time, so that `writeInput` is quick later. */
  *writeLargeTables({ shop }: ScheduleInput): Generator<string, void> {
    for (const { rows } of shop.changeovers)
      if (rows.length >= LARGE_TABLE_ROWS) yield* this.lists.writeInSteps(rows, labelOf)
  }

  readInput(key: string): ScheduleInput {
    return validly(() => this.outline.parse(this.parts.read(this.outlineKeyOf(key) ?? '')).input)
  }

  /** Gives the content's key. */
  writeContent(content: ScheduleContent): string {
    return this.parts.write(packContent(content))
  }

  readContent(key: string): ScheduleContent {
    return validly(() => unpackContent(this.parts.read(key)))
  }

  /** Drops what no schedule refers to. An undo may need it, so call this only when there is no history. */
  dropUnused(): void {
    this.database.exec(`
      DELETE FROM schedule_inputs WHERE key NOT IN (SELECT input_key FROM schedules);
      DELETE FROM parts WHERE key NOT IN (
        SELECT content_key FROM schedules
        UNION SELECT outline_key FROM schedule_inputs
        UNION SELECT value FROM schedule_inputs, json_each(part_keys))`)
  }

  private outlineKeyOf(key: string): string | undefined {
    return this.database.prepare('SELECT outline_key FROM schedule_inputs WHERE key = ?').pluck().get(key) as
      string | undefined
  }
}

function validly<Value>(read: () => Value): Value {
  try {
    return read()
  } catch (error) {
    throw meaningOf(error) ? error : Object.assign(new FaultError('schedule-unreadable'), { cause: error })
  }
}
