<script setup lang="ts">
import { computed } from 'vue'
import type { LegendEntry } from '../colours/colouring.ts'
import ColourPicker from '../colours/ColourPicker.vue'
import ColourSwatch from '../colours/ColourSwatch.vue'
import { t } from '../colours/texts.ts'
import type { Highlight } from './highlight.ts'

/** A value of the legend. Its swatch chooses its colour, and its name highlights its bars. */
const { entry, highlight } = defineProps<{ entry: LegendEntry; listed: readonly LegendEntry[]; highlight: Highlight }>()
const { pointed, chosen } = highlight
const colourLabel = computed(() => t('colourOf', { name: entry.name }))

/** A click's effect must show at once, though the pointer is still here. */
let wasClicked = false

/** Only a pointer that moves means it: one that rests where the legend appears is entered too. */
function point({ movementX, movementY }: PointerEvent): void {
  if (!wasClicked && (movementX !== 0 || movementY !== 0)) pointed.value = entry.key
}

function leave(): void {
  wasClicked = false
  pointed.value = null
}

function toggle({ detail }: MouseEvent): void {
  const others = chosen.value.filter((key) => key !== entry.key)
  chosen.value = others.length < chosen.value.length ? others : [...others, entry.key]
  pointed.value = null
  wasClicked = detail > 0
}
</script>

<template>
  <span class="legend-chip">
    <ColourPicker v-if="entry.kind" :entry :listed>
      <button class="button quiet colour" :aria-label="colourLabel" :title="colourLabel">
        <ColourSwatch :look="entry.look" />
      </button>
    </ColourPicker>
    <span v-else class="colour"><ColourSwatch :look="entry.look" /></span>
    <button
      class="button quiet name"
      :aria-pressed="chosen.includes(entry.key)"
      :title="t('highlight', { name: entry.name })"
      @pointermove="point"
      @pointerleave="leave"
      @click="toggle"
    >
      <span class="ellipsis">{{ entry.name }}</span>
    </button>
  </span>
</template>

<style scoped>
.legend-chip {
  display: flex;
  min-width: 0;
}

.colour {
  display: flex;
  flex: none;
  align-items: center;
  height: 26px;
  padding: 0 2px 0 4px;
}

.name {
  flex: 0 1 auto;
  min-width: 0;
  max-width: 160px;
  height: 26px;
  padding: 0 5px 0 2px;
  font-size: 12px;
  font-weight: 400;
}
</style>
