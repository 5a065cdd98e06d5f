import type { Edition } from '../records/edition.ts'

/** How many of each kind are kept, counting only those that hold new work. A way back that was promised is for good. */
export const BACKUPS_KEPT = {
  daily: 14,
  hourly: 3,
  'on-close': 3,
  'before-restore': Infinity,
  'before-new-shop': Infinity,
  'before-upgrade': 3,
} as const

export type BackupKind = keyof typeof BACKUPS_KEPT

interface Candidate {
  kind: BackupKind
  edition: Edition | null
}

export const isKeptForGood = (kind: BackupKind): boolean => BACKUPS_KEPT[kind] === Infinity

const isSameWork = (a: Candidate, b: Candidate): boolean => a.edition !== null && a.edition.id === b.edition?.id

/** Those of the earlier backups, latest first, that can go now that `taken` is on the disk. */
export function superseded<Backup extends Candidate>(taken: Candidate, earlier: Backup[]): Backup[] {
  if (isKeptForGood(taken.kind)) return earlier.filter((one) => isKeptForGood(one.kind) && isSameWork(one, taken))
  const ofKind = earlier.filter(({ kind }) => kind === taken.kind)
  const isCopy = (backup: Candidate, older: Candidate[]): boolean =>
    backup.edition?.isCopy || older.some((one) => isSameWork(one, backup))
  const copies = ofKind.filter((backup, index) => isCopy(backup, ofKind.slice(index + 1)))
  // A copy takes the place of earlier copies alone.
  if (isCopy(taken, ofKind)) return copies
  return [...copies, ...ofKind.filter((backup) => !copies.includes(backup)).slice(BACKUPS_KEPT[taken.kind] - 1)]
}
