<script setup lang="ts">
import { MARK_SIZE, MARKS, type Mark } from '../drawing/marks.ts'

defineProps<{ mark: Mark }>()
</script>

<template>
  <svg :width="MARK_SIZE" :height="MARK_SIZE" aria-hidden="true" style="flex: none; overflow: visible">
    <polygon
      :points="MARKS[mark].outline.join(' ')"
      v-bind="{ fill: 'none', ['isHollow' in MARKS[mark] ? 'stroke' : 'fill']: `var(--${MARKS[mark].colour})` }"
    />
  </svg>
</template>
