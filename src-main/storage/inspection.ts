import { closeSync, existsSync, openSync, readSync } from 'node:fs'
import Database from 'better-sqlite3'
import { FaultError } from '../messages/fault.ts'
import { APPLICATION_ID, closing, versionOf, type Connection } from './database.ts'
import { tablesOf } from './records/tables.ts'
import { codeOf, meaningOf } from './storage-fault.ts'

const HEADER = { bytes: 100, magic: 'SQLite format 3\0', versionAt: 60, applicationAt: 68 }

/** Queries that find nothing in a sound database. */
const BROKEN_RECORDS: Record<string, string> = {
  'a setting cannot be read': 'SELECT 1 FROM settings WHERE NOT json_valid(value)',
  'the shop or its plans are gone': 'SELECT 1 WHERE EXISTS (SELECT 1 FROM shop) <> EXISTS (SELECT 1 FROM plans)',
  'the input of a schedule cannot be read':
    'SELECT 1 FROM schedules WHERE input_key NOT IN (SELECT key FROM schedule_inputs WHERE json_valid(input))',
}

export type Identity = 'ours' | 'nothing' | 'not-sqlite'

/**
 * Reads only the header, so that SQLite never opens what is not ours to open. Another program's database and a newer
 * version's are refused under the given name.
 */
export function identify(file: string, knownVersion: number, name = file): Identity {
  if (!existsSync(file)) return 'nothing'
  const header = Buffer.alloc(HEADER.bytes)
  const descriptor = openSync(file, 'r')
  let length: number
  try {
    length = readSync(descriptor, header)
  } finally {
    closeSync(descriptor)
  }
  if (length === 0) return 'nothing'
  if (length < HEADER.bytes || !header.toString('latin1').startsWith(HEADER.magic)) return 'not-sqlite'
  if (header.readInt32BE(HEADER.applicationAt) !== APPLICATION_ID) throw new FaultError('data-foreign', { file: name })
  refuseNewer(header.readInt32BE(HEADER.versionAt), knownVersion, name)
  return 'ours'
}

/** A connection that changes no byte, unless an interrupted write must be rolled back before anything can be read. */
export function openToRead(file: string): Connection {
  return new Database(file, { readonly: !existsSync(`${file}-journal`), fileMustExist: true })
}

export type Finding = { version: number; damage: null } | { damage: string }

/** Checks every page of a database of ours and, if it has the latest schema, that every record can be read. */
export function examine(file: string, knownVersion: number, name = file): Finding {
  try {
    return closing(openToRead(file), (database) => {
      // The header lags behind a migration that is still in the write-ahead log.
      const version = versionOf(database)
      refuseNewer(version, knownVersion, name)
      if (version < 1) return { damage: 'it has no schema version' }
      const damage = damagedPage(database) ?? (version === knownVersion ? damagedRecord(database) : null)
      return damage === null ? { version, damage } : { damage }
    })
  } catch (error) {
    // A plain SQLITE_ERROR here is a table, a column or a file format that is not there.
    if (codeOf(error) !== 'SQLITE_ERROR' && meaningOf(error) !== 'data-damaged') throw error
    return { damage: String(error) }
  }
}

function refuseNewer(version: number, known: number, file: string): void {
  if (version > known) throw new FaultError('data-newer', { file, version, known })
}

function damagedPage(database: Connection): string | null {
  const verdict = database.pragma('integrity_check(1)', { simple: true }) as string
  return verdict === 'ok' ? null : verdict
}

/** SQLite has no checksums: damage inside a value shows only when the value is read. */
function damagedRecord(database: Connection): string | null {
  const unreadable = Object.entries(tablesOf(database)).find(([, table]) => !table.isReadable())
  if (unreadable) return `a row of ${unreadable[0]} cannot be read`
  return Object.keys(BROKEN_RECORDS).find((damage) => database.prepare(BROKEN_RECORDS[damage]).get()) ?? null
}
