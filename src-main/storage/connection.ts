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
