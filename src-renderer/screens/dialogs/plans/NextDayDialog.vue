<script setup lang="ts">
import { currentInstant, DAY } from '@domain/calendar/time.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { isPinPast, nextStart } from '@domain/execution/next-day.ts'
import { lotsIn, orderKeyOf } from '@domain/orders/lots.ts'
import { isDone, type Order } from '@domain/orders/plan.ts'
import { recordUpTo } from '@domain/record/assumption.ts'
import { lastOperations } from '@domain/record/followed.ts'
import { withChange, type RecordChange } from '@domain/record/reports.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { CalendarClock, CheckCheck, TriangleAlert } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { call } from '../../../app/call.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import ProgressList from '../../progress/ProgressList.vue'
import { t as progressText } from '../../progress/texts.ts'
import ScheduleSelect from '../../schedule/picker/ScheduleSelect.vue'
import { t } from './texts.ts'

const { usual } = defineProps<{ usual: ScheduleView | null }>()
const emit = defineEmits<{ close: [] }>()
const workspace = useWorkspace()
const { format } = useAppearance()
const { shop, plan } = workspace
const list = useTemplateRef('list')

const followed = shallowRef(usual)
const start = ref(nextStart({ shop, plan }))
const isTooEarly = computed(() => start.value < plan.start)
/** Nothing is stored until the day is closed. */
const reported = shallowRef<Draft>({ shop, plan })
const assumes = ref(false)
/** What is assumed follows the start and the schedule, if either is changed afterwards. */
const today = computed(() => recordUpTo(reported.value, followed.value, start.value, assumes.value))
const carried = computed(() => today.value.plan.orders.filter((order) => !isDone(order)))
const held = computed(() => carried.value.filter(({ onHold }) => onHold).length)
const openLots = computed(() => lotsIn(shop, carried.value).filter((lot) => !isDone(lot)))
const countOrders = (lots: Order[]): number => new Set(lots.map(({ key }) => orderKeyOf(key))).size
const unpinned = computed(() =>
  countOrders(openLots.value.filter((lot) => lot.status === 'open' && isPinPast(lot, start.value))),
)
/** Orders that the schedule has over by then, or a lot of them, and that are not. */
const overdue = computed(() => {
  const operations = lastOperations(followed.value)
  const isOverdue = ({ key, onHold }: Order): boolean =>
    !onHold && (operations.get(key)?.end ?? Infinity) <= start.value
  return countOrders(openLots.value.filter(isOverdue))
})
const currentStart = nextStart({ shop, plan }, currentInstant())
const isLongPast = computed(() => start.value + DAY / 2 < currentInstant() && start.value < currentStart)

function apply(change: RecordChange): void {
  reported.value = withChange(shown.value, followed.value, change)
}

/** Marks keep their blank times until the day is closed, so that they do not stand in the way of a later report. */
const shown = computed(() => (assumes.value ? today.value : reported.value))

async function submit(): Promise<void> {
  await list.value?.settled()
  if (isTooEarly.value) return
  await call('plan/next-day', {
    name: '',
    start: start.value,
    followed: followed.value?.schedule.key,
    record: today.value.plan.record,
    washes: today.value.plan.washes,
  })
  useNavigation().go(workspace.schedules.length > 0 ? 'schedule' : 'orders')
  emit('close')
}
</script>

<template>
  <AppDialog
    :title="t('nextDay')"
    :description="t('nextDayHint')"
    :width="1120"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="when row">
      <label class="field">
        <span>{{ t('nextStart') }}</span>
        <DateTimeInput v-model="start" :aria-invalid="isTooEarly" />
      </label>
      <label v-if="followed" class="field grow">
        <span>{{ t('followed') }}</span>
        <ScheduleSelect
          :model-value="followed.schedule.key"
          @update:model-value="async (key) => (followed = await useSchedules().load(key))"
        />
      </label>
      <button v-if="followed" type="button" class="button" :aria-pressed="assumes" @click="assumes = true">
        <CheckCheck />{{ progressText('asScheduled') }}
      </button>
    </div>
    <p v-if="isLongPast" class="banner tone-info">
      <CalendarClock />{{ t('longPast') }}
      <button type="button" class="link" @click="start = currentStart">
        {{ t('startToday', { start: format.dayTime(currentStart) }) }}
      </button>
    </p>
    <p v-if="isTooEarly" class="banner tone-danger" role="alert">
      <TriangleAlert />{{ t('tooEarly', { start: format.dayTime(plan.start) }) }}
    </p>
    <p v-else-if="overdue > 0" class="banner tone-warning">
      <TriangleAlert />{{ t(assumes ? 'heldUp' : 'unheard', { count: overdue }) }}
    </p>
    <ProgressList v-if="plan.orders.length > 0" ref="list" :draft="shown" :followed :until="start" :apply />
    <template #actions>
      <p class="grow" role="status">
        {{ t('carried', { count: carried.length }) }}
        <span v-if="held > 0" class="muted">· {{ common('onHoldCount', { count: held }) }} </span>
        <span v-if="unpinned > 0" class="muted">· {{ t('unpinned', { count: unpinned }) }}</span>
      </p>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="isTooEarly">{{ t('nextDay') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.when {
  align-items: flex-end;
}
</style>
