<script setup lang="ts">
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed } from 'vue'
import DateTimeInput from '../../../widgets/controls/DateTimeInput.vue'
import { useNow } from '../../../widgets/gantt/time/use-now.ts'
import { usePrintOptions } from '../options.ts'
import { outsetOf, PRESETS, rangeOf, type Preset } from './presets.ts'
import { t } from './texts.ts'

const { view } = defineProps<{ view: ScheduleView }>()
const store = usePrintOptions()
const now = useNow()
const outset = computed(() => outsetOf(view, now.value))

const choice = computed({
  get: (): Preset | 'typed' => (store.typedRange ? 'typed' : store.options.range),
  set(chosen) {
    const shown = store.options.range === 'all' ? '24h' : store.options.range
    store.typedRange = chosen === 'typed' ? rangeOf(shown, outset.value.from, view.input.shop.timeZone) : null
    if (chosen !== 'typed') store.choose({ range: chosen })
  },
})

function labelOf(preset: Preset): string {
  const { isNow } = outset.value
  if (preset === 'all') return t('all')
  if (preset === 'week') return t(isNow ? 'thisWeek' : 'firstWeek')
  return t(isNow ? 'nextHours' : 'firstHours', { hours: parseInt(preset) })
}
</script>

<template>
  <div class="range stack">
    <label class="field">
      <span>{{ t('period') }}</span>
      <select v-model="choice" class="input">
        <option v-for="preset in PRESETS" :key="preset" :value="preset">{{ labelOf(preset) }}</option>
        <option value="typed">{{ t('typed') }}</option>
      </select>
    </label>
    <template v-if="store.typedRange">
      <label v-for="(edge, index) in ['from', 'to'] as const" :key="edge" class="edge row">
        <span>{{ t(edge) }}</span>
        <DateTimeInput
          class="grow"
          :model-value="store.typedRange[index]"
          @update:model-value="
            store.typedRange = index === 0 ? [$event, store.typedRange[1]] : [store.typedRange[0], $event]
          "
          @change="($event.target as HTMLInputElement).reportValidity()"
        />
      </label>
      <p v-if="store.typedRange[1] <= store.typedRange[0]" role="alert">{{ t('backwards') }}</p>
    </template>
  </div>
</template>

<style scoped>
.range,
.field {
  gap: 6px;
}

.edge > span {
  width: 42px;
}

[role='alert'] {
  color: var(--danger);
}
</style>
