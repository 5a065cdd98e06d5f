import { nextStart } from '@domain/execution/next-day.ts'
import type { Plan } from '@domain/orders/plan.ts'
import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import NextDayDialog from './NextDayDialog.vue'
import PlanDialog from './PlanDialog.vue'
import { t } from './texts.ts'

type Heading = Pick<Plan, 'name' | 'start'>

export async function editPlan(): Promise<void> {
  const { name, start } = useWorkspace().plan
  const props = { title: t('editTitle'), action: common('save'), initial: { name, start } }
  const heading = await useDialogs().open<Heading>(PlanDialog, props)
  if (heading) await call('plan/update', heading)
}

export async function createPlan(): Promise<void> {
  const { shop, plan } = useWorkspace()
  const props = {
    title: t('createTitle'),
    action: t('createAction'),
    initial: { name: '', start: nextStart({ shop, plan }) },
  }
  const heading = await useDialogs().open<Heading>(PlanDialog, props)
  if (!heading) return
  await call('plan/create', heading)
  useNavigation().go('orders')
}

export async function startNextDay(): Promise<void> {
  const workspace = useWorkspace()
  const successor = workspace.successor
  if (successor) {
    await call('plan/open', { plan: successor.key })
    return useNotices().tell(t('alreadyFollowed'))
  }
  const schedules = useSchedules()
  const followed = schedules.followed && (await schedules.load(schedules.followed.key))
  await useDialogs().open(NextDayDialog, { usual: followed })
}
