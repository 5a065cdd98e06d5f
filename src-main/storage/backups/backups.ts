import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import type { Instant } from '../../domain/calendar/time.ts'
import { FaultError } from '../../messages/fault.ts'
import { closing, type Connection } from '../connection.ts'
import { shrinkIfRoom } from '../database.ts'
import { ensureFolder, millisecondsOf, publish, removeFiles, stampOf } from '../database-files.ts'
import { examine, openToRead } from '../inspection.ts'
import { readEdition } from '../records/edition.ts'
import { asStorageFault, meaningOf } from '../storage-fault.ts'
import { pendingLoss } from './loss.ts'
import { BACKUPS_KEPT, isKeptForGood, superseded, type BackupKind } from './retention.ts'

export interface Backup {
  /** Its file's name, which the renderer hands back to choose it. */
  id: string
  kind: BackupKind
  takenAt: Instant
}

export interface BackupDetails extends Backup {
  bytes: number
  /** Only the user removes it. */
  isKeptForGood: boolean
  /** Null when it cannot be read. */
  contents: { plans: number; orders: number; schedules: number } | null
}

const NAME = new RegExp(`^(\\d{4}-\\d\\d-\\d\\dT\\d{6}\\.\\d{3}Z)-(${Object.keys(BACKUPS_KEPT).join('|')})\\.db$`)
const SCRATCH = /^(backup|restore|saving-[\w-]+)\.partial$/

/** The folder of one data file's backups. It takes one piece of work at a time. */
export class Backups {
  readonly folder: string
  private readonly dataFile: string
  private readonly knownVersion: number

  constructor(dataFile: string, knownVersion: number) {
    this.dataFile = dataFile
    this.folder = `${dataFile}.backups`
    this.knownVersion = knownVersion
  }

  /** Latest first. Files that the user has put in the folder are not ours to list or remove. */
  list(): Backup[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder).sort().reverse() : []
    return names.flatMap((id) => {
      const [, stamp, kind] = NAME.exec(id) ?? []
      return stamp ? [{ id, kind: kind as BackupKind, takenAt: Math.floor(millisecondsOf(stamp) / 1000) }] : []
    })
  }

  details(backup: Backup): BackupDetails {
    const file = join(this.folder, backup.id)
    const contents = readFrom(file, contentsOf)
    return { ...backup, bytes: statSync(file).size, isKeptForGood: isKeptForGood(backup.kind), contents }
  }

  fileOf(id: string): string {
    if (!this.list().some((backup) => backup.id === id)) throw new FaultError('backup-gone')
    return join(this.folder, id)
  }

  /** Older backups go only once the new one is checked and on the disk, and never while on offer after a loss. */
  async take(database: Connection, kind: BackupKind, asOf = Date.now()): Promise<void> {
    const id = `${stampOf(asOf)}-${kind}.db`
    const file = join(this.folder, id)
    if (existsSync(file)) return this.take(database, kind, asOf + 1)
    await this.copy(database, file)
    const spared = [id, pendingLoss(this)?.backup]
    const earlier = this.list()
      .filter((backup) => !spared.includes(backup.id))
      .map((backup) => ({ ...backup, edition: readFrom(join(this.folder, backup.id), readEdition) }))
    for (const backup of superseded({ kind, edition: readFrom(file, readEdition) }, earlier)) this.remove(backup.id)
  }

  remove(id: string): void {
    removeFiles(this.fileOf(id))
  }

  /** Writes a checked, self-contained copy by SQLite's backup API, during which edits go on. */
  copy(database: Connection, file: string): Promise<void> {
    return this.withScratch('backup', async (copy) => {
      await database.backup(copy)
      closing(new Database(copy), (opened) => opened.pragma('journal_mode = DELETE'))
      const { damage } = examine(copy, this.knownVersion)
      if (damage !== null)
        throw Object.assign(new FaultError('data-damaged', { file: this.dataFile }), { cause: damage })
      closing(new Database(copy), shrinkIfRoom)
      publish(copy, file)
    })
  }

  scratchFile(purpose: string): string {
    return join(this.folder, `${purpose}.partial`)
  }

  /** Removes what a kill has left. Never throws: they only take room. */
  clearScratch(): void {
    try {
      for (const name of readdirSync(this.folder)) if (SCRATCH.test(name)) removeFiles(join(this.folder, name))
    } catch {
      // There may be no folder yet.
    }
  }

  /** Lends the name of a temporary database. */
  async withScratch<Result>(purpose: string, use: (file: string) => Promise<Result>): Promise<Result> {
    const file = this.scratchFile(purpose)
    try {
      ensureFolder(this.folder)
      removeFiles(file)
      return await use(file).finally(() => removeFiles(file))
    } catch (error) {
      const isOfFolder = meaningOf(error) === 'data-read-only' || meaningOf(error) === 'data-not-a-file'
      throw isOfFolder ? asStorageFault(error, this.folder) : error
    }
  }
}

function contentsOf(database: Connection): BackupDetails['contents'] {
  const count = (table: string): number => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get() as number
  return { plans: count('plans'), orders: count('orders'), schedules: count('schedules') }
}

/** Null if the backup cannot be read. */
function readFrom<Value>(file: string, read: (database: Connection) => Value): Value | null {
  try {
    return closing(openToRead(file), read)
  } catch {
    return null
  }
}
