<script setup lang="ts">
import { isPinPast, nextStart } from '@domain/execution/next-day.ts'
import { progressAsScheduled } from '@domain/execution/progress.ts'
import { isDone, type Order } from '@domain/orders/plan.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { CheckCheck } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { call } from '../../../app/call.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import ScheduleSelect from '../../schedule/picker/ScheduleSelect.vue'
import ProgressRow from './ProgressRow.vue'
import { t } from './texts.ts'

const PAGE_SIZE = 200

const { inForce } = defineProps<{ inForce: ScheduleView | null }>()
const emit = defineEmits<{ close: [] }>()
const { shop, plan } = useWorkspace()
const navigation = useNavigation()

const followed = shallowRef(inForce)
const operations = computed(
  () => new Map(followed.value?.timeline.lanes.flat().map((operation) => [operation.order.key, operation])),
)
const endOf = (order: Order): number => operations.value.get(order.key)?.end ?? Number.MAX_SAFE_INTEGER
const start = ref(nextStart({ shop, plan }))
const listed = plan.orders.toSorted((a, b) => endOf(a) - endOf(b))
// What a replan kept has been run: the planner said so then.
const knownFrom = (view: ScheduleView | null): Order[] =>
  view?.input.resume ? progressAsScheduled(listed, shop, view, view.input.resume.from) : listed
let known = knownFrom(inForce)
const orders = shallowRef(known)
const shown = ref(PAGE_SIZE)
const carried = computed(() => orders.value.filter((order) => !isDone(order)))
const unpinned = computed(() =>
  carried.value.filter((order) => order.status === 'open' && isPinPast(order, start.value)),
)

/** The marks that came from the other schedule go with it; the planner's own stay. */
async function follow(key: string): Promise<void> {
  followed.value = await useSchedules().load(key)
  const before = known
  known = knownFrom(followed.value)
  orders.value = orders.value.map((order, index) => (order === before[index] ? known[index] : order))
}

async function submit(): Promise<void> {
  const untouched = new Set(plan.orders)
  await call('plan/next-day', {
    name: '',
    start: start.value,
    followed: followed.value?.schedule.key,
    progress: orders.value.filter((order) => !untouched.has(order)),
  })
  navigation.go('orders')
  emit('close')
}
</script>

<template>
  <AppDialog :title="t('nextDay')" :description="t('nextDayHint')" :width="860" @close="emit('close')" @submit="submit">
    <div class="when row">
      <label class="field">
        <span>{{ t('nextStart') }}</span>
        <DateTimeInput v-model="start" />
      </label>
      <label v-if="followed" class="field grow">
        <span>{{ t('followed') }}</span>
        <ScheduleSelect :model-value="followed.schedule.key" @update:model-value="follow" />
      </label>
      <button
        v-if="followed"
        type="button"
        class="button"
        @click="orders = progressAsScheduled(orders, shop, followed, start)"
      >
        <CheckCheck />{{ t('asScheduled') }}
      </button>
    </div>
    <div v-if="orders.length > 0" class="orders card">
      <table class="table">
        <thead>
          <tr>
            <th v-for="column in ['order', 'machine', 'scheduledEnd', 'status', 'progress'] as const" :key="column">
              {{ t(column) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <ProgressRow
            v-for="(order, index) in orders.slice(0, shown)"
            :key="order.key"
            :order
            :operation="operations.get(order.key)"
            @change="(changed) => (orders = orders.with(index, changed))"
          />
        </tbody>
      </table>
      <button v-if="shown < orders.length" type="button" class="button quiet" @click="shown += PAGE_SIZE">
        {{ t('showMore') }}
      </button>
    </div>
    <template #actions>
      <p class="grow" role="status">
        {{ t('carried', { count: carried.length }) }}
        <span v-if="unpinned.length > 0" class="muted">· {{ t('unpinned', { count: unpinned.length }) }}</span>
      </p>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ t('nextDay') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.when {
  align-items: flex-end;
}

.orders {
  min-height: 0;
  overflow: auto;
}

thead th {
  z-index: 1;
}
</style>
