import { LIMITS, MEGABYTE } from '@domain/limits.ts'
import { FaultError } from '@messages/fault.ts'
import { bridge, valueOf } from '../../../app/bridge.ts'
import { call } from '../../../app/call.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { t } from './texts.ts'

export async function backUpToFile(): Promise<void> {
  // The Swedish form of a date is 2026-12-21, which sorts in a folder.
  const name = `${t('backupName', { date: new Date().toLocaleDateString('sv') })}.db`
  const saved = valueOf(await bridge.saveFile({ name, bytes: await call('backups/copy') }))
  if (saved === 'done') useNotices().tell(t('backedUp'))
}

/** Sent compressed: years of plans outgrow the limit on a request, but shrink to a fraction of it. */
export async function restoreFile(file: File): Promise<void> {
  const tooLarge = (limit: number): FaultError =>
    new FaultError('backup-too-large', { file: file.name, megabytes: limit / MEGABYTE })
  if (file.size > LIMITS.unzippedBytes) throw tooLarge(LIMITS.unzippedBytes)
  const zipped = await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
  if (zipped.byteLength > LIMITS.fileBytes) throw tooLarge(LIMITS.fileBytes)
  await call('backups/restore-file', { name: file.name, bytes: new Uint8Array(zipped) })
}
