<script setup lang="ts">
import { useAppearance } from '../../../app/stores/appearance.ts'

defineProps<{ label: string; count: number; tone?: 'good' | 'info' | 'warning' }>()
const appearance = useAppearance()
</script>

<template>
  <div class="line" role="group" :aria-label="label">
    <h3>
      {{ label }}
      <span class="badge" :class="tone && `tone-${tone}`">{{ appearance.format.number(count) }}</span>
    </h3>
    <div><slot /></div>
  </div>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: subgrid;
  grid-column: 1 / -1;
  align-items: start;
}
h3 {
  display: flex;
  gap: 10px;
  align-items: center;
  justify-content: space-between;
  font-size: inherit;
  line-height: inherit;
}
</style>
