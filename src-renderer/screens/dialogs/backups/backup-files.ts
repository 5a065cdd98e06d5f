import { bridge, valueOf } from '../../../app/bridge.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { t } from './texts.ts'

export async function backUpToFile(): Promise<void> {
  // The Swedish form of a date is 2026-12-21, which sorts in a folder.
  const name = `${t('backupName', { date: new Date().toLocaleDateString('sv') })}.db`
  if (valueOf(await bridge.saveBackup(name)) === 'done') useNotices().tell(t('backedUp'))
}

export async function restoreChosen(): Promise<void> {
  const reply = await bridge.restoreChosen()
  valueOf(reply)
  await useWorkspace().reach(reply.revision)
}
