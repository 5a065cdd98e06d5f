<script setup lang="ts">
import { ORDER_STATUSES, quantityLeft } from '@domain/orders/plan.ts'
import { hasFloorRules } from '@domain/schedule/floor/floor.ts'
import { orderEnds } from '@domain/schedule/kpis.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { ChevronDown, ListChecks, Move, X } from '@lucide/vue'
import { computed } from 'vue'
import { useNavigation } from '../../app/stores/navigation.ts'
import { common } from '../../app/texts.ts'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import { descriptionOf, notesBesideDescription } from '../../widgets/gantt/descriptions.ts'
import { lotsText, needsText, floorTexts } from '../../widgets/gantt/floor-texts.ts'
import BarSwatch from '../../widgets/gantt/colours/BarSwatch.vue'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { dueText, makingText, runText, setupText, t as chartText, timesText } from '../../widgets/gantt/texts.ts'
import FloorNotes from '../../widgets/gantt/tips/FloorNotes.vue'
import ActionButton from './ActionButton.vue'
import { markProgress, report } from './actions.ts'
import { useBoard, type BoardView } from './board/board.ts'
import MarkBadges from './board/MarkBadges.vue'
import { useMoving } from './board/moving.ts'
import LotsButton from './lots/LotsButton.vue'
import { t as lotText } from './lots/texts.ts'
import PinMenu from './pinning/PinMenu.vue'
import { t } from './texts.ts'

const { view, operation } = defineProps<{ view: BoardView; operation: Operation }>()
const format = useScheduleFormat()
const board = useBoard()
const moving = useMoving()
const current = computed(() => board.todays(operation.order))
const isOpen = computed(() => board.isEditable && !operation.fixed)

const joined = (...parts: (string | false)[]): string => [...new Set(parts)].filter(Boolean).join(' · ')

/** An early lot says nothing of whether its order is on time. */
const orderEndText = computed(() => {
  const whole = operation.order.lot?.order
  const last = whole && orderEnds(view.timeline).find(({ order }) => order.lot?.order === whole)
  return last && last !== operation ? lotText('orderEnds', { time: format.value.weekdayTime(last.end) }) : ''
})
const description = computed(() => descriptionOf(view.input.shop, operation.order))
const notes = computed(() => floorTexts(view, operation, format.value))

const columns = computed(() => {
  const { order } = operation
  const [left, quantity] = [quantityLeft(order), order.quantity].map((amount) => format.value.number(amount ?? 0))
  const made =
    operation.past && operation.made !== null && t('unitsMade', { made: format.value.number(operation.made), quantity })
  const amount = made || (order.quantity !== null && t(left === quantity ? 'units' : 'unitsLeft', { left, quantity }))
  const release = order.release !== null && t('notBefore', { time: format.value.release(order.release) })
  const priority = order.priority !== null && t('priority', { priority: format.value.number(order.priority) })
  return [
    [
      joined(operation.machine, timesText(operation, format.value)),
      runText(operation, format.value),
      setupText(operation, format.value),
    ],
    [
      dueText(operation, format.value),
      joined(amount, priority, release),
      joined(orderEndText.value, order.customer, notesBesideDescription(view.input.shop, order)),
    ].filter(Boolean),
  ]
})

const statuses = computed(() => [
  ...ORDER_STATUSES.map((status): MenuItem => ({
    label: status === 'open' ? t('open') : chartText(status),
    checked: current.value?.status === status,
    run: () => current.value!.status === status || markProgress(operation, current.value!, status),
  })),
  { label: t('report'), run: () => report(operation) },
  { label: t('allProgress'), run: () => useNavigation().go('progress') },
])
</script>

<template>
  <section class="details" :aria-label="t('details')">
    <div class="name">
      <h2 class="ellipsis" :title="operation.order.id">
        {{ operation.order.id }}
        <span v-if="operation.order.lot" class="lot">{{ lotsText([operation.order]) }}</span>
      </h2>
      <p v-if="makingText(operation)" class="row">
        <BarSwatch :operation />
        <span class="ellipsis" :title="makingText(operation)">
          {{ makingText(operation) }}
        </span>
      </p>
      <MarkBadges :operation />
    </div>
    <div v-for="(lines, column) in columns" :key="column" class="facts">
      <p v-for="(line, row) in lines" :key="row" class="ellipsis" :title="line">{{ line }}</p>
    </div>
    <div class="actions row">
      <ActionButton
        :icon="Move"
        :label="t('move')"
        :disabled="!isOpen"
        :title="t('moveHint')"
        @click="moving.pickUpByKeys"
      />
      <PinMenu :operations="[operation]" />
      <LotsButton :operation />
      <AppMenu :items="statuses" align="end">
        <ActionButton :icon="ListChecks" :label="t('progress')" :disabled="!board.isEditable || !current"
          ><ChevronDown />
        </ActionButton>
      </AppMenu>
      <IconButton :icon="X" :label="common('close')" @click="board.selectedKey = null" />
    </div>
    <div v-if="description || hasFloorRules(view.workload)" class="notes" :title="notes.join('\n')">
      <p v-if="description" class="description" :title="description">{{ description }}</p>
      <template v-if="hasFloorRules(view.workload)">
        <FloorNotes :floor="view" :operation />
        <p class="needs">{{ needsText(view, operation) }}</p>
      </template>
    </div>
  </section>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: max-content minmax(0, auto) minmax(0, auto) max-content;
  gap: 0 18px;
  font-size: 12px;
  line-height: 19px;
}

.details > * {
  min-width: 0;
}

.name {
  min-width: 130px;
  max-width: 260px;
}

.name .row {
  gap: 5px;
}

.lot {
  font-size: 12px;
  font-weight: 400;
}

.notes {
  display: flex;
  grid-column: 1 / -1;
  gap: 16px;
  height: 19px;
  /* Its length must not widen the columns above it. */
  contain: inline-size;
}

.description {
  flex: none;
  max-width: 100%;
  font-weight: 500;
}

.description:not(:only-child) {
  max-width: 40%;
}

/* It has only the room that the waits leave. */
.needs {
  flex: 1 1 0;
}

.notes :deep(*) {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.actions {
  gap: 6px;
  font-size: 13px;
}

.actions :deep(.button:not(.icon)) {
  padding: 0 8px;
}
</style>
