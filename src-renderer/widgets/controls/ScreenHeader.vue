<script setup lang="ts">
defineProps<{ title: string; hint?: string }>()
</script>

<template>
  <div class="screen-header row">
    <h1>{{ title }}</h1>
    <slot name="beside" />
    <p class="grow muted ellipsis" :title="hint">{{ hint }}</p>
    <slot />
  </div>
</template>

<style scoped>
.screen-header {
  flex: none;
  min-height: var(--control-height);
}

h1 {
  margin-right: 4px;
  white-space: nowrap;
}
</style>
