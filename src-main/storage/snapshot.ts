import {
  chmodSync,
  closeSync,
  copyFileSync,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { FaultError } from '../messages/fault.ts'
import { closing } from './connection.ts'
import { openDatabase } from './database.ts'
import { removeFiles } from './database-files.ts'
import { examine, identify } from './inspection.ts'
import { SCHEMA_VERSION } from './migrations/migrations.ts'
import { Store } from './records/store.ts'
import { asStorageFault, codeOf, meaningOf } from './storage-fault.ts'

const ATTEMPTS = 10
const LOG_HEADER_BYTES = 32

/**
 * Reads a data file, which an application may be working on, through a temporary copy at the latest schema. SQLite
 * never opens the file itself: even a connection that only reads takes locks and leaves files beside it.
 */
export function readSnapshot<Result>(file: string, read: (store: Store) => Result): Result {
  if (identify(file, SCHEMA_VERSION) !== 'ours') throw new FaultError('data-foreign', { file })
  let copy = join(tmpdir(), 'data.db')
  let folder: string | undefined
  try {
    folder = mkdtempSync(join(tmpdir(), 'changeover-'))
    copy = join(folder, 'data.db')
    if (!copyAtRest(realpathSync(file), copy)) throw new FaultError('data-busy', { file })
    return readCopy(copy, file, read)
  } catch (error) {
    throw asStorageFault(error, copy)
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true })
  }
}

function readCopy<Result>(copy: string, file: string, read: (store: Store) => Result): Result {
  if (examine(copy, SCHEMA_VERSION, file).damage !== null) throw new FaultError('data-damaged', { file })
  try {
    return closing(openDatabase(copy), (database) => read(new Store(database)))
  } catch (error) {
    const meaning = meaningOf(error)
    if (error instanceof FaultError || (meaning && meaning !== 'data-damaged')) throw error
    throw new FaultError('data-damaged', { file })
  }
}

/**
 * A write that is only added to the log meanwhile does no harm, since SQLite ignores an unfinished one. If the file
 * itself is written or the log begins anew, the two copies may not fit together, and are made again.
 */
function copyAtRest(file: string, copy: string): boolean {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const before = stateOf(file)
    removeFiles(copy)
    for (const suffix of ['', '-wal', '-journal'])
      ifThere(() => {
        copyFileSync(file + suffix, copy + suffix)
        chmodSync(copy + suffix, 0o600)
      })
    if (stateOf(file) === before) return true
  }
  return false
}

function stateOf(file: string): string {
  const { size, mtimeNs } = statSync(file, { bigint: true })
  const logHeader = Buffer.alloc(LOG_HEADER_BYTES)
  ifThere(() => {
    const descriptor = openSync(`${file}-wal`, 'r')
    try {
      readSync(descriptor, logHeader)
    } finally {
      closeSync(descriptor)
    }
  })
  return `${size} ${mtimeNs} ${logHeader.toString('hex')}`
}

function ifThere(act: () => void): void {
  try {
    act()
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
  }
}
