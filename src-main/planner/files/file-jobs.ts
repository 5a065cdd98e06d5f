import type { Draft } from '../../domain/editing/draft.ts'
import type { LateGrouping } from '../../domain/questions/late/late-list.ts'
import type { Schedule, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { viewOf } from '../../domain/schedule/schedule-view.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import { lateTable } from '../../files/export/late-table.ts'
import { scheduleFile, type Provenance, type ScheduleFormat } from '../../files/export/schedule-tables.ts'
import { shopTables } from '../../files/export/shop-tables.ts'
import { writeWorkbook } from '../../files/export/write-workbook.ts'
import type { Expected } from '../../files/import/detect-content.ts'
import { ImportSession, type ImportRequest } from '../../files/import/import-session.ts'
import { FaultError } from '../../messages/fault.ts'
import { languageOf } from '../../messages/language.ts'
import type { FileContent } from '../bridge.ts'
import type { ImportProgress } from '../events.ts'

/** The browser host may have several tabs, and one that is closed never says so. */
const SESSIONS_KEPT = 4
const MILLISECONDS_BETWEEN_PROGRESS = 100

/** The slow work on spreadsheets. Arguments and results are plain data, since they pass between threads. */
export class FileJobs {
  private readonly sessions = new Map<string, ImportSession>()
  private readonly onProgress: (progress: ImportProgress) => void

  constructor(onProgress: (progress: ImportProgress) => void) {
    this.onProgress = onProgress
  }

  open(key: string, files: FileContent[], expected: Expected | undefined): ImportSession['opened'] {
    let toldAt = Date.now()
    const tell = (share: number): void => {
      if (Date.now() - toldAt < MILLISECONDS_BETWEEN_PROGRESS) return
      toldAt = Date.now()
      this.onProgress({ import: key, share })
    }
    this.sessions.set(key, new ImportSession(files, expected, tell))
    if (this.sessions.size > SESSIONS_KEPT) this.sessions.delete(this.sessions.keys().next().value!)
    return this.session(key).opened
  }

  holdsConfirmations(key: string, request: Pick<ImportRequest, 'choices' | 'layouts'>): boolean {
    return this.session(key).holdsConfirmations(request)
  }

  preview(key: string, request: ImportRequest): ReturnType<ImportSession['preview']> {
    return this.session(key).preview(request)
  }

  finish(key: string, request: ImportRequest): ReturnType<ImportSession['finish']> {
    return this.session(key).finish(request)
  }

  close(key: string): void {
    this.sessions.delete(key)
  }

  writeSchedule(
    schedule: Schedule,
    input: ScheduleInput,
    format: ScheduleFormat,
    locale: string,
    region: string,
    provenance: Provenance,
  ): Uint8Array {
    return scheduleFile(viewOf(schedule, resolveWorkload(input)), format, languageOf(locale), region, provenance)
  }

  writeLateOrders(schedule: Schedule, input: ScheduleInput, locale: string, grouping: LateGrouping): Uint8Array {
    return writeWorkbook([lateTable(viewOf(schedule, resolveWorkload(input)), languageOf(locale), grouping)])
  }

  writeShop(draft: Draft, locale: string): Uint8Array {
    return writeWorkbook(shopTables(draft, languageOf(locale)))
  }

  private session(key: string): ImportSession {
    const session = this.sessions.get(key)
    if (!session) throw new FaultError('import-closed')
    return session
  }
}
