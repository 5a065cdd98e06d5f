<script setup lang="ts">
import { CircleAlert, CircleHelp, X } from '@lucide/vue'
import type { SheetPreview } from '@planner/handlers/import.ts'
import { computed, useTemplateRef, watch } from 'vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import { filesUnused, isHeldUp } from '../summary.ts'
import { t } from '../texts.ts'
import type { Preview } from '../use-import.ts'

const { preview } = defineProps<{ preview: Preview }>()
const shown = defineModel<number>({ required: true })
defineEmits<{ remove: [file: string] }>()
const tabs = useTemplateRef('tabs')

const files = computed(() => Map.groupBy(preview.sheets.entries(), ([position]) => preview.files[position]))
const unused = computed(() => filesUnused(preview))

function captionOf({ content, rowCount, tables }: SheetPreview): string {
  if (content === 'none' || content === 'settings') return t(content)
  if (tables.length !== 1) return `${t(content)} · ${content === 'changeovers' ? tables.length : rowCount}`
  const [{ basis, attribute }] = tables
  return `${t(content)} · ${basis === 'attribute' ? attribute : t(basis)}`
}

watch([shown, tabs], () => tabs.value?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})
</script>

<template>
  <div ref="tabs" class="tabs" role="group" :aria-label="t('sheets')">
    <div v-for="[file, sheets] in files" :key="file" class="file" :class="{ book: sheets.length > 1 }">
      <b v-if="sheets.length > 1" class="name ellipsis" :title="file">{{ file }}</b>
      <button
        v-for="[position, sheet] in sheets"
        :key="position"
        type="button"
        class="tab button quiet"
        :aria-pressed="position === shown"
        :title="sheets.length > 1 ? sheet.name : file"
        @click="shown = position"
      >
        <span class="words grow">
          <b class="ellipsis" :class="{ muted: sheet.content === 'none' }">
            {{ sheets.length > 1 ? sheet.name : file }}
          </b>
          <small class="muted ellipsis">{{ captionOf(sheet) }}</small>
        </span>
        <span
          v-if="isHeldUp(sheet) || sheet.problemCount > 0"
          class="badge"
          :class="isHeldUp(sheet) ? 'tone-danger' : 'tone-warning'"
        >
          <CircleAlert />{{ sheet.problemCount + sheet.questions.length }}
        </span>
        <span v-else-if="unused.includes(file)" class="badge tone-warning"><CircleHelp /></span>
      </button>
      <IconButton v-if="files.size > 1" :icon="X" :label="t('takeOut', { file })" @click="$emit('remove', file)" />
    </div>
  </div>
</template>

<style scoped>
.tabs {
  display: grid;
  flex: none;
  gap: 2px;
  align-content: start;
  width: 228px;
  padding: 3px 6px 3px 3px;
  margin: -3px 0 -3px -3px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
}
.file {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
}
.icon {
  grid-area: 1 / 2;
  color: var(--text-muted);
}
.name {
  padding: 6px 9px;
}
.tab {
  height: auto;
  padding: 3px 4px 3px 8px;
}
.book .tab {
  grid-column: 1 / -1;
  margin-left: 12px;
}
.words {
  display: grid;
  text-align: left;
}
small {
  font-size: 11.5px;
  font-weight: 400;
}
</style>
