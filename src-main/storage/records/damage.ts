import type { Connection } from '../connection.ts'
import { hasDamagedPart } from '../frozen/parts.ts'
import { SCHEMA_VERSION } from '../migrations/migrations.ts'
import { jsonColumns, tablesOf } from './tables.ts'

/** Queries that find nothing in a sound database. */
const IN_ANY_SCHEMA = {
  'a setting cannot be read': 'SELECT 1 FROM settings WHERE NOT json_valid(value)',
  'the shop or its plans are gone': 'SELECT 1 WHERE EXISTS (SELECT 1 FROM shop) <> EXISTS (SELECT 1 FROM plans)',
}
const IN_SCHEMA_1 = {
  'a schedule cannot be read': `SELECT 1 FROM schedules WHERE NOT json_valid(sequences) OR NOT json_valid(trace)
    OR input_key NOT IN (SELECT key FROM schedule_inputs WHERE json_valid(input))`,
}
const SINCE_SCHEMA_2 = {
  'a schedule has lost its content or its input': `SELECT 1 FROM schedules WHERE content_key NOT IN (SELECT key FROM parts)
    OR input_key NOT IN (SELECT key FROM schedule_inputs)`,
  'an input has lost a part': `SELECT 1 FROM schedule_inputs WHERE outline_key NOT IN (SELECT key FROM parts)
    OR EXISTS (SELECT 1 FROM json_each(part_keys) WHERE value NOT IN (SELECT key FROM parts))`,
}

/** SQLite has no checksums: damage inside a value shows only when the value is read. */
export function damagedRecord(database: Connection, version: number): string | null {
  // Preparing the statements throws if a table or a column is gone.
  if (version === SCHEMA_VERSION) tablesOf(database)
  const queries = { ...brokenJson(database), ...IN_ANY_SCHEMA, ...(version === 1 ? IN_SCHEMA_1 : SINCE_SCHEMA_2) }
  const [damage] = Object.entries(queries).find(([, query]) => database.prepare(query).get()) ?? []
  return damage ?? (version > 1 && hasDamagedPart(database) ? 'a part of a schedule fails its checksum' : null)
}

/** For those of today's columns that the database's version has. */
function brokenJson(database: Connection): Record<string, string> {
  const columnsIn = database.prepare('SELECT name FROM pragma_table_info(?)').pluck()
  const queries = jsonColumns().flatMap(([table, columns]) => {
    const present = columnsIn.all(table)
    const broken = columns.filter((column) => present.includes(column)).map((column) => `NOT json_valid("${column}")`)
    return broken.length > 0
      ? [[`a row of ${table} cannot be read`, `SELECT 1 FROM ${table} WHERE ${broken.join(' OR ')}`]]
      : []
  })
  return Object.fromEntries(queries)
}
