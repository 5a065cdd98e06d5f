<script setup lang="ts">
import { currentInstant } from '@domain/calendar/time.ts'
import { ordersUnplaced } from '@domain/schedule/kpis.ts'
import { CircleAlert, Clock, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { runCommand } from '../../app/shell/commands.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import DayOverBanner from '../dialogs/plans/DayOverBanner.vue'
import FitInBanner from '../dialogs/run/FitInBanner.vue'
import { needsFitting } from '../dialogs/run/staying-put.ts'
import { putDueDatesFirst, scheduleAgain } from './actions.ts'
import { useBoard, type BoardView } from './board/board.ts'
import ChangesBanner from './ChangesBanner.vue'
import { t } from './texts.ts'

const { view } = defineProps<{ view: BoardView }>()
const schedules = useSchedules()
const workspace = useWorkspace()
const board = useBoard()
/** A plan that the next day has taken over is history: there is nothing to bring up to date. */
const current = computed(() => {
  const isHistory = workspace.successor !== undefined
  return board.isEditable && !isHistory ? schedules.selected : null
})
const unplaced = computed(() => ordersUnplaced(view.kpis))
const isToFit = computed(() => current.value !== null && needsFitting(current.value))
const stale = computed(() => (current.value?.outOfDate && !isToFit.value ? current.value : null))
const isLateUnasked = computed(
  () =>
    current.value !== null &&
    !current.value.outOfDate &&
    view.kpis.lateOrders > 0 &&
    current.value.objective === 'makespan',
)
</script>

<template>
  <DayOverBanner />
  <FitInBanner v-if="isToFit" always />
  <div v-if="stale || isLateUnasked || unplaced > 0 || board.changes" class="banners">
    <p v-if="stale" class="banner tone-warning">
      <TriangleAlert />
      <span
        ><b>{{ t('outOfDate') }}.</b> {{ t('stale') }}</span
      >
      <button
        v-if="currentInstant() > workspace.plan.start || stale.key === workspace.plan.released"
        class="link"
        @click="runCommand('replan')"
      >
        {{ t('replanNow') }}
      </button>
      <button class="link" @click="scheduleAgain(stale)">{{ t('again') }}</button>
    </p>
    <p v-if="isLateUnasked" class="banner tone-info">
      <Clock />
      <span>{{ t('lateUnasked') }}</span>
      <button class="link" @click="putDueDatesFirst(current!)">{{ t('dueDatesFirst') }}</button>
    </p>
    <p v-if="unplaced > 0" class="banner tone-danger">
      <CircleAlert />
      <span>{{ t('unplanned', { count: unplaced }) }}</span>
      <button class="link" :aria-expanded="board.panel === 'unplanned'" @click="board.toggle('unplanned')">
        {{ t('why') }}
      </button>
    </p>
    <ChangesBanner v-if="board.changes" :changes="board.changes" />
  </div>
</template>

<style scoped>
.banners {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 8px;
}

.banners > .banner {
  flex: auto;
  padding-block: 5px;
}

.link {
  flex: none;
}
</style>
