import { createHash } from 'node:crypto'
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Statement } from 'better-sqlite3'
import type { Connection } from '../connection.ts'

/** A large matrix takes four times as long at the usual level, for a tenth less. */
const QUICKLY_FROM_BYTES = 100_000

/** Compressed JSON values, each stored once under the hash of its content. They are never changed. */
export class Parts {
  private readonly find: Statement
  private readonly insert: Statement
  private readonly select: Statement

  constructor(database: Connection) {
    this.find = database.prepare('SELECT 1 FROM parts WHERE key = ?')
    this.insert = database.prepare('INSERT INTO parts (key, checksum, content) VALUES (?, ?, ?)')
    this.select = database.prepare('SELECT checksum, content FROM parts WHERE key = ?').raw()
  }

  has(key: string): boolean {
    return this.find.get(key) !== undefined
  }

  /** Gives the value's key. */
  write(value: unknown): string {
    const json = JSON.stringify(value)
    const key = createHash('sha256').update(json).digest('base64url').slice(0, 22)
    if (!this.has(key)) {
      const content = deflateRawSync(json, json.length > QUICKLY_FROM_BYTES ? { level: 1 } : {})
      this.insert.run(key, crc32(content), content)
    }
    return key
  }

  read(key: string): unknown {
    const [checksum, content] = (this.select.get(key) ?? []) as [number?, Buffer?]
    if (!content || crc32(content) !== checksum) throw new Error(`The part ${key} is missing or damaged.`)
    return JSON.parse(inflateRawSync(content).toString())
  }
}

export function hasDamagedPart(database: Connection): boolean {
  const rows = database.prepare('SELECT checksum, content FROM parts').raw().iterate() as Iterable<[number, Buffer]>
  for (const [checksum, content] of rows) if (crc32(content) !== checksum) return true
  return false
}
