<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { Box } from '../drawing/geometry.ts'
import { useSize } from '../frame/use-size.ts'

const GAP = 10

/** A passing note under a part of the window, or over it where there is no room. It never takes the pointer. */
const { anchor } = defineProps<{ anchor: Box }>()
defineOptions({ inheritAttrs: false })
const size = useSize(useTemplateRef('card'))

const place = computed(() => {
  const { width, height } = size.value
  const left = Math.max(GAP, Math.min(anchor.x + (anchor.width - width) / 2, innerWidth - width - GAP))
  const below = anchor.y + anchor.height + GAP
  const top = below + height + GAP <= innerHeight ? below : anchor.y - height - GAP
  return { translate: `${Math.round(left)}px ${Math.round(top)}px` }
})
</script>

<template>
  <Teleport to="main">
    <div ref="card" class="anchored popup" :style="place" v-bind="$attrs"><slot /></div>
  </Teleport>
</template>

<style scoped>
.anchored {
  position: fixed;
  top: 0;
  left: 0;
  width: max-content;
  max-width: 380px;
  padding: 8px 12px;
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
