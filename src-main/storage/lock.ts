import { truncateSync } from 'node:fs'
import Database from 'better-sqlite3'
import { FaultError } from '../messages/fault.ts'
import { meaningOf } from './storage-fault.ts'

/** Long enough for an instance that is closing, and for two that start together to settle who is first. */
const PATIENCE_MS = 500

/**
 * Claims a data file for this instance, and gives the function that releases it. The claim is an open transaction on
 * an empty database beside it: the system holds that lock and drops it with the process, so it is never stale.
 */
export function lockDataFile(file: string): () => void {
  const lockFile = `${file}.lock`
  const lock = new Database(lockFile, { timeout: PATIENCE_MS })
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE')
    return () => lock.close()
  } catch (error) {
    lock.close()
    if (meaningOf(error) === 'data-busy') throw new FaultError('data-in-use', { file })
    if (meaningOf(error) !== 'data-damaged') throw error
    truncateSync(lockFile)
    return lockDataFile(file)
  }
}
