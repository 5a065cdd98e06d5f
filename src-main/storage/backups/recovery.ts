import { hasFiles, moveFiles, stampOf } from '../database-files.ts'
import { examine } from '../inspection.ts'
import type { Backups } from './backups.ts'
import { noteLoss, pendingLoss, type Loss } from './loss.ts'

/** Moves a damaged database out of the way, and notes which backup to offer. */
export function setAside(file: string, backups: Backups, knownVersion: number): Loss {
  const setAsideAs = hasFiles(file) ? `${file}.damaged-${stampOf(Date.now())}` : null
  const latest = backups.list().find(({ id }) => isSound(backups.fileOf(id), knownVersion))
  const loss = { setAsideAs: setAsideAs ?? pendingLoss(backups)?.setAsideAs ?? null, backup: latest?.id ?? null }
  noteLoss(backups, loss)
  if (setAsideAs) moveFiles(file, setAsideAs)
  return loss
}

function isSound(file: string, knownVersion: number): boolean {
  try {
    return examine(file, knownVersion).damage === null
  } catch {
    return false
  }
}
