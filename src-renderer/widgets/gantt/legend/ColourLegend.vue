<script setup lang="ts">
import type { Timeline } from '@domain/schedule/timeline.ts'
import { ChevronDown } from '@lucide/vue'
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { entriesOf, kindName } from '../colours/colouring.ts'
import { t } from '../colours/texts.ts'
import { useColours } from '../colours/use-colours.ts'
import { useSize } from '../frame/use-size.ts'
import type { Highlight } from './highlight.ts'
import LegendChip from './LegendChip.vue'
import WholeLegend from './WholeLegend.vue'

/** Generous guesses in pixels, from which the values that fit on the line are counted. */
const CHIP = 32
const LETTER = 6.5
const CAPITAL = 8.4
const LONGEST_NAME = 150
const MENU = 92

const { timelines, highlight } = defineProps<{ timelines: readonly Timeline[]; highlight: Highlight }>()
const { pointed, chosen } = highlight
const appearance = useAppearance()
const colours = useColours()
const size = useSize(useTemplateRef('legend'))

const entries = computed(() => {
  const operations = timelines.flatMap(({ lanes }) => lanes.flat())
  const all = entriesOf(colours.colouring, operations, appearance.locale)
  return all.length === 1 && all[0].key === '' ? [] : all
})
const kind = computed(() => kindName(colours.colouring.by))
/** An attribute's values, such as 140 and 155, say nothing without its name. */
const caption = computed(() => (colours.colouring.by.basis === 'attribute' ? kind.value : ''))

function widthOf(name: string): number {
  const capitals = name.match(/[\p{Lu}\d]/gu)?.length ?? 0
  return Math.min(LONGEST_NAME, capitals * CAPITAL + (name.length - capitals) * LETTER)
}

const fitting = computed(() => {
  let used = caption.value === '' ? 0 : widthOf(caption.value) + 12
  const ends = entries.value.map(({ name }) => (used += CHIP + widthOf(name)))
  return used <= size.value.width ? ends.length : ends.filter((end) => end <= size.value.width - MENU).length
})
const others = computed(() => entries.value.slice(fitting.value))

// A value that is no longer listed could never be switched off again.
watch(
  entries,
  (listed) => {
    const keys = new Set(listed.map(({ key }) => key))
    const kept = chosen.value.filter((key) => keys.has(key))
    if (kept.length < chosen.value.length) chosen.value = kept
    if (pointed.value !== null && !keys.has(pointed.value)) pointed.value = null
  },
  { immediate: true },
)
onBeforeUnmount(() => (pointed.value = null))
</script>

<template>
  <div ref="legend" class="legend grow" role="group" :aria-label="t('legend', { kind })" @pointerleave="pointed = null">
    <span v-if="entries.length === 0" class="caption muted"><slot /></span>
    <span v-else-if="caption" class="caption muted ellipsis" :style="{ maxWidth: `${LONGEST_NAME}px` }">
      {{ caption }}
    </span>
    <LegendChip v-for="entry in entries.slice(0, fitting)" :key="entry.key" :entry :listed="entries" :highlight />
    <WholeLegend v-if="others.length > 0" :entries :highlight>
      <button class="button quiet more" :class="{ lit: others.some(({ key }) => chosen.includes(key)) }">
        {{ t('more', { count: others.length }) }}<ChevronDown />
      </button>
    </WholeLegend>
  </div>
</template>

<style scoped>
.legend {
  display: flex;
  align-items: center;
  gap: 1px;
}

.caption {
  flex: none;
  padding: 0 4px 0 6px;
  font-size: 12px;
}

.more {
  gap: 5px;
  height: 26px;
  padding: 0 6px;
  font-size: 12px;
  font-weight: 400;
}

.lit {
  color: var(--accent);
}
</style>
