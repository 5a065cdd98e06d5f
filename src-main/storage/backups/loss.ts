import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureFolder, publish } from '../database-files.ts'

/** Data that could not be opened, which the user has yet to decide about. */
export interface Loss {
  /** Where the damaged file is now; null if it was missing. */
  setAsideAs: string | null
  /** The latest sound backup at the time. */
  backup: string | null
}

interface BackupFolder {
  folder: string
}

const noteOf = ({ folder }: BackupFolder): string => join(folder, 'recovery.json')

/** Leaves a note, so that the offer of a backup outlasts a restart. */
export function noteLoss(backups: BackupFolder, loss: Loss): void {
  const note = noteOf(backups)
  ensureFolder(backups.folder)
  writeFileSync(`${note}.partial`, JSON.stringify(loss))
  publish(`${note}.partial`, note)
}

export function pendingLoss(backups: BackupFolder): Loss | null {
  try {
    return JSON.parse(readFileSync(noteOf(backups), 'utf8'))
  } catch {
    return null
  }
}

export function settleLoss(backups: BackupFolder): void {
  rmSync(noteOf(backups), { force: true })
}
