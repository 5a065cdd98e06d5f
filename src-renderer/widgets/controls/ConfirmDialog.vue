<script setup lang="ts">
import { common } from '../../app/texts.ts'
import AppDialog from './AppDialog.vue'

const { points = [] } = defineProps<{ title: string; text: string; points?: string[]; action: string }>()
const emit = defineEmits<{ close: [isConfirmed?: boolean] }>()
</script>

<template>
  <AppDialog :title :width="520" @close="emit('close')" @submit="emit('close', true)">
    <p>{{ text }}</p>
    <ul v-if="points.length > 0">
      <li v-for="point in points" :key="point">{{ point }}</li>
    </ul>
    <template #actions>
      <button type="button" class="button" autofocus @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ action }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
  max-height: 300px;
  padding-left: 20px;
  margin: 0;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
