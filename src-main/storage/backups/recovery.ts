import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasFiles, moveFiles, publish, stampOf } from '../database-files.ts'
import { examine } from '../inspection.ts'
import type { Backups } from './backups.ts'

/** Data that could not be opened, which the user has yet to decide about. */
export interface Loss {
  /** Where the damaged file is now; null if it was missing. */
  setAsideAs: string | null
  /** The latest sound backup at the time. */
  backup: string | null
}

const noteOf = (backups: Backups): string => join(backups.folder, 'recovery.json')

/** Moves a damaged database out of the way, and leaves a note so that the offer of a backup outlasts a restart. */
export function setAside(file: string, backups: Backups, knownVersion: number): Loss {
  const setAsideAs = hasFiles(file) ? `${file}.damaged-${stampOf(Date.now())}` : null
  const latest = backups.list().find(({ id }) => isSound(backups.fileOf(id), knownVersion))
  const loss = { setAsideAs: setAsideAs ?? pendingLoss(backups)?.setAsideAs ?? null, backup: latest?.id ?? null }
  const note = noteOf(backups)
  mkdirSync(backups.folder, { recursive: true })
  writeFileSync(`${note}.partial`, JSON.stringify(loss))
  publish(`${note}.partial`, note)
  if (setAsideAs) moveFiles(file, setAsideAs)
  return loss
}

export function pendingLoss(backups: Backups): Loss | null {
  try {
    return JSON.parse(readFileSync(noteOf(backups), 'utf8'))
  } catch {
    return null
  }
}

export function settleLoss(backups: Backups): void {
  rmSync(noteOf(backups), { force: true })
}

function isSound(file: string, knownVersion: number): boolean {
  try {
    return examine(file, knownVersion).damage === null
  } catch {
    return false
  }
}
