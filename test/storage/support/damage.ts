import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import Database from 'better-sqlite3'
import { closing } from '../../../src-main/storage/connection.ts'

export function runSql(file: string, sql: string) {
  closing(new Database(file), (database) => database.exec(sql))
}

function overwrite(file: string, start: number, end: number) {
  writeFileSync(file, readFileSync(file).fill(0xa5, start, end))
}

/** Ways in which a closed database with orders in it goes bad. */
export const DAMAGE = {
  'a smashed header': (file: string) => overwrite(file, 0, 100),
  'a smashed schema': (file: string) => overwrite(file, 100, 4096),
  'a smashed page of orders'(file: string) {
    const page = closing(new Database(file), (database) =>
      database.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'orders'").pluck().get(),
    ) as number
    overwrite(file, (page - 1) * 4096, page * 4096)
  },
  'its end cut off': (file: string) => truncateSync(file, 3 * 4096 + 17),
  'a value that is no longer JSON': (file: string) => runSql(file, `UPDATE orders SET machines = '["M'`),
  'its version lost': (file: string) => runSql(file, 'PRAGMA user_version = 0'),
  'a table gone': (file: string) => runSql(file, 'DROP TABLE products'),
}
