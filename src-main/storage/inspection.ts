import { closeSync, existsSync, openSync, readSync } from 'node:fs'
import Database from 'better-sqlite3'
import { FaultError } from '../messages/fault.ts'
import { closing, readingOnce, versionOf, type Connection } from './connection.ts'
import { APPLICATION_ID } from './database.ts'
import { damagedRecord } from './records/damage.ts'
import { codeOf, meaningOf } from './storage-fault.ts'

const HEADER = { bytes: 100, magic: 'SQLite format 3\0', versionAt: 60, applicationAt: 68 }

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

/** Checks every page of a database of ours, and that every record can be read. */
export function examine(file: string, knownVersion: number, name = file): Finding {
  try {
    return closing(openToRead(file), (database) => {
      readingOnce(database)
      // The header lags behind a migration that is still in the write-ahead log.
      const version = versionOf(database)
      refuseNewer(version, knownVersion, name)
      if (version < 1) return { damage: 'it has no schema version' }
      const damage = damagedPage(database) ?? damagedRecord(database, version)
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
