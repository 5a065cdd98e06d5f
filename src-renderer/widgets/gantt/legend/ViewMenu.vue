<script setup lang="ts">
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { kindKey } from '@domain/shop/colours.ts'
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import AppMenu, { type MenuItem } from '../../controls/AppMenu.vue'
import { kindName } from '../colours/colouring.ts'
import { useColours } from '../colours/use-colours.ts'
import { t } from '../texts.ts'
import { foldsOf, spanOfAll } from '../time/folds.ts'
import { useIsFolded } from '../time/use-folds.ts'

/** How these floors' charts are shown. It is absent where there is nothing to choose. */
const { floors } = defineProps<{ floors: readonly Floor[] }>()
const colours = useColours()
const isFolded = useIsFolded()

const colourItems = computed((): MenuItem[] => {
  const shown = kindKey(colours.colouring.by)
  if (colours.choices.every((by) => kindKey(by) === shown)) return []
  return colours.choices.map((by) => ({
    label: t('colourBy', { kind: by.basis === 'attribute' ? by.attribute : kindName(by).toLowerCase() }),
    checked: kindKey(by) === shown,
    run: () => colours.colourBy(by),
  }))
})

const canFold = computed(() => floors.length > 0 && foldsOf(floors, spanOfAll(floors)).length > 0)

const items = computed((): (MenuItem | 'separator')[] => {
  if (!canFold.value) return colourItems.value
  const fold = { label: t('fold'), checked: isFolded.value, run: () => (isFolded.value = !isFolded.value) }
  return colourItems.value.length > 0 ? [...colourItems.value, 'separator', fold] : [fold]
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
