import type Database from 'better-sqlite3'

export type Connection = Database.Database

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

/** For a connection that reads every page once: the usual cache would grow to 16 MB and gain it nothing. */
export function readingOnce(database: Connection): void {
  database.pragma('cache_size = -1000')
}
