import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import type { Instant } from '../../domain/calendar/time.ts'
import { FaultError } from '../../messages/fault.ts'
import { closing, type Connection } from '../connection.ts'
import { millisecondsOf, publish, removeFiles, stampOf } from '../database-files.ts'
import { examine, openToRead } from '../inspection.ts'
import { asStorageFault, meaningOf } from '../storage-fault.ts'
import { pendingLoss } from './loss.ts'

/** How many of each kind are kept. They are counted apart, so that a run of restores cannot push out last week. */
const BACKUPS_KEPT = {
  daily: 14,
  hourly: 3,
  'on-close': 3,
  'before-restore': 5,
  'before-new-shop': 3,
  'before-upgrade': 3,
} as const

export type BackupKind = keyof typeof BACKUPS_KEPT

export interface Backup {
  /** Its file's name, which the renderer hands back to choose it. */
  id: string
  kind: BackupKind
  takenAt: Instant
}

export interface BackupDetails extends Backup {
  bytes: number
  /** Null when it cannot be read. */
  contents: { plans: number; orders: number; schedules: number } | null
}

const NAME = new RegExp(`^(\\d{4}-\\d\\d-\\d\\dT\\d{6}\\.\\d{3}Z)-(${Object.keys(BACKUPS_KEPT).join('|')})\\.db$`)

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
    return { ...backup, bytes: statSync(file).size, contents: contentsOf(file) }
  }

  fileOf(id: string): string {
    if (!this.list().some((backup) => backup.id === id)) throw new FaultError('backup-gone')
    return join(this.folder, id)
  }

  /** Older backups go only once the new one is checked and on the disk, and never while on offer after a loss. */
  async take(database: Connection, kind: BackupKind, asOf = Date.now()): Promise<void> {
    const id = `${stampOf(asOf)}-${kind}.db`
    await this.withCopy(database, (copy) => publish(copy, join(this.folder, id)))
    const spared = [id, pendingLoss(this)?.backup]
    const others = this.list().filter((backup) => backup.kind === kind && !spared.includes(backup.id))
    for (const backup of others.slice(BACKUPS_KEPT[kind] - 1)) rmSync(join(this.folder, backup.id), { force: true })
  }

  /** Lends a checked, self-contained copy made by SQLite's backup API, during which edits go on. */
  withCopy<Result>(database: Connection, use: (copy: string) => Result): Promise<Result> {
    return this.withScratch('backup', async (copy) => {
      await database.backup(copy)
      closing(new Database(copy), (opened) => opened.pragma('journal_mode = DELETE'))
      const { damage } = examine(copy, this.knownVersion)
      if (damage !== null)
        throw Object.assign(new FaultError('data-damaged', { file: this.dataFile }), { cause: damage })
      return use(copy)
    })
  }

  /** Lends the name of a temporary database. It is the same each time, so what a kill leaves does not pile up. */
  async withScratch<Result>(purpose: string, use: (file: string) => Promise<Result>): Promise<Result> {
    const file = join(this.folder, `${purpose}.partial`)
    try {
      mkdirSync(this.folder, { recursive: true })
      removeFiles(file)
      return await use(file).finally(() => removeFiles(file))
    } catch (error) {
      const isOfFolder = meaningOf(error) === 'data-read-only' || meaningOf(error) === 'data-not-a-file'
      throw isOfFolder ? asStorageFault(error, this.folder) : error
    }
  }
}

function contentsOf(file: string): BackupDetails['contents'] {
  try {
    return closing(openToRead(file), (database) => {
      const count = (table: string): number => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get() as number
      return { plans: count('plans'), orders: count('orders'), schedules: count('schedules') }
    })
  } catch {
    return null
  }
}
