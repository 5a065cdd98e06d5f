<script setup lang="ts">
import type { ListName } from '@domain/editing/draft.ts'
import { Info, TriangleAlert } from '@lucide/vue'
import { columnLetter } from '@parsing/cell.ts'
import type { Problem, SheetPreview } from '@planner/handlers/import.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { faultText } from '../../../app/texts.ts'
import { fieldLabel } from '../field-names.ts'
import { t } from '../texts.ts'

const { sheet } = defineProps<{ sheet: SheetPreview }>()
defineEmits<{ show: [problem: Problem] }>()

const problems = computed(() => sheet.problems.filter(({ severity }) => severity !== 'fatal'))
const unlisted = computed(() => sheet.problemCount - sheet.problems.length)
const emptied = computed(() => {
  const { language, locale } = useAppearance()
  const labelOf = (field: string): string => fieldLabel(sheet.content as ListName, field, language)
  return new Intl.ListFormat(locale).format(sheet.emptied.map(labelOf))
})

function placeOf({ row, column }: Problem): string {
  if (row === null) return t('placeColumn', { column: columnLetter(column!) })
  return column === null ? t('placeRow', { row: row + 1 }) : t('place', { row: row + 1, column: columnLetter(column) })
}
</script>

<template>
  <p v-if="emptied" class="banner tone-warning"><TriangleAlert />{{ t('emptied', { fields: emptied }) }}</p>
  <div v-if="problems.length + sheet.notes.length > 0" class="remarks">
    <section v-if="problems.length > 0" class="problems tone-warning">
      <h3 class="row">
        <TriangleAlert />{{ t('problems', { count: problems.length + unlisted }) }}
        <span v-if="problems.some(({ severity }) => severity === 'error')" class="aside muted ellipsis">{{
          t(sheet.confirmed ? 'leftOut' : 'keptAndMarked')
        }}</span>
      </h3>
      <ul tabindex="0" :aria-label="t('problems', { count: problems.length + unlisted })">
        <li v-for="(problem, index) in problems" :key="index">
          <template v-if="problem.row !== null || problem.column !== null">
            <button
              v-if="sheet.columns.length > 0"
              type="button"
              class="link"
              tabindex="-1"
              @click="$emit('show', problem)"
            >
              {{ placeOf(problem) }}
            </button>
            <b v-else>{{ placeOf(problem) }}</b>
          </template>
          {{ faultText(problem.fault) }}
        </li>
        <li v-if="unlisted > 0" class="muted">{{ t('moreProblems', { count: unlisted }) }}</li>
      </ul>
    </section>
    <section v-if="sheet.notes.length > 0" class="tone-info">
      <h3 class="row"><Info />{{ t('notes') }}</h3>
      <ul class="muted" tabindex="0" :aria-label="t('notes')">
        <li v-for="(note, index) in sheet.notes" :key="index">{{ faultText(note) }}</li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.remarks {
  display: flex;
  gap: 16px;
}
section {
  flex: 1;
  min-width: 0;
  padding-block: 5px;
}
.problems {
  flex: 2;
  padding-inline: 12px;
  background: var(--tone-soft);
  border-radius: var(--radius);
}
h3 {
  white-space: nowrap;
}
.lucide {
  color: var(--tone);
}
.aside {
  font-weight: 400;
}
ul {
  max-height: 84px;
  padding: 0 0 0 24px;
  margin: 4px 0 0;
  overflow: auto;
  line-height: 21px;
  list-style: none;
}
li > :is(.link, b) {
  margin-right: 4px;
}
</style>
