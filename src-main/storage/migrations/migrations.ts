import type { Connection } from '../connection.ts'
import { SCHEMA_1 } from './schema-1.ts'
import { toSchema2 } from './schema-2.ts'
import { SCHEMA_3 } from './schema-3.ts'
import { SCHEMA_4 } from './schema-4.ts'
import { SCHEMA_5 } from './schema-5.ts'
import { SCHEMA_6 } from './schema-6.ts'

/** SQL, or a function where rows must be worked on. */
export type Migration = string | ((database: Connection) => void)

/**
 * Entry n takes a database from schema version n to n + 1. A released entry is never edited: a change is a new one,
 * with a fixture of the version before it. Times are whole seconds, instants UTC; lists and maps are JSON.
 */
export const MIGRATIONS: readonly Migration[] = [SCHEMA_1, toSchema2, SCHEMA_3, SCHEMA_4, SCHEMA_5, SCHEMA_6]

export const SCHEMA_VERSION = MIGRATIONS.length
