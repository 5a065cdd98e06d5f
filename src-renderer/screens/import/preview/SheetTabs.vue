<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import type { SheetPreview } from '@planner/handlers/import.ts'
import { isHeldUp } from '../summary.ts'
import { t } from '../texts.ts'

defineProps<{ sheets: SheetPreview[] }>()
const shown = defineModel<number>({ required: true })

function captionOf({ content, rowCount, tables }: SheetPreview): string {
  if (content === 'none' || content === 'settings') return t(content)
  return `${t(content)} · ${content === 'changeovers' ? tables.length : rowCount}`
}
</script>

<template>
  <div class="tabs row" role="group" :aria-label="t('sheets')">
    <button
      v-for="(sheet, index) in sheets"
      :key="index"
      type="button"
      class="button"
      :aria-pressed="index === shown"
      @click="shown = index"
    >
      <span>
        <b :class="{ muted: sheet.content === 'none' }">{{ sheet.name }}</b>
        <small class="muted">{{ captionOf(sheet) }}</small>
      </span>
      <span
        v-if="isHeldUp(sheet) || sheet.problemCount > 0"
        class="badge"
        :class="isHeldUp(sheet) ? 'tone-danger' : 'tone-warning'"
      >
        <CircleAlert />{{ sheet.problemCount + sheet.questions.length }}
      </span>
    </button>
  </div>
</template>

<style scoped>
.tabs {
  flex: none;
  padding: 3px;
  margin: -3px;
  overflow-x: auto;
}
.button {
  height: auto;
  padding-block: 4px;
}
.button > :first-child {
  display: grid;
  text-align: left;
}
small {
  font-size: 11.5px;
  font-weight: 400;
}
</style>
