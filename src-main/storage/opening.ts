import { accessSync, constants, existsSync, lstatSync, realpathSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { FaultError } from '../messages/fault.ts'
import type { Backups } from './backups/backups.ts'
import { setAside } from './backups/recovery.ts'
import { isAsClosed } from './clean-close.ts'
import { closing, versionOf, type Connection } from './connection.ts'
import { openDatabase, shrinkIfRoom } from './database.ts'
import { ensureFolder, hasFiles, publish, removeFiles } from './database-files.ts'
import type { ErrorLog } from './error-log.ts'
import { examine, identify, openToRead, type Finding } from './inspection.ts'
import type { Migration } from './migrations/migrations.ts'
import { meaningOf } from './storage-fault.ts'

/** Refuses what is not ours to write, before anything is put beside it. Gives the file's path without links. */
export function admit(path: string, knownVersion: number): string {
  // A link to a drive that is away must fail here, not be replaced by an empty shop.
  const file = lstatSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : path
  // A workbook named by mistake is no damaged database.
  const isMeantAsData = extname(file) === '.db' || existsSync(`${file}.lock`)
  if (identify(file, knownVersion) === 'not-sqlite' && !isMeantAsData) throw new FaultError('data-foreign', { file })
  ensureFolder(dirname(file))
  // SQLite would open a protected file without a word, and fail at the first edit.
  for (const place of [dirname(file), file, `${file}.lock`]) if (existsSync(place)) accessSync(place, constants.W_OK)
  return file
}

/** Opens a locked data file as it is, upgraded after a backup, or anew once what was there is set aside. */
export async function openOrRecover(
  file: string,
  backups: Backups,
  migrations: readonly Migration[],
  log: ErrorLog,
): Promise<{ database: Connection; isNew: boolean }> {
  const finding = findingOf(file, migrations.length)
  if (finding?.damage === null) {
    const isOlder = finding.version < migrations.length
    return {
      database: isOlder ? await upgrade(file, backups, migrations) : openDatabase(file, migrations),
      isNew: false,
    }
  }
  // An empty file with no past, as a script makes one to reserve the name, is no loss.
  if (finding || backups.list().length > 0 || existsSync(`${file}-wal`)) {
    const cause = finding?.damage ?? (hasFiles(file) ? 'it is empty' : 'it is missing')
    const { setAsideAs } = setAside(file, backups, migrations.length)
    log.write('storage', `${file} could not be opened: ${cause}. Set aside: ${setAsideAs ?? 'nothing'}.`)
  }
  create(file, migrations)
  return { database: openDatabase(file, migrations), isNew: true }
}

function findingOf(file: string, knownVersion: number): Finding | null {
  const identity = identify(file, knownVersion)
  if (identity === 'nothing') return null
  if (identity !== 'ours') return { damage: 'it has no SQLite header' }
  const isCurrent = isAsClosed(file) && closing(openToRead(file), versionOf) === knownVersion
  return isCurrent ? { version: knownVersion, damage: null } : examine(file, knownVersion)
}

/** Made under another name, so that a kill leaves no half-made file to be taken for someone else's. */
function create(file: string, migrations: readonly Migration[]): void {
  const partial = `${file}.partial`
  removeFiles(partial)
  try {
    // Closing would checkpoint too, but would keep quiet about a full disk.
    closing(openDatabase(partial, migrations), (database) => database.pragma('wal_checkpoint(TRUNCATE)'))
    publish(partial, file)
  } finally {
    removeFiles(partial)
  }
}

async function upgrade(file: string, backups: Backups, migrations: readonly Migration[]): Promise<Connection> {
  const older = openToRead(file)
  await backups.take(older, 'before-upgrade').finally(() => older.close())
  try {
    const database = openDatabase(file, migrations)
    shrinkIfRoom(database)
    return database
  } catch (error) {
    if (meaningOf(error)) throw error
    throw new FaultError('data-upgrade-failed', { file, cause: (error as Error).message })
  }
}
