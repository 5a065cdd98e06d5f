<script setup lang="ts">
import './grid.css'
import { TriangleAlert } from '@lucide/vue'
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useDraft } from '../../app/stores/draft.ts'
import AppMenu, { type MenuItem } from '../controls/AppMenu.vue'
import type { Grid } from './grid.ts'
import { GridView, ROW_HEIGHT } from './grid-view.ts'
import CellEditor from './input/CellEditor.vue'
import { cellMenu } from './input/grid-menu.ts'
import { fillToEnd, hitOf, pressPointer } from './input/grid-pointer.ts'
import { sizeOf } from './selection.ts'
import { t } from './texts.ts'

const { grid, autofocus = true } = defineProps<{ grid: Grid; autofocus?: boolean }>()
const drafts = useDraft()
const dialogs = useDialogs()
const frame = useTemplateRef('frame')
const editor = useTemplateRef('editor')
const view = new GridView(grid)

const menu = shallowRef({ items: [] as (MenuItem | 'separator')[], left: '0', top: '0' })
const isMenuOpen = ref(false)

const status = computed(() => {
  const { sheet, active, range } = grid
  if (sizeOf(range) > 1) {
    const rows = t('rows', { count: range.bottom - range.top + 1 })
    return { title: `${rows} × ${t('columnCount', { count: range.right - range.left + 1 })}`, text: t('rangeHint') }
  }
  const { problem, note, look } = sheet.view(active)
  const tone = problem && (look === 'wrong' ? 'tone-danger' : 'tone-warning')
  return { title: sheet.title(active), text: problem ?? [note, sheet.hint(active)].filter(Boolean).join(' '), tone }
})

/** They are the last columns, which in a wide grid are out of view. */
const readOnlyCells = computed(() => {
  const { sheet, active } = grid
  return sheet.columns.flatMap(({ isReadOnly, label }, column) => {
    const text = isReadOnly ? sheet.view({ row: active.row, column }).text : ''
    return text === '' ? [] : { label, text }
  })
})

const focus = (): void => editor.value?.focus()

function onPress(event: MouseEvent): void {
  if ((event.target as Element).closest('.resizable, revogr-scroll-virtual, .attribution')) return
  event.preventDefault()
  focus()
  pressPointer(grid, view, event)
}

function onClick(event: MouseEvent): void {
  if (hitOf(event.target).part === 'menu') openMenuAt(event)
}

function onDoubleClick(event: MouseEvent): void {
  const { part } = hitOf(event.target)
  if (part === 'handle') fillToEnd(grid)
  else if (part === 'cell') grid.edit()
}

function openMenuAt({ target, clientX, clientY }: MouseEvent): void {
  const { part, column } = hitOf(target)
  const { left, top } = frame.value!.getBoundingClientRect()
  const items = part === 'menu' || part === 'header' ? grid.sheet.columnCommands(column) : cellMenu(grid)
  openMenu(items, clientX - left, clientY - top)
}

function openMenuAtCell(): void {
  const { left, top } = view.boxOf(grid.active)
  openMenu(cellMenu(grid), left, top + ROW_HEIGHT)
}

function openMenu(items: (MenuItem | 'separator')[], left: number, top: number): void {
  menu.value = { items, left: `${left}px`, top: `${top}px` }
  isMenuOpen.value = items.length > 0
}

watch(
  () => grid.sheet,
  () => view.draw(),
)
watch(
  () => [grid.range, grid.fillTarget.value],
  () => view.drawSelection(),
)
// A dialog opened from the grid's menu has nothing to hand the focus back to.
watch(
  () => dialogs.stack.length,
  (count) => count === 0 && autofocus && setTimeout(() => document.activeElement === document.body && focus()),
)

onMounted(() => {
  view.draw()
  frame.value!.prepend(view.element)
  grid.attach({ focus, reveal: (cell) => view.reveal(cell), rowsInView: () => view.rowsInView() })
  if (autofocus && dialogs.stack.length === 0) focus()
})
onBeforeUnmount(() => grid.commit())
</script>

<template>
  <section
    class="sheet card"
    :class="{ 'menu-open': isMenuOpen }"
    :aria-label="grid.sheet.label"
    :aria-busy="drafts.isSaving"
  >
    <div class="sheet-body">
      <div
        ref="frame"
        class="sheet-frame"
        @mousedown.capture="onPress"
        @click="onClick"
        @dblclick.capture.stop="onDoubleClick"
        @contextmenu.prevent="openMenuAt"
      />
      <CellEditor ref="editor" :grid :box="view.boxOf(grid.active)" @menu="openMenuAtCell" />
      <AppMenu v-model:open="isMenuOpen" :items="menu.items">
        <button
          type="button"
          class="sheet-menu-anchor"
          tabindex="-1"
          :style="{ left: menu.left, top: menu.top }"
          :aria-label="t('menu')"
          @focus="focus"
        />
      </AppMenu>
      <div v-if="$slots.default" class="sheet-overlay"><slot /></div>
    </div>
    <div class="sheet-status row" :class="status.tone">
      <TriangleAlert v-if="status.tone" />
      <p class="grow ellipsis" role="status" :title="status.text">
        <b>{{ status.title }}</b> {{ status.text }}
      </p>
      <span v-for="{ label, text } in readOnlyCells" :key="label" class="sheet-fact ellipsis">
        {{ label }} <b>{{ text }}</b>
      </span>
      <slot name="status" />
      <span class="sheet-exit muted">{{ t('exit') }}</span>
    </div>
  </section>
</template>
