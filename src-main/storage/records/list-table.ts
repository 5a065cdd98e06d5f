import type { Statement } from 'better-sqlite3'
import type { Connection } from '../database.ts'

type SqlRow = Record<string, unknown>

export interface ListShape<Item> {
  table: string
  /** The column that names the list's owner, where the table holds many lists. */
  owner?: string
  /** Each field's column is its name in snake case. */
  fields: Partial<Record<keyof NoInfer<Item> & string, 'value' | 'json'>>
}

const columnOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** An ordered list in one SQL table. Items are told apart by their `key` or, if they have none, by position. */
export class ListTable<Item extends object> {
  private readonly fields: { name: keyof Item & string; column: string; isJson: boolean }[]
  private readonly isKeyed: boolean
  private readonly owner: string | undefined
  private readonly select: Statement
  private readonly upsert: Statement
  private readonly remove: Statement
  private readonly findUnreadable: Statement

  constructor(database: Connection, { table, owner, fields }: ListShape<Item>) {
    this.owner = owner
    this.isKeyed = 'key' in fields
    this.fields = Object.entries(fields).map(([name, kind]) => ({
      name: name as keyof Item & string,
      column: columnOf(name),
      isJson: kind === 'json',
    }))
    const owners = owner ? [owner] : []
    const identity = [...owners, this.isKeyed ? 'key' : 'position']
    const columns = [...owners, 'position', ...this.fields.map(({ column }) => `"${column}"`)]
    this.select = database.prepare(`SELECT * FROM ${table} ${owner ? `WHERE ${owner} = ?` : ''} ORDER BY position`)
    this.upsert = database.prepare(
      `INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => '?')})
       ON CONFLICT (${identity}) DO UPDATE SET ${columns.map((column) => `${column} = excluded.${column}`)}`,
    )
    this.remove = database.prepare(
      `DELETE FROM ${table} WHERE ${identity.map((column) => `${column} = ?`).join(' AND ')}`,
    )
    const broken = this.fields.filter(({ isJson }) => isJson).map(({ column }) => `NOT json_valid("${column}")`)
    this.findUnreadable = database.prepare(`SELECT 1 FROM ${table} WHERE ${broken.join(' OR ') || 'FALSE'}`)
  }

  /** Whether `read` would succeed for every owner, found without building the items. */
  isReadable(): boolean {
    return this.findUnreadable.get() === undefined
  }

  read(ownerKey?: string): Item[] {
    return (this.select.all(...this.ownerValues(ownerKey)) as SqlRow[]).map((row) => {
      const item: SqlRow = {}
      for (const { name, column, isJson } of this.fields)
        item[name] = isJson ? JSON.parse(row[column] as string) : row[column]
      return item as Item
    })
  }

  /** Writes only what differs. Items are never changed in place, so identity tells. */
  write(before: readonly Item[], after: readonly Item[], ownerKey?: string): void {
    if (before === after) return
    const owners = this.ownerValues(ownerKey)
    const identityOf = (item: Item, position: number): unknown => (this.isKeyed ? (item as SqlRow).key : position)
    const remaining = new Set(after.map(identityOf))
    for (const identity of before.map(identityOf)) if (!remaining.has(identity)) this.remove.run(...owners, identity)
    after.forEach((item, position) => {
      if (item === before[position]) return
      const values = this.fields.map(({ name, isJson }) => (isJson ? JSON.stringify(item[name]) : item[name]))
      this.upsert.run(...owners, position, ...values)
    })
  }

  private ownerValues(ownerKey: string | undefined): unknown[] {
    return this.owner ? [ownerKey] : []
  }
}
