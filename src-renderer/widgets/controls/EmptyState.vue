<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text: string }>()
</script>

<template>
  <div class="empty">
    <span class="emblem"><component :is="icon" /></span>
    <h2>{{ title }}</h2>
    <p class="muted">{{ text }}</p>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 8px;
  padding: 24px;
  text-align: center;
}

.emblem {
  display: flex;
  padding: 14px;
  color: var(--accent);
  background: var(--accent-soft);
  border-radius: 50%;
}

.emblem .lucide {
  width: 24px;
  height: 24px;
}

h2 {
  font-size: 16px;
}

p {
  max-width: 440px;
  margin-bottom: 8px;
}
</style>
