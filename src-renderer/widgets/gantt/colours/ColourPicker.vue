<script setup lang="ts">
import { HUES, STRIPES, type Look } from '@domain/shop/colours.ts'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import { call } from '../../../app/call.ts'
import type { LegendEntry } from './colouring.ts'
import SwatchGrid from './SwatchGrid.vue'
import { lookText, t } from './texts.ts'

const MOST_NAMED = 3

/** `entry` has a kind, and so a hue. `listed` are all of the legend. */
const { entry, listed } = defineProps<{ entry: LegendEntry; listed: readonly LegendEntry[] }>()

const current = computed((): Look => ({ hue: entry.look.hue!, stripe: entry.look.stripe }))
const isCurrent = ({ hue, stripe }: LegendEntry['look'] | Look): boolean =>
  hue === current.value.hue && stripe === current.value.stripe
const option = (label: string, look: Look): { label: string; look: Look; isCurrent: boolean } => ({
  label,
  look,
  isCurrent: isCurrent(look),
})
const hues = computed(() => HUES.map((hue) => option(lookText(hue), { ...current.value, hue })))
const stripes = computed(() => STRIPES.map((stripe) => option(lookText(stripe), { ...current.value, stripe })))
const alike = computed(() =>
  listed.flatMap(({ key, name, look }) => (key !== entry.key && isCurrent(look) ? name : [])).slice(0, MOST_NAMED),
)

function choose(look: Look | null): void {
  const isSame = look ? entry.isChosen && isCurrent(look) : !entry.isChosen
  if (!isSame) void call('shop/set-colour', { kind: entry.kind!, name: entry.name, look })
}
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child><slot /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="colour-picker popup" align="start" :side-offset="4" :collision-padding="8">
        <b class="ellipsis">{{ t('colourOf', { name: entry.name }) }}</b>
        <SwatchGrid :aria-label="t('hue')" :options="hues" @choose="choose" />
        <span class="muted">{{ t('stripe') }}</span>
        <SwatchGrid :aria-label="t('stripe')" :options="stripes" @choose="choose" />
        <button class="button" :aria-pressed="!entry.isChosen" @click="choose(null)">{{ t('automatic') }}</button>
        <p class="muted" role="status">{{ alike.length > 0 ? t('sharedWith', { names: alike.join(', ') }) : '' }}</p>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.colour-picker {
  display: flex;
  flex-direction: column;
  gap: 6px;
  width: 224px;
  padding: 10px 10px 4px;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
