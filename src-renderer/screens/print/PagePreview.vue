<script setup lang="ts">
import { currentInstant } from '@domain/calendar/time.ts'
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import type { Printout } from './printout.ts'
import SheetPage from './SheetPage.vue'
import { PAGE_SIZES } from './sheets/layout/page.ts'
import { t as sheetText } from './sheets/texts.ts'
import { t } from './texts.ts'

const GAP = 16
const CLOCK_MS = 60_000
const PIXELS_PER_POINT = 96 / 72

const props = defineProps<{ printout: Printout; zoom: 'page' | 'actual' }>()
const scroller = useTemplateRef('scroller')
const viewport = ref({ top: 0, width: 0, height: 0 })

function measure(): void {
  const { scrollTop, clientWidth, clientHeight } = scroller.value!
  viewport.value = { top: scrollTop, width: clientWidth, height: clientHeight }
}

const printedAt = ref(currentInstant())
const clock = setInterval(() => (printedAt.value = currentInstant()), CLOCK_MS)
const observer = new ResizeObserver(measure)
onMounted(() => observer.observe(scroller.value!))
onBeforeUnmount(() => {
  observer.disconnect()
  clearInterval(clock)
})

const size = computed(() => {
  const { width, height } = PAGE_SIZES[props.printout.paper]
  const fitting = Math.min((viewport.value.width - 2 * GAP) / width, (viewport.value.height - 2 * GAP) / height)
  const scale = props.zoom === 'page' ? Math.max(0.2, fitting) : PIXELS_PER_POINT
  return { width: Math.floor(width * scale), height: Math.floor(height * scale) }
})
const pitch = computed(() => size.value.height + GAP)
const count = computed(() => props.printout.pages.length)
const indexAt = (offset: number): number => Math.max(0, Math.min(count.value - 1, Math.floor(offset / pitch.value)))

// The page in sight stays there when the zoom, the paper or the window changes.
watch(pitch, (now, before) => scroller.value?.scrollTo({ top: (viewport.value.top * now) / before }), { flush: 'post' })

/** Only the pages in sight and their neighbours are drawn, so that hundreds scroll as easily as three. */
const drawn = computed(() => {
  const { top, height } = viewport.value
  const [first, last] = [indexAt(top - pitch.value), indexAt(top + height + pitch.value)]
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
})

defineExpose({
  current: computed(() => indexAt(viewport.value.top + Math.min(viewport.value.height, pitch.value) / 2)),
  show: (index: number) => scroller.value!.scrollTo({ top: index * pitch.value }),
})
</script>

<template>
  <div ref="scroller" class="preview" role="region" tabindex="0" :aria-label="t('preview')" @scroll="measure">
    <div class="pile" :style="{ width: `${size.width + 2 * GAP}px`, height: `${count * pitch + GAP}px` }">
      <SheetPage
        v-for="index in drawn"
        :key="index"
        role="group"
        :aria-label="sheetText('page', { number: index + 1, total: count })"
        :style="{
          top: `${index * pitch + GAP}px`,
          left: `${GAP}px`,
          width: `${size.width}px`,
          height: `${size.height}px`,
        }"
        :printout="printout"
        :index="index"
        :printed-at="printedAt"
      />
    </div>
  </div>
</template>

<style scoped>
.preview {
  flex: 1;
  min-height: 0;
  overflow: auto;
  scrollbar-gutter: stable;
  background: var(--hover);
  outline-offset: -2px;
}

.pile {
  position: relative;
  margin: 0 auto;
}

/* Paper is white in either theme. */
.paper {
  position: absolute;
  background: white;
  box-shadow: var(--shadow);
}
</style>
