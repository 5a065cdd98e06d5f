<script setup lang="ts">
import type { Seconds } from '@domain/calendar/time.ts'
import { parseDuration, parseExactDuration } from '@parsing/durations.ts'
import { ref, watchEffect } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { faultText } from '../../app/texts.ts'
import { ownReading } from '../../widgets/grid/clipboard/reading.ts'
import { exactDurationText } from './exact-duration.ts'
import { t } from './texts.ts'

/** `isExact` keeps the parts of a second. */
const { isExact } = defineProps<{ label: string; isExact?: boolean }>()
const seconds = defineModel<Seconds | null>({ required: true })
const appearance = useAppearance()
const text = ref('')
const problem = ref('')

function show(): void {
  const { format } = appearance
  text.value =
    seconds.value === null ? '' : isExact ? exactDurationText(seconds.value, format) : format.duration(seconds.value)
  problem.value = ''
}

function read(): void {
  const parse = isExact ? parseExactDuration : parseDuration
  const parsed = text.value.trim() === '' ? null : parse(text.value, { ...ownReading(), unit: 'min' })
  if (parsed && !parsed.ok) problem.value = faultText(parsed.fault)
  else if ((parsed?.value ?? null) === seconds.value) show()
  else seconds.value = parsed?.value ?? null
}

watchEffect(show)
</script>

<template>
  <div class="duration">
    <label class="row">
      {{ label }}
      <input
        v-model="text"
        type="text"
        class="input"
        :placeholder="t('none')"
        :aria-invalid="problem !== ''"
        @change="read"
        @keydown.esc="show"
      />
    </label>
    <p v-if="problem" class="banner tone-danger popup" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.duration {
  position: relative;
}

label {
  white-space: nowrap;
}

.input {
  width: 96px;
}

p {
  position: absolute;
  top: calc(100% + 4px);
  z-index: 20;
  width: 300px;
  color: var(--danger);
}
</style>
