<script setup lang="ts">
import { MINUTE, type Instant } from '@domain/calendar/time.ts'
import { kpisOf } from '@domain/schedule/kpis.ts'
import { groupOf } from '@domain/schedule/moves.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { tryPinAt } from '@domain/schedule/pinning.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed, ref } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common, faultText } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import { orderName } from '../../../widgets/gantt/floor-texts.ts'
import { timesText } from '../../../widgets/gantt/texts.ts'
import { t } from './texts.ts'

const { view, operations, initial } = defineProps<{ view: ScheduleView; operations: Operation[]; initial: Instant }>()
const emit = defineEmits<{ close: [start?: Instant] }>()
const { format } = useAppearance()
const [first] = operations
// The field shows no seconds.
const start = ref(Math.ceil(initial / MINUTE) * MINUTE)
const hint = [t('hint', { machine: first.machine }), operations.length > 1 ? t('followers') : ''].join(' ')

const outcome = computed(() => tryPinAt(view, groupOf(operations), start.value))
const effect = computed(() => {
  if (!outcome.value.ok) return faultText(outcome.value.fault)
  const { timeline } = outcome.value.value
  const { end } = timeline.lanes[first.lane].findLast(({ order }) => order.key === operations.at(-1)!.order.key)!
  const count = kpisOf(timeline).lateOrders - view.kpis.lateOrders
  return `${timesText({ start: start.value, end }, format)}. ${count > 0 ? t('moreLate', { count }) : ''}`
})
</script>

<template>
  <AppDialog
    :title="t('title', { order: orderName(first.order) })"
    :description="hint"
    @close="emit('close')"
    @submit="outcome.ok && emit('close', start)"
  >
    <label class="field">
      <span>{{ t('start') }}</span>
      <DateTimeInput v-model="start" />
    </label>
    <p class="banner" :class="outcome.ok ? 'tone-info' : 'tone-danger'" role="status">{{ effect }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="!outcome.ok">{{ t('pin') }}</button>
    </template>
  </AppDialog>
</template>
