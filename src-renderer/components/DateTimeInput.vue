<script setup lang="ts">
import { fromLocalIso, toLocalIso, type Instant } from '@domain/time.ts'
import { useWorkspace } from '../stores/workspace.ts'

const instant = defineModel<Instant>({ required: true })
const workspace = useWorkspace()

function read({ target }: Event): void {
  const input = target as HTMLInputElement
  if (input.validity.valid) instant.value = fromLocalIso(input.value, workspace.shop.timeZone)
}
</script>

<template>
  <input
    type="datetime-local"
    class="input"
    required
    min="1970-01-02T00:00"
    max="2999-12-31T00:00"
    :value="toLocalIso(instant, workspace.shop.timeZone).slice(0, 16)"
    @input="read"
  />
</template>
