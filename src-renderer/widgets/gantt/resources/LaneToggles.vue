<script setup lang="ts">
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { HardHat, Wrench } from '@lucide/vue'
import { computed } from 'vue'
import { floorText } from '../floor-texts.ts'
import { RESOURCES, resourcesOf } from './rows.ts'
import { useShownLanes } from './shown-lanes.ts'

const LOOKS = { setters: { icon: HardHat, hint: 'showSetters' }, tools: { icon: Wrench, hint: 'showTools' } } as const

const { floors } = defineProps<{ floors: readonly Floor[] }>()
const lanes = useShownLanes()
const offered = computed(() => RESOURCES.filter((one) => floors.some((floor) => resourcesOf(floor).includes(one))))
</script>

<template>
  <div v-if="offered.length > 0" class="toggles" role="group" :aria-label="floorText('showLanes')">
    <button
      v-for="resource in offered"
      :key="resource"
      class="button quiet"
      :aria-pressed="lanes.shown.includes(resource)"
      :aria-label="floorText(resource)"
      :title="floorText(LOOKS[resource].hint)"
      @click="lanes.toggle(resource)"
    >
      <component :is="LOOKS[resource].icon" /><span>{{ floorText(resource) }}</span>
    </button>
  </div>
</template>

<style scoped>
.toggles {
  display: flex;
  flex: none;
  gap: 2px;
}

.button {
  gap: 5px;
  padding: 0 8px;
}

@media (width < 1240px) {
  span {
    display: none;
  }
}
</style>
