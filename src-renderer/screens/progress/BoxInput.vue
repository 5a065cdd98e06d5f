<script setup lang="ts">
import type { Outcome } from '@messages/fault.ts'
import { nextTick, ref, useTemplateRef, watch } from 'vue'
import { faultText } from '../../app/texts.ts'

/** `shown` is what the floor has said, and `guess` what stands in for it. */
const props = defineProps<{ shown: string; guess: string; read(text: string): Outcome<number> }>()
const emit = defineEmits<{ typed: [value: number | null] }>()
const input = useTemplateRef('input')
const text = ref(props.shown)
/** While it is, the text is the typist's: nothing replaces it, and Undo is its own. */
const isTyping = ref(false)
watch(
  () => props.shown,
  async (shown) => {
    if (isTyping.value) return
    text.value = shown
    await nextTick()
    // The box before it may have filled it in just as the typist arrived.
    if (document.activeElement === input.value && !isTyping.value) input.value!.select()
  },
)

function check({ target }: Event): Outcome<number | null> {
  const outcome = text.value.trim() === '' ? ({ ok: true, value: null } as const) : props.read(text.value)
  ;(target as HTMLInputElement).setCustomValidity(outcome.ok ? '' : faultText(outcome.fault))
  return outcome
}

function type(event: Event): void {
  isTyping.value = true
  check(event)
}

/** Typing that came to nothing may have kept out a newer figure. */
function leave(): void {
  if (isTyping.value && input.value!.validity.valid) text.value = props.shown
  isTyping.value = false
}

function take(event: Event): void {
  const outcome = check(event)
  isTyping.value = !outcome.ok
  if (outcome.ok) emit('typed', outcome.value)
  else (event.target as HTMLInputElement).reportValidity()
}
</script>

<template>
  <input
    ref="input"
    v-model="text"
    type="text"
    class="input"
    :placeholder="guess"
    autocomplete="off"
    :data-idle="isTyping ? undefined : ''"
    @input="type"
    @blur="leave"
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
