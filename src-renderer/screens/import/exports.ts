import { fault } from '@messages/fault.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { bridge, valueOf } from '../../app/bridge.ts'
import { call } from '../../app/call.ts'
import { fileNameOf } from '../../app/file-names.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { faultText } from '../../app/texts.ts'
import { fileTitle, planTitle, scheduleLabel } from '../../app/titles.ts'
import ExportDialog from './ExportDialog.vue'
import { t } from './texts.ts'

export async function saveFile(title: string, extension: string, bytes: Uint8Array): Promise<void> {
  const name = fileNameOf(title, extension)
  if (valueOf(await bridge.saveFile({ name, bytes })) === 'done') useNotices().tell(t('saved'))
}

export async function exportSchedule(): Promise<void> {
  if (!useSchedules().followed) return useNotices().tell(faultText(fault('nothing-to-export')))
  const choice = await useDialogs().open<{ schedule: ScheduleSummary; format: 'xlsx' | 'csv' }>(ExportDialog)
  if (!choice) return
  const { schedule, format } = choice
  const title = fileTitle(scheduleLabel(schedule))
  await saveFile(
    title,
    format,
    await call('export/schedule', { schedule: schedule.key, format, ...useAppearance().fileLocale }),
  )
}

export async function exportShop(): Promise<void> {
  const plan = planTitle(useWorkspace().plan, useAppearance().format)
  await saveFile(t('shopName', { plan }), 'xlsx', await call('export/shop', useAppearance().fileLocale))
}

export async function exportTemplate(): Promise<void> {
  await saveFile(t('templateName'), 'xlsx', await call('export/template', useAppearance().fileLocale))
}
