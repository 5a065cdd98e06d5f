<script setup lang="ts">
import type { Floor } from '@domain/schedule/floor/floor.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { computed } from 'vue'
import type { TimeWindow } from '../time/time-window.ts'
import ResourceChart from './ResourceChart.vue'
import { resourcesOf } from './rows.ts'
import { useShownLanes } from './shown-lanes.ts'

/** Under a Gantt, those of its setters' and tools' lanes that are switched on. */
const { floor } = defineProps<{
  floor: Floor
  window: TimeWindow
  standsOut?: ((operation: Operation) => boolean) | null
  selected?: Operation | null
  inPage?: boolean
}>()
defineEmits<{ pick: [operation: Operation | null] }>()
const lanes = useShownLanes()
const shown = computed(() => resourcesOf(floor).filter((resource) => lanes.shown.includes(resource)))
</script>

<template>
  <ResourceChart
    v-for="resource in shown"
    :key="resource"
    v-bind="$props"
    :resource
    :most-rows="shown.length > 1 ? 3.5 : 5.5"
    @pick="$emit('pick', $event)"
  />
</template>
