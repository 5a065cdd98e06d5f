<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; label: string }>()
</script>

<template>
  <button class="button" :title="label" :aria-label="label">
    <component :is="icon" />
    <span>{{ label }}</span>
    <slot />
  </button>
</template>

<style scoped>
/* A narrow window has room for the icon only. */
@media (width < 1240px) {
  span {
    display: none;
  }
}
</style>
