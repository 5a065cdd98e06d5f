import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const made: string[] = []

export function temporaryFolder() {
  made.push(mkdtempSync(join(tmpdir(), 'changeover-')))
  return made.at(-1)!
}

/** Called after each file of end-to-end tests. */
export function removeTemporaryFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
