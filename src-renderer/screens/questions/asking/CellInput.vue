<script setup lang="ts">
import { useId, useTemplateRef, watchEffect } from 'vue'
import type { Fault } from '@messages/fault.ts'
import { faultText } from '../../../app/texts.ts'

/** A field that takes what a grid's cell would. Its form is not submitted while it has a fault. */
const { fault = null, suggestions = [] } = defineProps<{
  label: string
  fault?: Fault | null
  suggestions?: readonly string[]
  placeholder?: string
  required?: boolean
}>()
const text = defineModel<string>({ required: true })
const [input, list] = [useTemplateRef('input'), useId()]

watchEffect(() => input.value?.setCustomValidity(fault ? faultText(fault) : ''), { flush: 'post' })
</script>

<template>
  <label class="field">
    <span class="ellipsis">{{ label }}</span>
    <input ref="input" v-model="text" type="text" class="input" autocomplete="off" :list :placeholder :required />
    <datalist :id="list">
      <option v-for="value in suggestions" :key="value" :value />
    </datalist>
  </label>
</template>

<style scoped>
.input {
  width: 100%;
}
</style>
