<script setup lang="ts">
import { useTemplateRef } from 'vue'

defineOptions({ inheritAttrs: false })
const emit = defineEmits<{ pick: [files: File[]] }>()
const picker = useTemplateRef('picker')

function pick(): void {
  const files = [...picker.value!.files!]
  // Or the same file, once corrected, could not be chosen again.
  picker.value!.value = ''
  if (files.length > 0) emit('pick', files)
}
</script>

<template>
  <button type="button" class="button" v-bind="$attrs" @click="picker!.click()"><slot /></button>
  <input ref="picker" type="file" multiple hidden accept=".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt" @change="pick" />
</template>
