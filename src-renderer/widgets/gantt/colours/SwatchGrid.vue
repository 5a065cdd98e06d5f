<script setup lang="ts">
import type { Look } from '@domain/shop/colours.ts'
import ColourSwatch from './ColourSwatch.vue'
import { barLook } from './palette.ts'

const COLUMNS = 5
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }

defineProps<{ options: readonly { label: string; look: Look; isCurrent: boolean }[] }>()
defineEmits<{ choose: [look: Look] }>()

/** Arrows only move, since each choice is a step of undo. */
function step(event: KeyboardEvent): void {
  if (!(event.key in STEPS)) return
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')]
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + STEPS[event.key]]?.focus()
  event.preventDefault()
}
</script>

<template>
  <div class="swatches" role="group" :style="{ gridTemplateColumns: `repeat(${COLUMNS}, 1fr)` }" @keydown="step">
    <button
      v-for="{ label, look, isCurrent } in options"
      :key="label"
      :aria-label="label"
      :aria-pressed="isCurrent"
      :title="label"
      :tabindex="isCurrent ? 0 : -1"
      @click="$emit('choose', look)"
    >
      <ColourSwatch :look="barLook(look)" />
    </button>
  </div>
</template>

<style scoped>
.swatches {
  display: grid;
  gap: 2px;
}

button {
  display: flex;
  padding: 2px;
  background: none;
  border: 2px solid transparent;
  border-radius: 6px;
  cursor: pointer;
}

button:hover {
  border-color: var(--border-strong);
}

button[aria-pressed='true'] {
  border-color: var(--text);
}

button .swatch {
  width: 100%;
  height: 22px;
}
</style>
