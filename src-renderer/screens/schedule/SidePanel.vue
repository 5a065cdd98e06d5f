<script setup lang="ts">
import { shownDelay } from '@domain/format.ts'
import { orderCheck } from '@domain/editing/row-faults.ts'
import type { Order } from '@domain/orders/plan.ts'
import type { Change } from '@domain/schedule/changes.ts'
import { unplannedOrders } from '@domain/schedule/floor/lot-groups.ts'
import { isOnHold } from '@domain/schedule/kpis.ts'
import { machineNow, type Operation } from '@domain/schedule/operation.ts'
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { common, faultText } from '../../app/texts.ts'
import IconButton from '../../widgets/controls/IconButton.vue'
import { descriptionOf, notesBesideDescription } from '../../widgets/gantt/descriptions.ts'
import { lotsText, orderName } from '../../widgets/gantt/floor-texts.ts'
import { kpiText, signed } from '../../widgets/gantt/kpi-texts.ts'
import MarkIcon from '../../widgets/gantt/legend/MarkIcon.vue'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { t as chartText } from '../../widgets/gantt/texts.ts'
import { useBoard, type BoardView } from './board/board.ts'
import { t } from './texts.ts'

const MOVES = {
  dropped: 'movedDropped',
  new: 'movedNew',
  machine: 'movedMachine',
  sequence: 'movedSequence',
  time: 'movedTime',
} as const

const { view } = defineProps<{ view: BoardView }>()
const format = useScheduleFormat()
const workspace = useWorkspace()
const navigation = useNavigation()
const board = useBoard()
const showsHeld = computed(() => board.panel === 'onHold')
const unplanned = computed(() =>
  board.panel === 'unplanned' || showsHeld.value
    ? unplannedOrders(view.timeline.unplanned.filter((one) => isOnHold(one) === showsHeld.value))
    : [],
)
const changes = computed(() => (board.panel === 'changes' && board.changes) || [])
const title = computed(() =>
  unplanned.value.length > 0 ? kpiText(showsHeld.value ? 'onHold' : 'unplanned') : t('whatMoved'),
)

function showRow(scheduled: Order): void {
  const order = board.todays(scheduled)!
  const [faulty] = Object.keys(orderCheck(workspace.shop, workspace.plan.orders)(order))
  const pin = order.pinnedStart !== null ? 'pinnedStart' : order.pinnedMachine ? 'pinnedMachine' : undefined
  navigation.show({ list: 'orders', key: order.key, field: showsHeld.value ? 'status' : (faulty ?? pin) })
}

/** Under that heading the reason goes without saying, which leaves room for what may tell why. */
function heldText(order: Order): string {
  const due = order.due === null ? '' : chartText('due', { due: format.value.due(order.due) })
  const notes = notesBesideDescription(view.input.shop, order)
  return [order.holdStatus, order.customer, due, notes].filter(Boolean).join(' · ')
}

/** Two schedules may know one machine by different names. */
function machineOf(operation: Operation | undefined): string {
  return machineNow(workspace.shop, operation) || (operation?.machine ?? '')
}

function endText({ operation, before }: Change): string {
  if (!operation) return ''
  const { weekdayTime, duration } = format.value
  const shift = shownDelay(operation.end, (before ?? operation).end)
  return t(shift === 0 ? 'ends' : 'endsShifted', { time: weekdayTime(operation.end), shift: signed(shift, duration) })
}
</script>

<template>
  <section v-if="unplanned.length + changes.length > 0" class="panel" :aria-label="title">
    <div class="heading row">
      <h2 class="grow">{{ title }}</h2>
      <IconButton :icon="X" :label="common('close')" @click="board.panel = null" />
    </div>
    <ul tabindex="0">
      <li v-for="{ order, lots, reason } in unplanned" :key="order.key + reason.code">
        <p class="row">
          <b class="grow ellipsis">{{ order.id }}</b>
          <button v-if="board.todays(order)" class="link" @click="showRow(order)">
            {{ t('toRow') }}
          </button>
        </p>
        <p class="ellipsis" :title="descriptionOf(view.input.shop, order)">
          {{ descriptionOf(view.input.shop, order) }}
        </p>
        <p v-if="lots.length > 0">{{ lotsText(lots) }}</p>
        <p class="muted">{{ showsHeld ? heldText(order) : faultText(reason) }}</p>
      </li>
      <li v-for="change in changes" :key="change.order.key">
        <p class="row">
          <MarkIcon v-if="change.kind !== 'time'" :mark="change.kind === 'new' ? 'added' : 'moved'" />
          <button v-if="change.operation" class="link ellipsis" @click="board.reveal(change.operation)">
            {{ orderName(change.order) }}
          </button>
          <b v-else class="ellipsis">{{ orderName(change.order) }}</b>
        </p>
        <p>
          {{ t(MOVES[change.kind], { machine: machineOf(change.operation), before: machineOf(change.before) }) }}
        </p>
        <p class="muted">{{ endText(change) }}</p>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 270px;
  border-left: 1px solid var(--border);
}

.heading {
  flex: none;
  height: 40px;
  padding: 0 4px 0 12px;
  background: var(--surface-muted);
  border-block: 1px solid var(--border);
}

ul {
  margin: 0;
  padding: 0;
  overflow: auto;
  font-size: 12px;
  list-style: none;
  outline-offset: -2px;
}

li {
  padding: 7px 12px;
  overflow-wrap: anywhere;
  border-bottom: 1px solid var(--border);
  content-visibility: auto;
  contain-intrinsic-height: auto 56px;
}
</style>
