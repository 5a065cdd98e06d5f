<script setup lang="ts">
import { ref } from 'vue'
import { common } from '../../app/texts.ts'
import AppDialog from './AppDialog.vue'

const props = defineProps<{ title: string; description?: string; initial?: string }>()
const emit = defineEmits<{ close: [name?: string] }>()
const name = ref(props.initial ?? '')
</script>

<template>
  <AppDialog :title :description @close="emit('close')" @submit="emit('close', name.trim())">
    <label class="field">
      <span>{{ common('name') }}</span>
      <input v-model="name" type="text" class="input" required pattern=".*\S.*" maxlength="120" />
    </label>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ common('save') }}</button>
    </template>
  </AppDialog>
</template>
