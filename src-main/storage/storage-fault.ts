import { dirname } from 'node:path'
import { FaultError, type FaultCode } from '../messages/fault.ts'

/** SQLite's and the system's error codes, by what they mean to the user. The first match counts. */
const MEANINGS: [RegExp, FaultCode][] = [
  [/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)$/, 'data-disk-full'],
  [/^(SQLITE_IOERR|EIO$|EFBIG$)/, 'data-disk-failed'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EACCES$|EPERM$|EROFS$)/, 'data-read-only'],
  [/^(SQLITE_BUSY|EBUSY$)/, 'data-busy'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'data-damaged'],
  [/^(EISDIR|ENOTDIR|EEXIST|ENOENT|ELOOP|ENAMETOOLONG)$/, 'data-not-a-file'],
]

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? '')
}

export function meaningOf(error: unknown): FaultCode | undefined {
  return MEANINGS.find(([pattern]) => pattern.test(codeOf(error)))?.[1]
}

/** A failure of the disk as a FaultError about the data file; any other error as it is. */
export function asStorageFault(error: unknown, file: string): unknown {
  const meaning = meaningOf(error)
  if (!meaning) return error
  return Object.assign(new FaultError(meaning, { file, folder: dirname(file), cause: codeOf(error) }), { cause: error })
}
