import { randomUUID } from 'node:crypto'
import type { Connection } from '../connection.ts'

/** Its name among the settings, where a backup carries it along. */
export const EDITION = 'edition'

/** Names one state of the shop and its plans. Two files of the same edition hold the same work. */
export interface Edition {
  id: string
  /** A sample or a restored backup that has not been changed since. */
  isCopy: boolean
}

export function newEdition(): Edition {
  return { id: randomUUID(), isCopy: false }
}

/** Null for a file from before editions were kept. */
export function readEdition(database: Connection): Edition | null {
  const json = database.prepare('SELECT value FROM settings WHERE name = ?').pluck().get(EDITION)
  return json === undefined ? null : JSON.parse(json as string)
}
