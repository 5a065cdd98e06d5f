<script setup lang="ts">
import { FileSpreadsheet } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import { exportTemplate } from './exports.ts'
import { t } from './texts.ts'

const emit = defineEmits<{ offer: [content: File | string] }>()
const picker = useTemplateRef('picker')

function offer(content: File | string | undefined): void {
  if (content) emit('offer', content)
}
</script>

<template>
  <div class="stack" @paste="offer($event.clipboardData?.getData('text/plain') || $event.clipboardData?.files[0])">
    <div class="zone stack">
      <FileSpreadsheet />
      <h3>{{ t('dropHere') }}</h3>
      <p class="muted">{{ t('forms') }}</p>
      <button type="button" class="button primary" autofocus @click="picker!.click()">{{ t('choose') }}</button>
      <input
        ref="picker"
        type="file"
        hidden
        accept=".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt"
        @change="offer(picker!.files?.[0])"
      />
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
