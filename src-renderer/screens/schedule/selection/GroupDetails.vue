<script setup lang="ts">
import type { Operation } from '@domain/schedule/operation.ts'
import { Move, X } from '@lucide/vue'
import { computed } from 'vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { timesText } from '../../../widgets/gantt/texts.ts'
import ActionButton from '../ActionButton.vue'
import { useBoard } from '../board/board.ts'
import { useMoving } from '../board/moving.ts'
import PinMenu from '../pinning/PinMenu.vue'
import { t as boardText } from '../texts.ts'
import { useSelection } from './selection.ts'
import { groupName, orderCountOf, t, workText } from './texts.ts'

const { operations } = defineProps<{ operations: Operation[] }>()
const format = useScheduleFormat()
const board = useBoard()
const moving = useMoving()
const selection = useSelection()

const listed = (textOf: (one: Operation) => string): string => [...new Set(operations.map(textOf))].join(', ')
const ids = computed(() => listed(({ order }) => order.id))
const facts = computed(() => {
  const end = Math.max(...operations.map((one) => one.end))
  const late = orderCountOf(operations.filter(({ lateness }) => lateness > 0))
  return [
    listed(({ machine }) => machine),
    timesText({ start: operations[0].start, end }, format.value),
    workText(operations, format.value),
    ...(late > 0 ? [t('late', { count: late })] : []),
  ].join(' · ')
})
</script>

<template>
  <section class="group row" :aria-label="t('selection')">
    <div class="grow">
      <h2 class="ellipsis" role="status">{{ t('selected', { group: groupName(operations) }) }}</h2>
      <p class="ellipsis" :title="facts">{{ facts }}</p>
      <p class="ellipsis muted" :title="ids">{{ ids }}</p>
    </div>
    <ActionButton
      :icon="Move"
      :label="boardText('move')"
      :disabled="!board.isEditable"
      :title="t('moveHint')"
      @click="moving.pickUpByKeys"
    />
    <PinMenu :operations />
    <IconButton :icon="X" :label="t('clear')" @click="selection.only(null)" />
  </section>
</template>

<style scoped>
.group {
  gap: 6px;
}

.grow {
  font-size: 12px;
  line-height: 19px;
}

.group :deep(.button:not(.icon)) {
  padding: 0 8px;
}
</style>
