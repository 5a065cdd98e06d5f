<script setup lang="ts">
import type { Floor } from '@domain/schedule/floor/floor.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { computed } from 'vue'
import { waitTexts, washTexts } from '../floor-texts.ts'
import FloorSwatch from '../legend/FloorSwatch.vue'
import { useScheduleFormat } from '../schedule-format.ts'

/** A line for each of an operation's waits and washes. */
const { floor, operation } = defineProps<{ floor: Floor; operation: Operation }>()
const format = useScheduleFormat()
const notes = computed(() => [
  ...waitTexts(floor, operation, format.value).map((text) => ({ kind: 'wait' as const, text })),
  ...washTexts(operation, format.value).map((text) => ({ kind: 'wash' as const, text })),
])
</script>

<template>
  <p v-for="({ kind, text }, index) in notes" :key="index" class="note" :class="kind">
    <FloorSwatch :kind />
    <span>{{ text }}</span>
  </p>
</template>

<style scoped>
.note {
  display: flex;
  align-items: baseline;
  gap: 6px;
}

.note.wait {
  color: var(--warning);
}

svg {
  translate: 0 2px;
}
</style>
