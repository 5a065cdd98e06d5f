import { LIMITS, MEGABYTE } from '../../domain/limits.ts'
import { sum } from '../../domain/sum.ts'
import { fault, FaultError, type Fault } from '../../messages/fault.ts'
import { openSheets } from './open-sheets.ts'
import type { Sheet } from './sheet.ts'
import { unzippedSize } from './unzip.ts'

export interface GivenFile {
  name: string
  bytes: Uint8Array
}

export interface RefusedFile {
  file: string
  fault: Fault
}

/** By name, so that the order in which they were given does not matter. The fallback tells `a1` from `a01`. */
function byName(a: GivenFile, b: GivenFile): number {
  return a.name.localeCompare(b.name, 'en', { numeric: true }) || Number(a.name > b.name) - Number(a.name < b.name)
}

/** The sheets of each file that opens. One that does not, or that passes a limit with those before it, is set aside. */
export function openFiles(
  files: readonly GivenFile[],
  onProgress: (share: number) => void = () => {},
): { opened: Sheet[][]; refused: RefusedFile[] } {
  const total = sum(files, ({ bytes }) => bytes.length)
  const opened: Sheet[][] = []
  const refused: RefusedFile[] = []
  let [packed, unpacked] = [0, 0]
  for (const { name, bytes } of files.toSorted(byName)) {
    try {
      const size = unzippedSize(bytes)
      checkTotal(name, packed, bytes.length, LIMITS.fileBytes, 'files-too-large')
      checkTotal(name, unpacked, size, LIMITS.unzippedBytes, 'files-unzipped-too-large')
      opened.push(openSheets(name, bytes, (share) => onProgress((packed + share * bytes.length) / total)))
      packed += bytes.length
      unpacked += size
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      refused.push({ file: name, fault: error.fault })
    }
  }
  return { opened, refused }
}

/** A file that passes the limit by itself is left to `openSheets`, which has other advice. */
function checkTotal(file: string, before: number, size: number, limit: number, code: Fault['code']): void {
  if (size <= limit && before + size > limit)
    throw new FaultError('in-file', { file, cause: fault(code, { limit: limit / MEGABYTE }) })
}
