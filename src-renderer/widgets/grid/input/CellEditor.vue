<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { copy, paste } from '../clipboard/grid-clipboard.ts'
import type { Grid } from '../grid.ts'
import { HEADER_HEIGHT, ROW_HEIGHT, type Box } from '../grid-view.ts'
import { t } from '../texts.ts'
import { pressKey } from './grid-keys.ts'
import { suggestionsFor } from './suggestions.ts'

// This one field has the focus for as long as the grid does, unseen until something is typed. So the first key, a
// dead key's accent and an input method all arrive as they would in any text field.
const { grid, box } = defineProps<{ grid: Grid; box: Box }>()
const emit = defineEmits<{ menu: [] }>()
const field = useTemplateRef('field')
const listId = useId()

const LIST_HEIGHT = 230

const entry = computed(() => grid.entry.value)
const isEditing = computed(() => entry.value !== null)
/** Alt+Down lists every value, as does opening a blank cell or a fixed choice, until something is typed. */
const showsAll = ref(false)
const picked = ref<number | null>(null)
let tabLeaves = false

const offered = computed(() => (isEditing.value ? grid.sheet.suggestions(grid.active) : { values: [] }))
const suggestions = computed(() => {
  const { kind } = grid.sheet.columns[grid.active.column]
  const typed = showsAll.value ? '' : (entry.value?.text ?? '')
  if (typed === '' && !showsAll.value) return []
  return suggestionsFor(typed, offered.value.values, kind === 'machines' || kind === 'names')
})
const highlighted = computed(() => picked.value ?? (offered.value.isClosed && !showsAll.value ? 0 : -1))
const chosen = computed(() => suggestions.value[highlighted.value])
const opensUpwards = computed(
  () => suggestions.value.length > 0 && field.value!.getBoundingClientRect().bottom + LIST_HEIGHT > innerHeight,
)
/** It stays inside the grid when its cell is scrolled away. */
const place = computed(() => ({
  left: `clamp(0px, ${box.left}px, 100% - ${box.width}px)`,
  top: `clamp(${HEADER_HEIGHT}px, ${box.top}px, 100% - ${ROW_HEIGHT}px)`,
  '--cell-width': `${box.width}px`,
  '--cell-height': `${ROW_HEIGHT}px`,
}))
const label = computed(() => `${grid.sheet.title(grid.active)}: ${grid.sheet.view(grid.active).text || t('blank')}`)

watch(
  entry,
  (now, before) => {
    showsAll.value = !before && !!now?.movesCaret && (now.text === '' || !!offered.value.isClosed)
    picked.value = null
  },
  { flush: 'sync' },
)
watch(chosen, () => document.getElementById(`${listId}-${highlighted.value}`)?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.key === 'Shift') return
  const leaves = tabLeaves && event.key === 'Tab'
  tabLeaves = event.key === 'Escape' && !isEditing.value
  if (!leaves && (pressOwnKey(event) || pressKey(grid, event))) event.preventDefault()
}

function pressOwnKey({ key, altKey, shiftKey }: KeyboardEvent): boolean {
  const count = suggestions.value.length
  if (key === 'F10' && shiftKey) {
    grid.commit()
    emit('menu')
  } else if (key === 'ArrowDown' && altKey) {
    grid.edit()
    showsAll.value = true
  } else if (count > 0 && (key === 'ArrowDown' || (key === 'ArrowUp' && highlighted.value >= 0))) {
    picked.value = Math.min(count - 1, highlighted.value + (key === 'ArrowDown' ? 1 : -1))
  } else {
    if (chosen.value && (key === 'Enter' || key === 'Tab')) grid.type(chosen.value.text)
    return false
  }
  return true
}

function onInput(): void {
  grid.type(field.value!.value)
  // What a read-only cell refused must not turn up in the next one.
  if (!entry.value) field.value!.value = ''
}

function onMenuKey(event: MouseEvent): void {
  if (isEditing.value) return
  event.preventDefault()
  emit('menu')
}

function onCopy(event: ClipboardEvent): void {
  if (isEditing.value) return
  event.preventDefault()
  copy(grid, event.clipboardData!)
  if (event.type === 'cut') grid.clear()
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData!.getData('text/plain')
  // A block is meant for the grid even if its first cell has been opened.
  if (isEditing.value && !(entry.value?.text === '' && /[\t\n]./.test(text))) return
  event.preventDefault()
  grid.cancel()
  void paste(grid, text)
}

/** From the Edit menu. */
function onSelectAll(event: Event): void {
  if (isEditing.value) return
  event.preventDefault()
  grid.selectAll()
}

/** Switching to another window, to look something up, leaves the typing open. */
function onBlur(): void {
  tabLeaves = false
  if (document.activeElement !== field.value) grid.commit()
}

defineExpose({ focus: () => field.value?.focus({ preventScroll: true }) })
</script>

<template>
  <div class="cell-editor" :class="{ idle: !isEditing }" :style="place">
    <textarea
      ref="field"
      rows="1"
      wrap="off"
      spellcheck="false"
      autocomplete="off"
      aria-autocomplete="list"
      :value="entry?.text ?? ''"
      :data-idle="isEditing ? undefined : ''"
      :aria-label="label"
      :aria-controls="suggestions.length > 0 ? listId : undefined"
      :aria-activedescendant="chosen && `${listId}-${highlighted}`"
      @input="onInput"
      @keydown="onKey"
      @copy="onCopy"
      @cut="onCopy"
      @paste="onPaste"
      @contextmenu="onMenuKey"
      @select-all="onSelectAll"
      @blur="onBlur"
    />
    <ul
      v-if="suggestions.length > 0"
      :id="listId"
      class="menu popup"
      :class="{ upwards: opensUpwards }"
      :style="{ maxHeight: `${LIST_HEIGHT}px` }"
      role="listbox"
      tabindex="-1"
      :aria-label="t('suggestions')"
      @mousedown.prevent
    >
      <li
        v-for="(suggestion, index) in suggestions"
        :id="`${listId}-${index}`"
        :key="suggestion.label"
        class="menu-item"
        role="option"
        :aria-selected="index === highlighted"
        :data-highlighted="index === highlighted ? '' : undefined"
        @click="grid.commit(suggestion.text)"
      >
        <span class="ellipsis">{{ suggestion.label }}</span>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.cell-editor {
  position: absolute;
  right: 0;
  z-index: 10;
  pointer-events: none;
}

.cell-editor:not(.idle) > * {
  pointer-events: auto;
}

.idle {
  opacity: 0;
}

textarea {
  display: block;
  min-width: var(--cell-width);
  max-width: min(100%, 420px);
  min-height: var(--cell-height);
  max-height: 140px;
  padding: 2px 6px;
  overflow: hidden;
  field-sizing: content;
  resize: none;
  background: var(--surface);
  border: 2px solid var(--accent);
  outline: none;
  box-shadow: var(--shadow);
}

.menu {
  position: absolute;
  min-width: min(100%, max(var(--cell-width), 160px));
  max-width: min(100%, 420px);
  margin: 2px 0;
}

.upwards {
  bottom: 100%;
}

.menu-item {
  padding: 4px 8px;
}

.menu-item:hover {
  background: var(--hover);
}
</style>
