// Checking every page takes longer the more days a file holds. A file that was sound when it was closed, and that
// nothing has touched since, is opened without that. The day's first backup still checks all of it.
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'

const noteOf = (file: string): string => `${file}.closed`

function stateOf(file: string): string {
  const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true })
  return [ino, size, mtimeNs, ctimeNs].join()
}

/** Never throws: without the note, the next start is only slower. */
export function noteClose(file: string, isSound: boolean): void {
  try {
    if (isSound) writeFileSync(noteOf(file), stateOf(file))
    else rmSync(noteOf(file), { force: true })
  } catch {
    // A note that is out of date matches no file.
  }
}

export function isAsClosed(file: string): boolean {
  try {
    return !existsSync(`${file}-wal`) && readFileSync(noteOf(file), 'utf8') === stateOf(file)
  } catch {
    return false
  }
}
