<script setup lang="ts">
import { FileSpreadsheet } from '@lucide/vue'
import { exportTemplate } from './exports.ts'
import FilePicker from './FilePicker.vue'
import { t } from './texts.ts'

const emit = defineEmits<{ offer: [content: File[] | string] }>()

function paste({ clipboardData }: ClipboardEvent): void {
  const content = clipboardData?.getData('text/plain') || [...(clipboardData?.files ?? [])]
  if (content.length > 0) emit('offer', content)
}
</script>

<template>
  <div class="stack" @paste="paste">
    <div class="zone stack">
      <FileSpreadsheet />
      <h3>{{ t('dropHere') }}</h3>
      <p class="muted">{{ t('forms') }}</p>
      <FilePicker class="primary" autofocus @pick="emit('offer', $event)">{{ t('choose') }}</FilePicker>
    </div>
    <p class="muted">
      {{ t('noFileYet') }}
      <button type="button" class="link" @click="exportTemplate">{{ t('getTemplate') }}</button>
    </p>
  </div>
</template>

<style scoped>
.zone {
  align-items: center;
  padding: 28px 36px;
  text-align: center;
  background: var(--surface-muted);
  border: 1px dashed var(--border-strong);
  border-radius: 8px;
}
.zone .lucide {
  width: 32px;
  height: 32px;
  color: var(--accent);
}
</style>
