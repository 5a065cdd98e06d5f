<script setup lang="ts">
import { CalendarCheck, ChevronDown, Pencil, Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { call } from '../../../app/call.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import { planTitle } from '../../../app/titles.ts'
import { undoAction } from '../../../app/undo-action.ts'
import AppMenu, { type MenuItem } from '../../../widgets/controls/AppMenu.vue'
import ConfirmDialog from '../../../widgets/controls/ConfirmDialog.vue'
import ActionButton from '../../schedule/ActionButton.vue'
import { createPlan, editPlan, startNextDay } from './plan-commands.ts'
import { t } from './texts.ts'

const workspace = useWorkspace()
const appearance = useAppearance()
const title = computed(() => planTitle(workspace.plan, appearance.format))
const isEarlier = computed(() => workspace.successor !== undefined)

async function removePlan(): Promise<void> {
  const plan = title.value
  const question = { title: t('removeTitle'), text: t('removeRecord', { plan }), action: t('remove') }
  if (workspace.plan.record.length > 0 && !(await useDialogs().open<boolean>(ConfirmDialog, question))) return
  await call('plan/delete', { plan: workspace.plan.key })
  useNotices().tell(t('removed', { plan }), undoAction())
}

const items = computed((): (MenuItem | 'separator')[] => [
  { label: t('edit'), icon: Pencil, run: editPlan },
  { label: t('create'), icon: Plus, run: createPlan },
  { label: t('remove'), icon: Trash2, run: removePlan },
  'separator',
  ...workspace.plans
    .toSorted((a, b) => b.start - a.start)
    .map((plan) => ({
      label: planTitle(plan, appearance.format),
      hint: common('orderCount', { count: plan.orderCount }),
      checked: plan.key === workspace.plan.key,
      run: () => call('plan/open', { plan: plan.key }),
    })),
])
</script>

<template>
  <div class="picker">
    <AppMenu :items>
      <button class="plan button quiet" :title="t('plans')">
        <span class="lines">
          <span class="title ellipsis">{{ title }}</span>
          <span v-if="isEarlier" class="earlier ellipsis">{{ t('earlier') }}</span>
          <span v-else class="muted ellipsis">{{
            t('starts', { time: appearance.format.dayTime(workspace.plan.start) })
          }}</span>
        </span>
        <ChevronDown />
      </button>
    </AppMenu>
    <ActionButton
      class="quiet"
      :icon="CalendarCheck"
      :label="t('nextDayShort')"
      :title="t('nextDay')"
      @click="startNextDay"
    />
  </div>
</template>

<style scoped>
/* A long name gives way, but there is always room for the plan's start. */
.picker {
  display: grid;
  flex: 1 1 auto;
  grid-template-columns: minmax(204px, max-content) max-content;
  align-items: center;
  min-width: min-content;
}

.plan {
  justify-content: space-between;
  min-width: 0;
  max-width: 340px;
  height: 40px;
}

.lines {
  display: grid;
  font-size: 11.5px;
  font-weight: 400;
  line-height: 1.25;
  text-align: left;
}

.title {
  font-size: 14px;
  font-weight: 600;
}

.earlier {
  font-weight: 600;
  color: var(--warning);
}
</style>
