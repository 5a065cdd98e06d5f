import { readFileSync, writeFileSync } from 'node:fs'
import { currentInstant, HOUR, type Instant } from '../domain/calendar/time.ts'
import { Backups, type BackupKind } from './backups/backups.ts'
import { settleLoss } from './backups/loss.ts'
import { prepareCandidate, replaceContents } from './backups/restore.ts'
import type { Connection } from './database.ts'
import type { ErrorLog } from './error-log.ts'
import { lockDataFile } from './lock.ts'
import { MIGRATIONS } from './migrations.ts'
import { admit, openOrRecover } from './opening.ts'
import { Store } from './records/store.ts'
import { asStorageFault } from './storage-fault.ts'

/** A sleeping computer runs no timers, so the clock is looked at often rather than waited for. */
const BACKUP_CHECK_MS = 10 * 60 * 1000

export interface Restoring {
  /** What to call the backup in a message. */
  name: string
  bytes: Uint8Array
  /** Throws if the records cannot be worked with. */
  tryOut(store: Store): void
  /** Called as soon as the rows are replaced, before any other request can run. */
  onReplaced(): void
}

interface Parts {
  path: string
  database: Connection
  backups: Backups
  migrations: readonly string[]
  log: ErrorLog
  unlock(): void
}

/** Locks, checks and opens the user's data, and starts its backups. What stands in the way is a FaultError. */
export async function openDataFile(chosen: string, log: ErrorLog, migrations = MIGRATIONS): Promise<DataFile> {
  let unlock: (() => void) | undefined
  try {
    const path = admit(chosen, migrations.length)
    unlock = lockDataFile(path)
    const backups = new Backups(path, migrations.length)
    const { database, isNew } = await openOrRecover(path, backups, migrations, log)
    const dataFile = new DataFile({ path, database, backups, migrations, log, unlock })
    if (!isNew) await dataFile.backUpIfDue()
    return dataFile
  } catch (error) {
    unlock?.()
    throw asStorageFault(error, chosen)
  }
}

/** The open database with its lock and its backups. */
export class DataFile {
  readonly path: string
  readonly store: Store
  readonly backups: Backups
  /** Why the latest automatic backup failed, if it did. */
  backupError: unknown = null
  private readonly parts: Parts
  private readonly timer = setInterval(() => this.backUpIfDue(), BACKUP_CHECK_MS).unref()
  private queue: Promise<unknown> = Promise.resolve()
  private closed: Promise<void> | null = null
  private changesBackedUp = 0

  constructor(parts: Parts) {
    this.parts = parts
    this.path = parts.path
    this.backups = parts.backups
    this.store = new Store(parts.database)
  }

  backUpIfDue(): Promise<void> {
    return this.backUpUnasked(() => this.dueKind())
  }

  /** Makes a sweeping change as soon as a backup is safe, with no other request in between. */
  afterBackup(kind: BackupKind, change: () => void): Promise<void> {
    return this.inTurn(() => this.backups.take(this.store.database, kind).then(change))
  }

  /** All the data as one SQLite file. */
  copy(): Promise<Uint8Array> {
    return this.inTurn(() => this.backups.withCopy(this.store.database, (copy) => new Uint8Array(readFileSync(copy))))
  }

  /** Checks the backup, saves what it will replace, and only then replaces it. */
  restore({ name, bytes, tryOut, onReplaced }: Restoring): Promise<void> {
    const { database, migrations } = this.parts
    return this.inTurn(() =>
      this.backups.withScratch('restore', async (candidate) => {
        writeFileSync(candidate, bytes)
        prepareCandidate(candidate, name, migrations, tryOut)
        await this.backups.take(database, 'before-restore')
        replaceContents(database, candidate, migrations)
        onReplaced()
        settleLoss(this.backups)
      }),
    )
  }

  close(): Promise<void> {
    clearInterval(this.timer)
    return (this.closed ??= this.backUpUnasked(() => (this.hasChanged() ? 'on-close' : null)).then(() => {
      this.store.database.close()
      this.parts.unlock()
    }))
  }

  /** Never rejects: the day's work goes on without a backup, and the user is told. */
  private backUpUnasked(chooseKind: () => BackupKind | null): Promise<void> {
    return this.inTurn(async () => {
      try {
        const kind = chooseKind()
        if (!kind) return
        await this.backups.take(this.store.database, kind)
        this.changesBackedUp = this.changes()
        this.backupError = null
      } catch (error) {
        this.backupError = asStorageFault(error, this.path)
        this.parts.log.write('backup', this.backupError)
      }
    })
  }

  private dueKind(): BackupKind | null {
    const now = currentInstant()
    const backups = this.backups.list()
    if (!backups.some(({ kind, takenAt }) => kind === 'daily' && dayOf(takenAt) === dayOf(now))) return 'daily'
    const isRecent = backups.some(({ takenAt }) => takenAt <= now && now - takenAt < HOUR)
    return !isRecent && this.hasChanged() ? 'hourly' : null
  }

  private hasChanged(): boolean {
    return this.changes() > this.changesBackedUp
  }

  private changes(): number {
    return this.store.database.prepare('SELECT total_changes()').pluck().get() as number
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work)
    this.queue = result.catch(() => {})
    return result
  }
}

/** By the computer's own calendar. */
function dayOf(instant: Instant): string {
  return new Date(instant * 1000).toDateString()
}
