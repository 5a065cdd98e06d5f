<script setup lang="ts">
defineProps<{ kind: 'wait' | 'wash' | 'setupAsWash' }>()
</script>

<template>
  <svg :class="kind" viewBox="0 0 18 12" aria-hidden="true">
    <rect x="0.5" y="0.5" width="17" height="11" />
    <path v-if="kind === 'wash'" d="M1 8q2-3 4 0t4 0t4 0t4 0" />
    <path v-if="kind === 'setupAsWash'" d="M0 6l6-6M0 12L12 0M6 12L18 0M12 12l6-6" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 18px;
  height: 12px;
  fill: var(--accent-soft);
  stroke: var(--accent);
}

path {
  fill: none;
}

.wait {
  fill: var(--warning-soft);
  stroke: var(--warning);
  stroke-dasharray: 2 2;
}
</style>
