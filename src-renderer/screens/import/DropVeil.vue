<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ref } from 'vue'
import { openImport } from '../../app/shell/open-import.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { t } from './texts.ts'

/** Entering a child comes before leaving its parent, so the drag has left the window when this is back at 0. */
const depth = ref(0)

function onFileDrag(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (files: FileList) => void): void {
  window.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    handle(event.dataTransfer.files)
  })
}

onFileDrag('dragenter', () => depth.value++)
onFileDrag('dragover', () => {})
onFileDrag('dragleave', () => (depth.value = Math.max(0, depth.value - 1)))
onFileDrag('drop', (files) => {
  depth.value = 0
  const expected = useNavigation().screen === 'progress' ? 'confirmations' : undefined
  if (files.length > 0) void openImport({ content: [...files], expected })
})
</script>

<template>
  <div v-if="depth > 0" class="veil row"><FileUp />{{ t('dropToImport') }}</div>
</template>

<style scoped>
.veil {
  position: fixed;
  inset: 10px;
  z-index: 400;
  justify-content: center;
  font-size: 18px;
  font-weight: 600;
  color: var(--accent);
  pointer-events: none;
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  border: 2px dashed var(--accent);
  border-radius: 12px;
}
.veil .lucide {
  width: 28px;
  height: 28px;
}
</style>
