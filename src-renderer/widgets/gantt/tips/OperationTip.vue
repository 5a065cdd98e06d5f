<script setup lang="ts">
import type { Floor } from '@domain/schedule/floor/floor.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { descriptionOf } from '../descriptions.ts'
import { lotsText, needsText } from '../floor-texts.ts'
import FloorNotes from './FloorNotes.vue'
import BarSwatch from '../colours/BarSwatch.vue'
import { useScheduleFormat } from '../schedule-format.ts'
import { dueText, makingText, runText, setupText, timesText } from '../texts.ts'

defineProps<{ floor: Floor; operation: Operation }>()
const format = useScheduleFormat()
</script>

<template>
  <p class="row">
    <BarSwatch :operation />
    <b>{{ operation.order.id }}</b>
    <span class="muted">{{ makingText(operation) }}</span>
  </p>
  <p class="description">{{ descriptionOf(floor.workload.input.shop, operation.order) }}</p>
  <p v-if="operation.order.lot">{{ lotsText([operation.order]) }}</p>
  <p>{{ timesText(operation, format) }}</p>
  <p class="muted">{{ runText(operation, format) }}</p>
  <p class="muted">{{ setupText(operation, format) }}</p>
  <p class="muted">{{ needsText(floor, operation) }}</p>
  <FloorNotes :floor :operation />
  <p :class="operation.lateness > 0 ? 'late' : 'muted'">{{ dueText(operation, format) }}</p>
</template>

<style scoped>
.row {
  gap: 6px;
  margin-bottom: 2px;
  font-size: 13px;
}

.description {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}

.late {
  font-weight: 500;
  color: var(--danger);
}
</style>
