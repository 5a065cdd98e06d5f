<script setup lang="ts">
import { FileX, X } from '@lucide/vue'
import type { RefusedFile } from '@planner/handlers/import.ts'
import { faultText } from '../../app/texts.ts'
import IconButton from '../../widgets/controls/IconButton.vue'
import { t } from './texts.ts'

defineProps<{ files: RefusedFile[] }>()
defineEmits<{ remove: [file: string] }>()
</script>

<template>
  <div class="refused" role="alert">
    <p v-for="{ file, fault } in files" :key="file" class="banner tone-warning">
      <FileX />
      <span class="grow"
        ><b>{{ t('fileLeftOut') }}</b> {{ faultText(fault) }}</span
      >
      <IconButton :icon="X" :label="t('takeOut', { file })" @click="$emit('remove', file)" />
    </p>
  </div>
</template>

<style scoped>
.refused {
  display: grid;
  flex: none;
  gap: 2px;
  max-height: 80px;
  overflow: auto;
}
.banner {
  padding: 0 0 0 12px;
  overflow-wrap: anywhere;
}
</style>
