<script setup lang="ts">
import type { Outcome } from '@messages/fault.ts'
import { ref, watch } from 'vue'
import { faultText } from '../../app/texts.ts'

/** `shown` is what the floor has said, and `guess` what stands in for it. */
const props = defineProps<{ shown: string; guess: string; read(text: string): Outcome<number> }>()
const emit = defineEmits<{ typed: [value: number | null] }>()
const text = ref(props.shown)
watch(
  () => props.shown,
  (shown) => (text.value = shown),
)

function check({ target }: Event): Outcome<number | null> {
  const outcome = text.value.trim() === '' ? ({ ok: true, value: null } as const) : props.read(text.value)
  ;(target as HTMLInputElement).setCustomValidity(outcome.ok ? '' : faultText(outcome.fault))
  return outcome
}

function take(event: Event): void {
  const outcome = check(event)
  if (outcome.ok) emit('typed', outcome.value)
  else (event.target as HTMLInputElement).reportValidity()
}
</script>

<template>
  <input
    v-model="text"
    type="text"
    class="input"
    :placeholder="guess"
    autocomplete="off"
    @input="check"
    @change="take"
  />
</template>

<style scoped>
.input::placeholder {
  /* Or the slant of the last digit is cut off. */
  padding-right: 2px;
  font-style: italic;
}
</style>
