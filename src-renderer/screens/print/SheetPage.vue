<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import { computed, h, type VNode } from 'vue'
import type { Printout } from './printout.ts'
import { INK, type Mark } from './sheets/layout/marks.ts'
import { drawPage, PAGE_SIZES } from './sheets/layout/page.ts'

const props = defineProps<{ printout: Printout; index: number; printedAt: Instant }>()
const size = computed(() => PAGE_SIZES[props.printout.paper])

function Marks(): VNode[] {
  const { printout, index, printedAt } = props
  const imprint = { number: index + 1, count: printout.pages.length, printedAt }
  return drawPage(printout.canvas, printout.pages[index], imprint).map(nodeOf)
}

function nodeOf(mark: Mark): VNode {
  if (mark.kind === 'group') {
    const transform = `translate(${mark.x} ${mark.y})${mark.turned ? ' rotate(-90)' : ''}`
    return h('g', { transform }, mark.marks.map(nodeOf))
  }
  if (mark.kind === 'shape') {
    const { path, fill = 'none', stroke, weight, dashes } = mark
    return h('path', { d: path, fill, stroke, 'stroke-width': weight, 'stroke-dasharray': dashes?.join(' ') })
  }
  const { x, y, font, anchor } = mark
  const attributes = {
    x,
    y,
    fill: font.colour ?? INK.black,
    'font-size': font.size,
    'font-weight': font.bold ? 600 : 400,
    'text-anchor': anchor,
    'text-decoration': font.underlined ? 'underline' : undefined,
  }
  return h('text', attributes, mark.text)
}
</script>

<template>
  <svg
    class="paper"
    :width="`${size.width}pt`"
    :height="`${size.height}pt`"
    :viewBox="`0 0 ${size.width} ${size.height}`"
  >
    <Marks />
  </svg>
</template>

<style scoped>
/* Plain glyphs only: they are what was measured, and what a search of the PDF finds. */
.paper {
  display: block;
  font-family: var(--font);
  font-variant: none;
  font-kerning: none;
  text-rendering: geometricPrecision;
  forced-color-adjust: none;
  print-color-adjust: exact;
}
</style>
