<script setup lang="ts">
import { lateLinesOf } from '@domain/questions/late/late-list.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { CircleCheck, FileSpreadsheet, Lightbulb, Printer } from '@lucide/vue'
import { computed } from 'vue'
import { useRun } from '../../../app/stores/run.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import EmptyState from '../../../widgets/controls/EmptyState.vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { usePrintOptions } from '../../print/options.ts'
import { putDueDatesFirst } from '../../schedule/actions.ts'
import { t as boardText } from '../../schedule/texts.ts'
import { exportLateList, showOnBoard } from './actions.ts'
import GroupingChoice from './GroupingChoice.vue'
import LateTable from './LateTable.vue'
import { lateSummary } from './summary.ts'
import { lateText } from './texts.ts'

const { view } = defineProps<{ view: ScheduleView }>()
const format = useScheduleFormat()
const [workspace, run, printing] = [useWorkspace(), useRun(), usePrintOptions()]

const lines = computed(() => lateLinesOf(view, format.value))
const hasCustomers = computed(() => lines.value.some(({ order }) => order.customer !== ''))
const grouping = computed(() => (hasCustomers.value ? printing.options.lateGrouping : 'order'))
/** No aim changes work that has started. */
const mayGainFromAim = computed(
  () => view.input.plan.objective === 'makespan' && lines.value.some(({ operation }) => operation?.fixed === false),
)
/** As on the board: not in a plan that is history, nor before the schedule is brought up to date. */
const improvable = computed(() =>
  run.isRunning || workspace.successor
    ? undefined
    : workspace.schedules.find(({ key, outOfDate }) => key === view.schedule.key && !outOfDate),
)
</script>

<template>
  <EmptyState
    v-if="lines.length === 0"
    :icon="CircleCheck"
    :title="lateText('noneTitle')"
    :text="lateText(view.kpis.onTimeShare === null ? 'noDates' : 'none')"
  />
  <template v-else>
    <div class="row">
      <h2 class="grow">{{ lateSummary(lines, format) }}</h2>
      <GroupingChoice v-if="hasCustomers" />
      <button class="button" @click="printing.showLateList(view.schedule.key)">
        <Printer />{{ lateText('print') }}
      </button>
      <button class="button" @click="exportLateList(view, grouping)">
        <FileSpreadsheet />{{ lateText('export') }}
      </button>
    </div>
    <p v-if="mayGainFromAim" class="banner tone-info">
      <Lightbulb />
      <span>{{ lateText('tryDueDates') }}</span>
      <button v-if="improvable" class="link" @click="putDueDatesFirst(improvable)">
        {{ boardText('dueDatesFirst') }}
      </button>
    </p>
    <LateTable :key="view.schedule.key + grouping" :lines :grouping @show="showOnBoard(view, $event)" />
  </template>
</template>
