<script setup lang="ts">
import { currentInstant, MINUTE } from '@domain/calendar/time.ts'
import { cutShort, resumeAt } from '@domain/execution/replan.ts'
import type { Order } from '@domain/orders/plan.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed, ref, shallowRef, watchEffect } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import ScheduleSelect from '../../schedule/picker/ScheduleSelect.vue'
import ObjectiveField from './ObjectiveField.vue'
import { startRun } from './start-run.ts'
import { t } from './texts.ts'

const emit = defineEmits<{ close: [] }>()
const workspace = useWorkspace()
const run = useRun()
const schedules = useSchedules()
const from = ref((workspace.plan.released ? schedules.inForce : schedules.selected)?.key)
const at = ref(Math.max(workspace.plan.start, Math.ceil(currentInstant() / MINUTE) * MINUTE))
const assumeOnPlan = ref(true)
const followed = shallowRef<ScheduleView | null>(null)
const { format } = useAppearance()

watchEffect(async () => {
  const key = from.value
  const loaded = key ? await schedules.load(key) : null
  if (key === from.value) followed.value = loaded
})

const interrupted = computed(() => {
  const draft = { shop: workspace.shop, plan: workspace.plan }
  if (!followed.value) return []
  return cutShort(draft, followed.value, resumeAt(draft, followed.value, at.value, assumeOnPlan.value))
})

function madeText({ quantity, done, percentDone }: Order): string {
  if (quantity === null) return format.percent(percentDone! / 100)
  return t('madeOf', { done: format.number(done!), quantity: format.number(quantity) })
}

function leaveFor(list: 'orders' | 'downtime'): void {
  emit('close')
  useNavigation().showAfterDialog({ list })
  useNotices().tell(t('thenReplan'))
}

function submit(): Promise<void> {
  emit('close')
  return startRun({
    methods: ['optimize'],
    from: from.value,
    replan: { at: at.value, assumeOnPlan: assumeOnPlan.value },
  })
}
</script>

<template>
  <AppDialog
    :title="t('replanTitle')"
    :description="t('replanHint')"
    :width="500"
    @close="emit('close')"
    @submit="submit"
  >
    <template v-if="from">
      <p class="links row">
        <button type="button" class="link" @click="leaveFor('orders')">{{ t('addRush') }}</button>
        <button type="button" class="link" @click="leaveFor('downtime')">{{ t('addBreakdown') }}</button>
      </p>
      <label class="field">
        <span>{{ t('replanFrom') }}</span>
        <ScheduleSelect v-model="from" />
      </label>
      <label class="field">
        <span>{{ t('replanAt') }}</span>
        <DateTimeInput v-model="at" autofocus />
      </label>
      <ObjectiveField v-if="workspace.plan.orders.some(({ due }) => due !== null)" />
      <div>
        <label class="row"><input v-model="assumeOnPlan" type="checkbox" />{{ t('assume') }}</label>
        <p class="hint muted">{{ t('assumeHint') }}</p>
      </div>
      <p v-for="order in interrupted" :key="order.key" class="banner tone-info" role="status">
        {{ t('cutShort', { order: order.id, made: madeText(order) }) }}
      </p>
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

.hint {
  padding-left: 23px;
}
</style>
