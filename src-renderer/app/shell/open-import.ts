import { offer, type Offer } from '../../screens/import/offer.ts'
import { call } from '../call.ts'
import { useDialogs } from '../stores/dialogs.ts'

export async function openImport(offered: Offer | null = null): Promise<void> {
  offer.value = offered
  void call('import/prepare')
  await useDialogs().open((await import('../../screens/import/ImportDialog.vue')).default)
}
