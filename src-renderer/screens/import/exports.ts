import { bridge, valueOf } from '../../app/bridge.ts'
import { call } from '../../app/call.ts'
import { fileNameOf } from '../../app/file-names.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { planTitle, scheduleTitle } from '../../app/titles.ts'
import ExportDialog from './ExportDialog.vue'
import { t } from './texts.ts'

async function save(title: string, extension: string, bytes: Uint8Array): Promise<void> {
  const name = fileNameOf(title, extension)
  if (valueOf(await bridge.saveFile({ name, bytes })) === 'done') useNotices().tell(t('saved'))
}

function currentPlanTitle(): string {
  return planTitle(useWorkspace().plan, useAppearance().format)
}

export async function exportSchedule(): Promise<void> {
  const schedule = useSchedules().selected
  if (!schedule) return useNotices().tell(t('noSchedule'))
  const title = scheduleTitle(schedule)
  const format = await useDialogs().open<'xlsx' | 'csv'>(ExportDialog, {
    schedule: title,
    outOfDate: schedule.outOfDate,
  })
  if (!format) return
  await save(
    `${currentPlanTitle()} - ${title}`,
    format,
    await call('export/schedule', { schedule: schedule.key, format, ...useAppearance().fileLocale }),
  )
}

export async function exportShop(): Promise<void> {
  await save(t('shopName', { plan: currentPlanTitle() }), 'xlsx', await call('export/shop', useAppearance().fileLocale))
}

export async function exportTemplate(): Promise<void> {
  await save(t('templateName'), 'xlsx', await call('export/template', useAppearance().fileLocale))
}
