import { appendFileSync, existsSync, readFileSync, renameSync, statSync } from 'node:fs'
import { inspect } from 'node:util'

export const LOG_LIMITS = { fileBytes: 256 * 1024, entryCharacters: 4000 } as const

export type LogSource = 'planner' | 'window' | 'host' | 'storage' | 'backup'

/** Errors as plain text, in two files of bounded size: when the current one is full, it replaces the older. */
export class ErrorLog {
  readonly file: string
  /** Whether nothing has gone wrong since this start. */
  isQuiet = true
  private readonly olderFile: string

  constructor(dataFile: string) {
    this.file = `${dataFile}.log`
    this.olderFile = `${dataFile}.old.log`
  }

  /** Never throws: the error being logged may well be that the disk is full. */
  write(source: LogSource, error: unknown, during = ''): void {
    this.isQuiet = false
    const text = (typeof error === 'string' ? error : inspect(error)).slice(0, LOG_LIMITS.entryCharacters)
    // Only an entry's first line starts at the margin.
    const entry = `${new Date().toISOString()} [${source}] ${during && `${during}: `}${text.replace(/\r\n?|\n/g, '\n  ')}\n`
    try {
      const size = statSync(this.file, { throwIfNoEntry: false })?.size ?? 0
      if (size + Buffer.byteLength(entry) > LOG_LIMITS.fileBytes) renameSync(this.file, this.olderFile)
      appendFileSync(this.file, entry)
    } catch {
      console.error(entry)
    }
  }

  /** Oldest first. */
  read(): string {
    return [this.olderFile, this.file].map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : '')).join('')
  }
}
