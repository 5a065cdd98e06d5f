<script setup lang="ts">
import { nameKey } from '@domain/shop/names.ts'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed, ref } from 'vue'
import type { LegendEntry } from '../colours/colouring.ts'
import { t } from '../colours/texts.ts'
import type { Highlight } from './highlight.ts'
import LegendChip from './LegendChip.vue'

const FEW = 12
/** The others are reached by typing. */
const MOST_LISTED = 150

/** All the values, for a legend that is longer than its line. */
const { entries, highlight } = defineProps<{ entries: readonly LegendEntry[]; highlight: Highlight }>()
const { pointed } = highlight
const query = ref('')
const found = computed(() => entries.filter(({ name }) => nameKey(name).includes(nameKey(query.value))))

function reset(): void {
  query.value = ''
  pointed.value = null
}
</script>

<template>
  <PopoverRoot @update:open="reset">
    <PopoverTrigger as-child><slot /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="whole-legend popup" align="end" :side-offset="4" :collision-padding="8">
        <input
          v-if="entries.length > FEW"
          v-model="query"
          class="input"
          :aria-label="t('find')"
          :placeholder="t('find')"
          @input="pointed = null"
        />
        <div class="values">
          <LegendChip
            v-for="entry in found.slice(0, MOST_LISTED)"
            :key="entry.key"
            :entry
            :listed="entries"
            :highlight
          />
        </div>
        <p v-if="found.length > MOST_LISTED" class="muted">{{ t('more', { count: found.length - MOST_LISTED }) }}</p>
        <p v-else-if="found.length === 0" class="muted">{{ t('noneFound') }}</p>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.whole-legend {
  display: flex;
  flex-direction: column;
  gap: 6px;
  width: 480px;
  max-height: min(320px, var(--reka-popper-available-height));
  padding: 8px;
}

.whole-legend > .input {
  flex: none;
}

.whole-legend .values {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  /* Room for the focus ring, which scrolling would clip. */
  padding: 3px;
  overflow: auto;
}
</style>
