<script setup lang="ts">
import { kindKey } from '@domain/shop/colours.ts'
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import AppMenu, { type MenuItem } from '../../controls/AppMenu.vue'
import { kindName } from '../colours/colouring.ts'
import { useColours } from '../colours/use-colours.ts'
import { t } from '../texts.ts'

/** How the charts are shown. It is absent where there is nothing to choose. */
const colours = useColours()

const items = computed((): (MenuItem | 'separator')[] => {
  const shown = kindKey(colours.colouring.by)
  if (colours.choices.every((by) => kindKey(by) === shown)) return []
  return colours.choices.map((by) => ({
    label:
      by.basis === 'attribute'
        ? t('colourBy', { kind: by.attribute })
        : t('colourBy', { kind: kindName(by).toLowerCase() }),
    checked: kindKey(by) === shown,
    run: () => colours.colourBy(by),
  }))
})
</script>

<template>
  <AppMenu v-if="items.length > 0" :items align="end">
    <button class="button quiet view-menu">{{ t('view') }}<ChevronDown /></button>
  </AppMenu>
</template>

<style scoped>
.view-menu {
  flex: none;
  gap: 4px;
  padding: 0 6px 0 8px;
}
</style>
