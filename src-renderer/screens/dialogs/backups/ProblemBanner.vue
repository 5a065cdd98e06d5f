<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'

defineProps<{ text: string }>()
</script>

<template>
  <div class="banner tone-danger" role="alert">
    <TriangleAlert />
    <p class="grow">{{ text }}</p>
  </div>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
</style>
