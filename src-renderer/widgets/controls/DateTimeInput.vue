<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import { localeConventions } from '@parsing/cell.ts'
import { parseInstant } from '@parsing/dates.ts'
import { ref } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { faultText } from '../../app/texts.ts'

// Text, as in the grids: the browser's own date field ignores the language chosen in the settings.
const instant = defineModel<Instant>({ required: true })
const { format, region } = useAppearance()
const conventions = { ...localeConventions(region), timeZone: format.timeZone, today: instant.value }
const text = ref(format.dateTime(instant.value))

function read({ target }: Event): void {
  const input = target as HTMLInputElement
  const outcome = parseInstant(input.value, conventions)
  input.setCustomValidity(outcome.ok ? '' : faultText(outcome.fault))
  if (outcome.ok) instant.value = outcome.value
}

function showAsRead({ target }: Event): void {
  if ((target as HTMLInputElement).validity.valid) text.value = format.dateTime(instant.value)
}
</script>

<template>
  <input v-model="text" type="text" class="input" required @input="read" @blur="showAsRead" />
</template>
