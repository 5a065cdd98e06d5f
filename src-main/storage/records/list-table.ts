import type { Statement } from 'better-sqlite3'
import type { Connection } from '../connection.ts'

type SqlRow = Record<string, unknown>

export interface ListShape {
  table: string
  /** The column that names the list's owner, where the table holds many lists. */
  owner?: string
  /** Each field's column is its name in snake case. */
  fields: Record<string, 'value' | 'json'>
}

export const columnOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** An ordered list in one SQL table. Items are told apart by their `key` or, if they have none, by position. */
export class ListTable<Item extends object> {
  private readonly fields: { name: keyof Item & string; column: string; isJson: boolean }[]
  private readonly isKeyed: boolean
  private readonly owner: string | undefined
  private readonly select: Statement
  private readonly upsert: Statement
  private readonly remove: Statement

  constructor(database: Connection, { table, owner, fields }: ListShape) {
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
