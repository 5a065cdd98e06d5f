import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { faultText } from '../../../app/texts.ts'
import { t } from './texts.ts'

const CHECK_MS = 60 * 60 * 1000

/** Offers a backup if the data could not be opened, and says so whenever the automatic backups are failing. */
export async function watchData(): Promise<void> {
  setInterval(checkStatus, CHECK_MS)
  const loss = await checkStatus()
  if (loss) await useDialogs().open((await import('./RecoveryDialog.vue')).default, loss)
}

async function checkStatus(): Promise<object | null> {
  const { loss, failure } = await call('backups/status')
  if (failure) useNotices().warn(t('failed', { cause: faultText(failure) }))
  return loss
}
