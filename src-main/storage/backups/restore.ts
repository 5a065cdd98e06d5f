import { randomUUID } from 'node:crypto'
import { FaultError } from '../../messages/fault.ts'
import { closing, type Connection } from '../connection.ts'
import { openDatabase } from '../database.ts'
import { examine, identify } from '../inspection.ts'
import type { Migration } from '../migrations/migrations.ts'
import { EDITION, readEdition } from '../records/edition.ts'
import { Store } from '../records/store.ts'
import { meaningOf } from '../storage-fault.ts'

/** Checks the copy of a backup, brings it to the latest schema, and lets the caller try its records out. */
export function prepareCandidate(
  file: string,
  name: string,
  migrations: readonly Migration[],
  tryOut: (store: Store) => void,
): void {
  if (identify(file, migrations.length, name) !== 'ours') throw new FaultError('data-foreign', { file: name })
  const damaged = (cause: unknown): FaultError =>
    Object.assign(new FaultError('backup-damaged', { file: name }), { cause })
  const { damage } = examine(file, migrations.length, name)
  if (damage !== null) throw damaged(damage)
  try {
    closing(openDatabase(file, migrations), (database) => {
      for (const [table, columns] of schemaOf(migrations)) {
        if (columnsOf(database, table) !== columns) throw new Error(`${table} has other columns than its version`)
      }
      const store = new Store(database)
      tryOut(store)
      store.dropOrphans()
      store.writeSettings({ [EDITION]: { id: readEdition(database)?.id ?? randomUUID(), isCopy: true } })
    })
  } catch (error) {
    throw meaningOf(error) ? error : damaged(error)
  }
}

/**
 * Replaces every row by the candidate's in one transaction. No file is swapped, so a kill or a full disk leaves the
 * old data or the new, and nothing but rows comes in from a picked file.
 */
export function replaceContents(
  store: Store,
  candidate: string,
  migrations: readonly Migration[],
  keptSettings: Record<string, unknown>,
): void {
  const { database } = store
  const tables = [...schemaOf(migrations).keys()]
  database.prepare('ATTACH ? AS candidate').run(candidate)
  try {
    database.transaction(() => {
      database.pragma('defer_foreign_keys = ON')
      for (const table of tables) database.exec(`DELETE FROM main."${table}"`)
      for (const table of tables) database.exec(`INSERT INTO main."${table}" SELECT * FROM candidate."${table}"`)
      store.writeSettings(keptSettings)
    })()
  } finally {
    database.exec('DETACH candidate')
  }
}

/** Our tables with their columns. A table that someone has added to a file is neither checked nor copied. */
function schemaOf(migrations: readonly Migration[]): Map<string, string> {
  return closing(openDatabase(':memory:', migrations), (blank) => {
    const tables = blank.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all() as string[]
    return new Map(tables.map((table) => [table, columnsOf(blank, table)]))
  })
}

function columnsOf(database: Connection, table: string): string {
  return database.prepare('SELECT name FROM pragma_table_info(?)').pluck().all(table).join()
}
