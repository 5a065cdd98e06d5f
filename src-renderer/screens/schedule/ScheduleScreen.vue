<script setup lang="ts">
import { ChartGantt, Hourglass, Play } from '@lucide/vue'
import { computed } from 'vue'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useRun } from '../../app/stores/run.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { common } from '../../app/texts.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import ColourLegend from '../../widgets/gantt/legend/ColourLegend.vue'
import ViewMenu from '../../widgets/gantt/legend/ViewMenu.vue'
import LaneToggles from '../../widgets/gantt/resources/LaneToggles.vue'
import { provideScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { makeSchedule } from '../dialogs/run/start-afresh.ts'
import { useBoard } from './board/board.ts'
import BoardChart from './board/BoardChart.vue'
import BoardFoot from './BoardFoot.vue'
import KpiStrip from './KpiStrip.vue'
import OperationList from './list/OperationList.vue'
import OrderSearch from './OrderSearch.vue'
import ScheduleBanners from './ScheduleBanners.vue'
import ScheduleHeader from './ScheduleHeader.vue'
import SidePanel from './SidePanel.vue'
import { t } from './texts.ts'

const workspace = useWorkspace()
const navigation = useNavigation()
const schedules = useSchedules()
const run = useRun()
const board = useBoard()
provideScheduleFormat(() => board.view?.input.shop.timeZone)

const bound = computed(() =>
  board.live
    ? { lowerBound: Math.max(board.live.lowerBound, run.progress?.lowerBound ?? 0), provenOptimal: false }
    : schedules.view!.schedule,
)
const layouts = computed(() => (['chart', 'list'] as const).map((value) => ({ value, label: t(value) })))
</script>

<template>
  <div class="screen">
    <ScheduleHeader />
    <template v-if="board.view">
      <KpiStrip :view="board.view" :bound />
      <ScheduleBanners :view="board.view" />
      <div class="board card grow">
        <div class="tools row">
          <ColourLegend :timelines="[board.view.timeline]" :highlight="board.highlight">{{
            common('orderCount', { count: board.view.kpis.orders })
          }}</ColourLegend>
          <ViewMenu :floors="board.layout === 'chart' ? [board.view] : []" />
          <LaneToggles v-if="board.layout === 'chart'" :floors="[board.view]" />
          <OrderSearch />
          <SegmentedControl v-model="board.layout" :label="t('showAs')" :options="layouts" />
        </div>
        <div class="body grow">
          <BoardChart v-if="board.layout === 'chart'" :view="board.view" />
          <OperationList v-else :view="board.view" />
          <SidePanel :view="board.view" />
        </div>
        <!-- Always under the chart, so that choosing an order never shifts the bars under the pointer. -->
        <BoardFoot v-if="board.layout === 'chart' || board.selected" :view="board.view" />
      </div>
    </template>
    <EmptyState v-else-if="run.isRunning" class="card" :icon="Hourglass" :title="t('working')" text="" />
    <EmptyState
      v-else-if="!schedules.selected"
      class="card"
      :icon="ChartGantt"
      :title="t('emptyTitle')"
      :text="t(workspace.plan.orders.length > 0 ? 'emptyText' : 'noOrdersText')"
    >
      <button v-if="workspace.plan.orders.length > 0" class="button primary" @click="makeSchedule">
        <Play />{{ t('make') }}
      </button>
      <button v-else class="button primary" @click="navigation.go('orders')">{{ t('toOrders') }}</button>
    </EmptyState>
  </div>
</template>

<style scoped>
.screen {
  gap: 10px;
}

.board {
  display: flex;
  flex-direction: column;
  min-height: 300px;
  overflow: hidden;
}

.tools {
  padding: 6px 8px 6px 6px;
}

.body {
  display: flex;
}
</style>
