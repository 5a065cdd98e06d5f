<script setup lang="ts">
import { HOUR, MINUTE } from '@domain/calendar/time.ts'
import { formatDuration } from '@domain/format.ts'
import type { Firmness } from './staying-put.ts'
import { t } from './texts.ts'

const CHOICES = {
  frozen: [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 48].map((hours) => hours * HOUR),
  leastGain: [0, 5, 10, 15, 30, 60, 120].map((minutes) => minutes * MINUTE),
}

const firmness = defineModel<Firmness>({ required: true })
</script>

<template>
  <div class="fields">
    <label v-for="(choices, name) in CHOICES" :key="name" class="field" :title="t(`${name}Hint`)">
      <span>{{ t(name) }}</span>
      <select
        class="input"
        :value="firmness[name]"
        @change="firmness = { ...firmness, [name]: Number(($event.target as HTMLSelectElement).value) }"
      >
        <option v-for="seconds in choices" :key="seconds" :value="seconds">
          {{ seconds > 0 ? formatDuration(seconds) : t(`${name}None`) }}
        </option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px;
}
</style>
