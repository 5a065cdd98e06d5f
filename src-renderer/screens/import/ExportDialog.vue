<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { ref } from 'vue'
import { useRemembered } from '../../app/remembered.ts'
import { common } from '../../app/texts.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

const FORMATS = ['xlsx', 'csv'] as const
type Format = (typeof FORMATS)[number]

defineProps<{ schedule: string; outOfDate: boolean }>()
const emit = defineEmits<{ close: [format?: Format] }>()
const usual = useRemembered<Format>('export.format', 'xlsx')
const format = ref(usual.value)

function submit(): void {
  usual.value = format.value
  emit('close', format.value)
}
</script>

<template>
  <AppDialog :title="t('exportTitle')" :description="schedule" @close="emit('close')" @submit="submit">
    <p v-if="outOfDate" class="banner tone-warning" role="alert"><TriangleAlert />{{ t('outOfDate') }}</p>
    <label v-for="one in FORMATS" :key="one" class="card">
      <input v-model="format" type="radio" name="format" :value="one" :autofocus="one === usual" />
      <span>
        <b>{{ t(one) }}</b>
        <span class="muted">{{ t(`${one}Text`) }}</span>
      </span>
    </label>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ t('export') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
label {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 10px 12px;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--accent-soft);
  border-color: var(--accent);
}
label > span {
  display: grid;
}
</style>
