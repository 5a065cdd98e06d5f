import { sameName } from '@domain/shop/names.ts'
import { attributeField, attributeNamedBy } from '@parsing/fields.ts'
import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import NameDialog from '../../controls/NameDialog.vue'
import { t } from './texts.ts'

export async function askToRename(from: string): Promise<void> {
  const props = { title: t('renameAttributeTitle', { attribute: from }), description: t('renameText'), initial: from }
  const to = await useDialogs().open<string>(NameDialog, props)
  if (!to || to === from) return
  await call('attributes/rename', { from, to })
  // A column that was picked under the old name would stay behind, empty.
  for (const [name, picked] of Object.entries(useWorkspace().settings.remembered)) {
    if (!name.startsWith('columns.')) continue
    const renamed = (field: string): string =>
      sameName(attributeNamedBy(field) ?? '', from) ? attributeField(to) : field
    const value = Object.fromEntries(
      Object.entries(picked as object).map(([field, isShown]) => [renamed(field), isShown]),
    )
    await call('settings/remember', { name, value })
  }
  useNotices().tell(t('attributeRenamed', { from, to }))
}
