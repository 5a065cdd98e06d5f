<script setup lang="ts">
import type { Timeline } from '@domain/schedule/timeline.ts'
import { nameKey } from '@domain/shop/names.ts'
import { ChevronDown } from '@lucide/vue'
import { computed, h, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import AppMenu, { type MenuItem } from '../../controls/AppMenu.vue'
import { t } from '../texts.ts'
import { useSize } from '../frame/use-size.ts'
import FamilySwatch from './FamilySwatch.vue'
import type { Highlight } from './highlight.ts'

/** Generous guesses in pixels, from which the families that fit on the line are counted. */
const CHIP = 33
const LETTER = 6.8
const CAPITAL = 8.6
const LONGEST_NAME = 150
const MENU = 92

const { timelines, highlight } = defineProps<{ timelines: readonly Timeline[]; highlight: Highlight }>()
const { pointed, chosen } = highlight
const appearance = useAppearance()
const size = useSize(useTemplateRef('legend'))

const families = computed(() => {
  const spellings = new Set(timelines.flatMap(({ lanes }) => lanes.flat().map(({ family }) => family)))
  const byKey = new Map([...spellings].map((family) => [nameKey(family), family]))
  if (byKey.size === 1 && byKey.has('')) return []
  const { compare } = new Intl.Collator(appearance.locale, { numeric: true })
  return [...byKey]
    .map(([key, family]) => ({ key, family, name: family || t('noFamily') }))
    .sort((a, b) => compare(a.name, b.name))
})

function widthOf(name: string): number {
  const capitals = name.match(/[\p{Lu}\d]/gu)?.length ?? 0
  return capitals * CAPITAL + (name.length - capitals) * LETTER
}

const fitting = computed(() => {
  let used = 0
  const ends = families.value.map(({ name }) => (used += CHIP + Math.min(LONGEST_NAME, widthOf(name))))
  return used <= size.value.width ? ends.length : ends.filter((end) => end <= size.value.width - MENU).length
})

const others = computed(() =>
  families.value.slice(fitting.value).map(({ key, family, name }): MenuItem => ({
    label: name,
    icon: () => h(FamilySwatch, { family }),
    checked: chosen.value.includes(key),
    run: () => toggle(key),
  })),
)

function toggle(key: string): void {
  chosen.value = chosen.value.includes(key) ? chosen.value.filter((other) => other !== key) : [...chosen.value, key]
  pointed.value = null
}

// A family that is no longer listed could never be switched off again.
watch(
  families,
  (listed) => {
    const kept = chosen.value.filter((key) => listed.some((family) => family.key === key))
    if (kept.length < chosen.value.length) chosen.value = kept
  },
  { immediate: true },
)
onBeforeUnmount(() => (pointed.value = null))
</script>

<template>
  <div ref="legend" class="legend grow" role="group" :aria-label="t('families')" @pointerleave="pointed = null">
    <button
      v-for="{ key, family, name } in families.slice(0, fitting)"
      :key
      class="button quiet"
      :aria-pressed="chosen.includes(key)"
      :title="t('highlight', { family: name })"
      @pointerenter="pointed = key"
      @click="toggle(key)"
    >
      <FamilySwatch :family />
      <span class="ellipsis" :style="{ maxWidth: `${LONGEST_NAME}px` }">{{ name }}</span>
    </button>
    <span v-if="families.length === 0" class="none muted"><slot /></span>
    <AppMenu v-if="others.length > 0" :items="others">
      <button
        class="button quiet"
        :class="{ lit: others.some(({ checked }) => checked) }"
        @pointerenter="pointed = null"
      >
        {{ t('moreFamilies', { count: others.length }) }}<ChevronDown />
      </button>
    </AppMenu>
  </div>
</template>

<style scoped>
.legend {
  display: flex;
  gap: 1px;
}

.button {
  flex: 0 1 auto;
  gap: 5px;
  min-width: 0;
  height: 26px;
  padding: 0 6px;
  font-size: 12px;
  font-weight: 400;
}

.none {
  padding-left: 6px;
}

.lit {
  color: var(--accent);
}
</style>
