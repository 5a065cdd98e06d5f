<script setup lang="ts">
import { LIMITS } from '@domain/limits.ts'
import { computed } from 'vue'
import { usePrintOptions } from './options.ts'
import { usePrinters } from './printers.ts'
import { t } from './texts.ts'

const store = usePrinters()
const name = computed({ get: () => store.name, set: (printer) => usePrintOptions().choose({ printer }) })

function setCopies(event: Event): void {
  const field = event.target as HTMLInputElement
  store.copies = Math.min(LIMITS.printedCopies, Math.max(1, Math.round(field.valueAsNumber) || 1))
  field.valueAsNumber = store.copies
}
</script>

<template>
  <div v-if="store.printers.length > 0" class="row">
    <label class="field grow">
      <span>{{ t('printer') }}</span>
      <select v-model="name" class="input">
        <option value="">{{ t('defaultPrinter') }}</option>
        <option v-for="printer in store.printers" :key="printer.name" :value="printer.name">
          {{ printer.displayName }}
        </option>
        <option :value="null">{{ t('systemDialog') }}</option>
      </select>
    </label>
    <label v-if="name !== null" class="field">
      <span>{{ t('copies') }}</span>
      <input
        class="input"
        type="number"
        min="1"
        :max="LIMITS.printedCopies"
        :value="store.copies"
        @change="setCopies"
      />
    </label>
  </div>
</template>

<style scoped>
select {
  width: 100%;
  text-overflow: ellipsis;
}

input {
  width: 60px;
}
</style>
