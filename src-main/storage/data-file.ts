import { randomUUID } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { AutomaticBackups } from './backups/automatic.ts'
import { Backups } from './backups/backups.ts'
import { settleLoss } from './backups/loss.ts'
import { prepareCandidate, replaceContents } from './backups/restore.ts'
import type { BackupKind } from './backups/retention.ts'
import { isAsClosed, noteClose } from './clean-close.ts'
import type { Connection } from './connection.ts'
import { shrink, shrinkIfRoom } from './database.ts'
import { removeFiles } from './database-files.ts'
import type { ErrorLog } from './error-log.ts'
import { lockDataFile } from './lock.ts'
import { MIGRATIONS, type Migration } from './migrations/migrations.ts'
import { admit, openOrRecover } from './opening.ts'
import { Store } from './records/store.ts'
import { asStorageFault } from './storage-fault.ts'

/** A sleeping computer runs no timers, so the clock is looked at often rather than waited for. */
const BACKUP_CHECK_MS = 10 * 60 * 1000
/** Checking a large copy holds up every request, so the window is let up first. */
const FIRST_BACKUP_AFTER_MS = 2000

export interface Restoring {
  /** What to call the backup in a message. */
  name: string
  /** Asked for when the restore's turn has come. */
  content(): Uint8Array | AsyncIterable<Uint8Array>
  /** The settings that are to stay as they are at the moment of the change. */
  keptSettings(): Record<string, unknown>
  /** Throws if the records cannot be worked with. */
  tryOut(store: Store): void
  /** Called as soon as the rows are replaced, before any other request can run. */
  onReplaced(): void
}

interface Opened {
  path: string
  database: Connection
  backups: Backups
  migrations: readonly Migration[]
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
    backups.clearScratch()
    const wasClosed = isAsClosed(path)
    const { database, isNew } = await openOrRecover(path, backups, migrations, log)
    // Otherwise a computer that is always switched off at the wall would never get its space back.
    if (!wasClosed && !isNew) tidy(new Store(database), log)
    const dataFile = new DataFile({ path, database, backups, migrations, log, unlock })
    if (!isNew) dataFile.backUpAsOpened()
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
  readonly automatic: AutomaticBackups
  private readonly opened: Opened
  private readonly timer = setInterval(() => this.inTurn(() => this.automatic.takeIfDue()), BACKUP_CHECK_MS).unref()
  private queue: Promise<unknown> = Promise.resolve()
  private closed: Promise<void> | null = null
  /** Lets the first backup begin at once. */
  private hurry = (): void => {}

  constructor(opened: Opened) {
    this.opened = opened
    this.path = opened.path
    this.backups = opened.backups
    this.store = new Store(opened.database)
    this.automatic = new AutomaticBackups(opened.database, opened.backups, opened.log)
  }

  /** Takes the backup that is due in the background, so that a large file opens as quickly as a small one. */
  backUpAsOpened(): void {
    const { promise, resolve } = Promise.withResolvers<void>()
    setTimeout(resolve, FIRST_BACKUP_AFTER_MS).unref()
    this.hurry = resolve
    this.queue = this.automatic.takeIfDue(promise)
  }

  /** Resolves when the backups that were asked for have been taken, or have failed. */
  backedUp(): Promise<void> {
    return this.inTurn(async () => {})
  }

  /** Makes a sweeping change as soon as a backup is safe, with no other request in between. */
  afterBackup(kind: BackupKind, change: () => void): Promise<void> {
    return this.inTurn(() => this.backups.take(this.store.database, kind).then(change))
  }

  /** Lends all the data as one checked SQLite file. Other backups do not wait for a slow borrower. */
  async withCopy<Result>(use: (file: string) => Promise<Result>): Promise<Result> {
    const file = this.backups.scratchFile(`saving-${randomUUID()}`)
    await this.inTurn(() => this.backups.copy(this.store.database, file))
    return use(file).finally(() => removeFiles(file))
  }

  removeBackup(id: string): Promise<void> {
    return this.inTurn(async () => this.backups.remove(id))
  }

  /** Checks the backup, saves what it will replace, and only then replaces it. */
  restore({ name, content, keptSettings, tryOut, onReplaced }: Restoring): Promise<void> {
    const { database, migrations } = this.opened
    return this.inTurn(async () => {
      await this.backups.withScratch('restore', async (candidate) => {
        await writeFile(candidate, content())
        prepareCandidate(candidate, name, migrations, tryOut)
        await this.backups.take(database, 'before-restore')
        replaceContents(this.store, candidate, migrations, keptSettings())
        onReplaced()
        settleLoss(this.backups)
      })
      shrinkIfRoom(database)
    })
  }

  close(): Promise<void> {
    clearInterval(this.timer)
    return (this.closed ??= this.inTurn(async () => {
      // After an error the file may be damaged, and then nothing more should be deleted from it.
      if (this.opened.log.isQuiet) tidy(this.store, this.opened.log)
      await this.automatic.takeOnClose()
      this.store.database.close()
      this.backups.clearScratch()
      noteClose(this.path, this.opened.log.isQuiet)
      this.opened.unlock()
    }))
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    this.hurry()
    const result = this.queue.then(work)
    this.queue = result.catch(() => {})
    return result
  }
}

/** Drops what only an undo needed, and returns the space. Nothing is lost if it fails. */
function tidy(store: Store, log: ErrorLog): void {
  try {
    store.dropOrphans()
    shrink(store.database)
  } catch (error) {
    log.write('storage', error)
  }
}
