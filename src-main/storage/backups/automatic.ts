import { currentInstant, HOUR, type Instant } from '../../domain/calendar/time.ts'
import { readingOnce, type Connection } from '../connection.ts'
import type { ErrorLog } from '../error-log.ts'
import { openToRead } from '../inspection.ts'
import { asStorageFault } from '../storage-fault.ts'
import type { Backups } from './backups.ts'
import type { BackupKind } from './retention.ts'

/** The backups that nobody asks for. None of it throws: the day's work goes on without one, and the user is told. */
export class AutomaticBackups {
  /** Why the latest failed, if it did. */
  error: unknown = null
  private readonly database: Connection
  private readonly backups: Backups
  private readonly log: ErrorLog
  private changesBackedUp: number

  constructor(database: Connection, backups: Backups, log: ErrorLog) {
    this.database = database
    this.backups = backups
    this.log = log
    this.changesBackedUp = this.changes()
  }

  /** Copies the data as it is at this call, once `start` resolves: edits made meanwhile are not in the backup. */
  takeIfDue(start?: Promise<void>): Promise<void> {
    return this.take(() => this.dueKind(), start)
  }

  takeOnClose(): Promise<void> {
    return this.take(() => (this.hasChanged() ? 'on-close' : null))
  }

  private async take(chooseKind: () => BackupKind | null, start?: Promise<void>): Promise<void> {
    let snapshot: Connection | undefined
    try {
      const kind = chooseKind()
      if (!kind) return
      const [changes, asOf] = [this.changes(), Date.now()]
      snapshot = openToRead(this.database.name)
      readingOnce(snapshot)
      // A reader sees the same data for as long as its transaction lasts.
      snapshot.exec('BEGIN; SELECT 1 FROM sqlite_schema')
      await start
      await this.backups.take(snapshot, kind, asOf)
      this.changesBackedUp = changes
      this.error = null
    } catch (error) {
      this.error = asStorageFault(error, this.database.name)
      this.log.write('backup', this.error)
    } finally {
      snapshot?.close()
    }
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
    return this.database.prepare('SELECT total_changes()').pluck().get() as number
  }
}

/** By the computer's own calendar. */
function dayOf(instant: Instant): string {
  return new Date(instant * 1000).toDateString()
}
