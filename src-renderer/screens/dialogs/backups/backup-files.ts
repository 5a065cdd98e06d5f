import { MEGABYTE } from '@domain/limits.ts'
import { FaultError } from '@messages/fault.ts'
import { bridge, valueOf } from '../../../app/bridge.ts'
import { call } from '../../../app/call.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { t } from './texts.ts'

const PIECE_BYTES = MEGABYTE

export async function backUpToFile(): Promise<void> {
  // The Swedish form of a date is 2026-12-21, which sorts in a folder.
  const name = `${t('backupName', { date: new Date().toLocaleDateString('sv') })}.db`
  if (valueOf(await bridge.saveBackup(name)) === 'done') useNotices().tell(t('backedUp'))
}

/** `onProgress` hears what share of the file has been sent. */
export async function restoreFile(file: File, onProgress: (share: number) => void): Promise<void> {
  const { name, size } = file
  const transfer = crypto.randomUUID()
  const unreadable = (): Promise<never> => Promise.reject(new FaultError('backup-unreadable', { file: name }))
  for (let offset = 0; offset === 0 || offset < size; offset += PIECE_BYTES) {
    onProgress(offset / Math.max(1, size))
    const piece = file.slice(offset, offset + PIECE_BYTES)
    await call('backups/receive', {
      transfer,
      offset,
      bytes: new Uint8Array(await piece.arrayBuffer().catch(unreadable)),
    })
  }
  onProgress(1)
  await call('backups/restore-received', { transfer, name, size })
}
