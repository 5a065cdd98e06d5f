import Database from 'better-sqlite3'
import { versionOf, type Connection } from './connection.ts'
import { MIGRATIONS, type Migration } from './migrations/migrations.ts'

/** "ChOv", in the file's header. It tells our databases from other programs'. */
export const APPLICATION_ID = 0x43684f76

/** Waiting blocks the window, so a program that holds the file is given only a moment. */
const BUSY_TIMEOUT_MS = 1000
const MOST_FREE_SHARE = 0.25
const LEAST_FREE_PAGES = 256
const LOG_BYTES_KEPT = 8 * 1024 * 1024

/** Opens or creates a database at the latest schema version. It checks nothing: see `DataFile` for the user's own. */
export function openDatabase(file: string, migrations = MIGRATIONS): Connection {
  const database = new Database(file, { timeout: BUSY_TIMEOUT_MS })
  try {
    database.pragma('journal_mode = WAL')
    // In WAL mode only FULL syncs each commit, so that a confirmed edit survives a power cut.
    database.pragma('synchronous = FULL')
    // On macOS a plain sync stops at the drive's cache.
    database.pragma('fullfsync = ON')
    // Otherwise the log would stay as large as the largest action, a restore, until closing.
    database.pragma(`journal_size_limit = ${LOG_BYTES_KEPT}`)
    migrate(database, migrations)
    database.pragma('foreign_keys = ON')
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

/** Gives free pages back to the disk once they are much of the file. It needs room for a copy of the rest. */
export function shrink(database: Connection): void {
  const [free, all] = ['freelist_count', 'page_count'].map((name) => database.pragma(name, { simple: true }) as number)
  if (free > LEAST_FREE_PAGES && free > MOST_FREE_SHARE * all) database.exec('VACUUM; PRAGMA wal_checkpoint(TRUNCATE)')
}

/** For when the work in hand must not fail for want of room. */
export function shrinkIfRoom(database: Connection): void {
  try {
    shrink(database)
  } catch {
    // The file is as it was.
  }
}

/** All pending steps are one transaction, so a failure leaves a file that the older program still opens. */
function migrate(database: Connection, migrations: readonly Migration[]): void {
  const pending = migrations.slice(versionOf(database))
  if (pending.length === 0) return
  // With foreign keys on, a step that rebuilds a table would delete every row that refers to it.
  database.pragma('foreign_keys = OFF')
  database.transaction(() => {
    for (const step of pending) {
      if (typeof step === 'string') database.exec(step)
      else step(database)
    }
    const [broken] = database.pragma('foreign_key_check') as { table: string }[]
    if (broken) throw new Error(`rows of ${broken.table} would lose their owner`)
    database.pragma(`application_id = ${APPLICATION_ID}`)
    database.pragma(`user_version = ${migrations.length}`)
  })()
}
