<script setup lang="ts">
import { roomOf } from '@domain/questions/room/room.ts'
import { ordersUnplaced } from '@domain/schedule/kpis.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { useSize } from '../../../widgets/gantt/frame/use-size.ts'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { termsFor } from '../asking/asking-store.ts'
import { overloadSentence, roomSentence } from './answer.ts'
import { loadRows, periodsOf, STEPS, type Step } from './load-rows.ts'
import LoadChart from './LoadChart.vue'
import { t } from './texts.ts'

const NAMES_WIDTH = 170
const COLUMN_WIDTH = 80
/** For the totals of a shop with more machines than this. */
const [MANY_MACHINES, WIDE_COLUMN] = [40, 104]
/** With more days than this, it opens by week. */
const MANY_DAYS = 42

const { view } = defineProps<{ view: ScheduleView }>()
const format = useScheduleFormat()
const size = useSize(useTemplateRef('head'))

const room = computed(() => roomOf(view, termsFor(view).at))
const overload = computed(() => overloadSentence(room.value, format.value))
const remarks = computed(() => {
  const unplanned = ordersUnplaced(view.kpis)
  const { lateOrders } = view.kpis
  const fits = room.value.balances !== null && overload.value === null
  return [
    fits ? t('fits') : '',
    fits && lateOrders > 0 ? t('lateAnyway', { count: lateOrders }) : '',
    unplanned > 0 ? t('unplanned', { count: unplanned }) : '',
    room.value.isCut ? t('cut', { count: room.value.days.length }) : '',
  ].join(' ')
})

const columns = computed(() => {
  const width = room.value.machines.length > MANY_MACHINES ? WIDE_COLUMN : COLUMN_WIDTH
  return Math.max(7, Math.floor((size.value.width - NAMES_WIDTH) / width))
})
const step = ref<Step>('day')
watch(room, ({ days }) => (step.value = days.length > MANY_DAYS ? 'week' : 'day'), { immediate: true })
const periods = computed(() => periodsOf(room.value, step.value, format.value))
const wantedFirst = ref(0)
watch([room, step], () => (wantedFirst.value = 0))
const lastFirst = computed(() => Math.max(0, periods.value.length - columns.value))
const first = computed(() => Math.max(0, Math.min(lastFirst.value, wantedFirst.value)))
const shown = computed(() => periods.value.slice(first.value, first.value + columns.value))
const rows = computed(() => loadRows(room.value, shown.value, format.value))
</script>

<template>
  <div ref="head" class="row">
    <div class="grow">
      <h2>{{ roomSentence(room, format) }}</h2>
      <p class="muted">
        <span v-if="overload" class="overload">{{ overload }}</span>
        {{ remarks }}
      </p>
    </div>
    <template v-if="room.days.length > columns || step === 'week'">
      <SegmentedControl
        v-model="step"
        :label="t('step')"
        :options="STEPS.map((value) => ({ value, label: t(value) }))"
      />
      <IconButton
        :icon="ChevronLeft"
        :label="t('earlier')"
        :disabled="first === 0"
        @click="wantedFirst = first - columns"
      />
      <IconButton
        :icon="ChevronRight"
        :label="t('later')"
        :disabled="first === lastFirst"
        @click="wantedFirst = first + columns"
      />
    </template>
  </div>
  <LoadChart :periods="shown" :rows />
</template>

<style scoped>
.overload {
  font-weight: 500;
  color: var(--danger);
}
</style>
