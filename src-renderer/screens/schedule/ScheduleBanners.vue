<script setup lang="ts">
import { currentInstant } from '@domain/calendar/time.ts'
import { successorOf } from '@domain/orders/plan.ts'
import { CircleAlert, Clock, History, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { runCommand } from '../../app/shell/commands.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { putDueDatesFirst, scheduleAgain } from './actions.ts'
import { useBoard, type BoardView } from './board/board.ts'
import { release } from './releasing.ts'
import { t } from './texts.ts'

const { view } = defineProps<{ view: BoardView }>()
const format = useScheduleFormat()
const schedules = useSchedules()
const workspace = useWorkspace()
const board = useBoard()
/** A plan that the next day has taken over is history: there is nothing to bring up to date. */
const current = computed(() => {
  const isHistory = successorOf(workspace.plans, workspace.plan.key) !== undefined
  return board.isEditable && !isHistory ? schedules.selected : null
})
const stale = computed(() => (current.value?.outOfDate ? current.value : null))
const isLateUnasked = computed(
  () => current.value !== null && !stale.value && view.kpis.lateOrders > 0 && workspace.plan.objective === 'makespan',
)

/** A replan, while the schedule that it replaces is still the released one. */
const successor = computed(() => {
  const { released } = workspace.plan
  return released !== null && released !== schedules.selected?.key ? schedules.selected : null
})

const replanNews = computed(() => {
  if (!board.changes || !view.input.resume) return ''
  const count = board.movedKeys.size
  return t(count > 0 ? 'replannedAt' : 'replannedStill', {
    count,
    time: format.value.weekdayTime(view.input.resume.from),
  })
})

function toggle(panel: 'unplanned' | 'changes'): void {
  board.panel = board.panel === panel ? null : panel
}
</script>

<template>
  <div v-if="stale || isLateUnasked || view.kpis.unplanned > 0 || replanNews" class="banners">
    <p v-if="stale" class="banner tone-warning">
      <TriangleAlert />
      <span
        ><b>{{ t('outOfDate') }}.</b> {{ t('stale') }}</span
      >
      <button v-if="currentInstant() > workspace.plan.start" class="link" @click="runCommand('replan')">
        {{ t('replanNow') }}
      </button>
      <button class="link" @click="scheduleAgain(stale)">{{ t('again') }}</button>
    </p>
    <p v-if="isLateUnasked" class="banner tone-info">
      <Clock />
      <span>{{ t('lateUnasked') }}</span>
      <button class="link" @click="putDueDatesFirst(current!)">{{ t('dueDatesFirst') }}</button>
    </p>
    <p v-if="view.kpis.unplanned > 0" class="banner tone-danger">
      <CircleAlert />
      <span>{{ t('unplanned', { count: view.kpis.unplanned }) }}</span>
      <button class="link" :aria-expanded="board.panel === 'unplanned'" @click="toggle('unplanned')">
        {{ t('why') }}
      </button>
    </p>
    <p v-if="replanNews" class="banner tone-info">
      <History />
      <span>{{ replanNews }}</span>
      <button
        v-if="board.changes?.length"
        class="link"
        :aria-expanded="board.panel === 'changes'"
        @click="toggle('changes')"
      >
        {{ t('seeMoved') }}
      </button>
      <button v-if="successor" class="link" @click="release(successor)">{{ t('releaseInstead') }}</button>
    </p>
  </div>
</template>

<style scoped>
.banners {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 8px;
}

.banner {
  flex: auto;
  padding-block: 5px;
}

.link {
  flex: none;
}
</style>
