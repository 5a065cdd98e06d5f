<script setup lang="ts">
import { lotsIn } from '@domain/orders/lots.ts'
import { isDone, type Order } from '@domain/orders/plan.ts'
import { recordUpTo } from '@domain/record/assumption.ts'
import { entriesByOrder } from '@domain/record/stays.ts'
import { computed, ref, shallowRef } from 'vue'
import { call } from '../../../app/call.ts'
import { floorTime } from '../../../app/floor-time.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import { orderTitle } from '../../../app/titles.ts'
import { useLoaded } from '../../../app/use-loaded.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import { tallyOf, tallyText } from '../../progress/summary.ts'
import ScheduleSelect from '../../schedule/picker/ScheduleSelect.vue'
import FirmnessFields from './FirmnessFields.vue'
import ObjectiveField from './ObjectiveField.vue'
import { startRun } from './start-run.ts'
import { useFirmness } from './staying-put.ts'
import { t } from './texts.ts'

const MOST_NAMED = 3

const emit = defineEmits<{ close: [] }>()
const workspace = useWorkspace()
const run = useRun()
const schedules = useSchedules()
const from = ref((schedules.inForce ?? schedules.selected)?.key)
const at = ref(floorTime(workspace.plan))
const objective = ref(workspace.plan.objective)
const assumeOnPlan = ref(true)
const usualFirmness = useFirmness()
const firmness = shallowRef(usualFirmness.value)
const followed = useLoaded(() => workspace.schedules.find(({ key }) => key === from.value))
const { format } = useAppearance()

/** The day as the replan will take it. */
const recorded = computed(
  () =>
    followed.value &&
    recordUpTo({ shop: workspace.shop, plan: workspace.plan }, followed.value, at.value, assumeOnPlan.value),
)

/** Orders that have been begun and will be planned anew, though the schedule had them going on or over. */
const interrupted = computed(() => {
  const entries = entriesByOrder(recorded.value?.plan.record ?? [])
  const since = followed.value?.input.resume?.from ?? -Infinity
  return lotsIn(workspace.shop, recorded.value?.plan.orders ?? []).filter((order) => {
    const last = entries.get(order.key)?.at(-1)
    return order.status === 'open' && !isDone(order) && last !== undefined && last.made > 0 && last.end! > since
  })
})

function madeText({ quantity, done, percentDone }: Order): string {
  if (!quantity) return format.percent((percentDone ?? 0) / 100)
  return t('madeOf', { done: format.number(done!), quantity: format.number(quantity) })
}

function leaveFor(list: 'orders' | 'downtime', advice = t('thenReplan')): void {
  emit('close')
  useNavigation().showAfterDialog({ list })
  useNotices().tell(advice)
}

async function submit(): Promise<void> {
  emit('close')
  usualFirmness.value = firmness.value
  if (objective.value !== workspace.plan.objective) await call('plan/update', { objective: objective.value })
  await startRun({
    methods: ['optimize'],
    from: from.value,
    replan: { at: at.value, assumeOnPlan: assumeOnPlan.value, ...firmness.value },
  })
}
</script>

<template>
  <AppDialog
    :title="t('replanTitle')"
    :description="t('replanHint')"
    :width="540"
    @close="emit('close')"
    @submit="submit"
  >
    <template v-if="from">
      <p class="links row">
        <button type="button" class="link" @click="leaveFor('orders')">{{ t('addRush') }}</button>
        <button type="button" class="link" @click="leaveFor('downtime')">{{ t('addBreakdown') }}</button>
        <button
          v-if="workspace.shop.toolKind"
          type="button"
          class="link"
          @click="leaveFor('downtime', t('toolThenReplan'))"
        >
          {{ t('takeToolAway') }}
        </button>
      </p>
      <label class="field">
        <span>{{ t('replanFrom') }}</span>
        <ScheduleSelect v-model="from" />
      </label>
      <label class="field">
        <span>{{ t('replanAt') }}</span>
        <DateTimeInput v-model="at" autofocus />
      </label>
      <FirmnessFields v-model="firmness" />
      <ObjectiveField v-if="workspace.plan.orders.some(({ due }) => due !== null)" v-model="objective" />
      <div>
        <label class="row"><input v-model="assumeOnPlan" type="checkbox" />{{ t('assume') }}</label>
        <p class="hint muted">{{ t(assumeOnPlan ? 'assumeHint' : 'recordOnlyHint') }}</p>
      </div>
      <div v-if="recorded" class="outcome banner tone-info" role="status">
        <p>
          <b>{{ t('byThen') }}</b> {{ tallyText(tallyOf(recorded)) }}
        </p>
        <p v-for="order in interrupted.slice(0, MOST_NAMED)" :key="order.key">
          {{ t('cutShort', { order: orderTitle(order), made: madeText(order) }) }}
        </p>
        <p v-if="interrupted.length > MOST_NAMED">{{ t('more', { count: interrupted.length - MOST_NAMED }) }}</p>
      </div>
    </template>
    <p v-else class="banner tone-info">{{ t('nothingToReplan') }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="!from || run.isRunning">{{ t('replan') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.links {
  gap: 20px;
}

.outcome {
  display: grid;
  gap: 2px;
}

.hint {
  padding-left: 23px;
}
</style>
