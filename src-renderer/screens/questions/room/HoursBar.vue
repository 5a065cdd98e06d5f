<script setup lang="ts">
import { USES, type Hours } from '@domain/questions/room/hours.ts'

defineProps<{ hours: Hours }>()
</script>

<template>
  <span class="bar" aria-hidden="true">
    <template v-for="use in USES" :key="use">
      <span v-if="hours[use] > 0" :class="use" :style="{ width: `${(100 * hours[use]) / hours.available}%` }" />
    </template>
  </span>
</template>

<style scoped>
/* Each use has a pattern of its own, so that none depends on its colour. */
.bar {
  display: flex;
  height: 10px;
  background: var(--surface);
  border: 1px solid var(--text-muted);
}

.run {
  background: var(--accent);
}

.setup {
  background: repeating-linear-gradient(135deg, var(--text) 0 1.5px, var(--surface) 1.5px 3.5px);
}

.wash {
  background: radial-gradient(var(--good) 1.2px, var(--good-soft) 1.5px) 0 0 / 4px 4px;
}

.wait {
  background: repeating-linear-gradient(0deg, var(--warning) 0 1px, var(--warning-soft) 1px 3px);
}
</style>
