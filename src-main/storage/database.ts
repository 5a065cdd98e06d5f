import Database from 'better-sqlite3'
import { MIGRATIONS } from './migrations.ts'

export type Connection = Database.Database

/** "ChOv", in the file's header. It tells our databases from other programs'. */
export const APPLICATION_ID = 0x43684f76

/** Waiting blocks the window, so a program that holds the file is given only a moment. */
const BUSY_TIMEOUT_MS = 1000

/** Opens or creates a database at the latest schema version. It checks nothing: see `DataFile` for the user's own. */
export function openDatabase(file: string, migrations = MIGRATIONS): Connection {
  const database = new Database(file, { timeout: BUSY_TIMEOUT_MS })
  try {
    database.pragma('journal_mode = WAL')
    // In WAL mode only FULL syncs each commit, so that a confirmed edit survives a power cut.
    database.pragma('synchronous = FULL')
    // On macOS a plain sync stops at the drive's cache.
    database.pragma('fullfsync = ON')
    migrate(database, migrations)
    database.pragma('foreign_keys = ON')
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

export function versionOf(database: Connection): number {
  return database.pragma('user_version', { simple: true }) as number
}

export function closing<Result>(database: Connection, use: (database: Connection) => Result): Result {
  try {
    return use(database)
  } finally {
    database.close()
  }
}

/** All pending steps are one transaction, so a failure leaves a file that the older program still opens. */
function migrate(database: Connection, migrations: readonly string[]): void {
  const pending = migrations.slice(versionOf(database))
  if (pending.length === 0) return
  // With foreign keys on, a step that rebuilds a table would delete every row that refers to it.
  database.pragma('foreign_keys = OFF')
  database.transaction(() => {
    for (const step of pending) database.exec(step)
    const [broken] = database.pragma('foreign_key_check') as { table: string }[]
    if (broken) throw new Error(`rows of ${broken.table} would lose their owner`)
    database.pragma(`application_id = ${APPLICATION_ID}`)
    database.pragma(`user_version = ${migrations.length}`)
  })()
}
