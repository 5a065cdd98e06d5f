<script setup lang="ts">
import { toInstant } from '@domain/calendar/time.ts'
import { TriangleAlert } from '@lucide/vue'
import { FIELDS, kindOf } from '@parsing/fields.ts'
import type { PreviewRow, Problem, SheetPreview } from '@planner/handlers/import.ts'
import { computed, shallowRef, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { faultText } from '../../../app/texts.ts'
import { isBlankValue, shownText } from '../../../widgets/grid/list/cell-text.ts'
import { fieldOptions, type Listed } from '../field-names.ts'
import { t } from '../texts.ts'

const PAIR_FIELDS = ['from', 'to', 'time', 'machine', 'attribute'] as const
/** With more columns than fit, those that are warned of come first, and then those in use. */
const COLUMNS_IN_VIEW = 7

const { sheet, machines } = defineProps<{ sheet: SheetPreview; machines: string[] }>()
const emit = defineEmits<{ map: [fields: Record<number, string>] }>()
const appearance = useAppearance()

const list = computed(() => (sheet.content in FIELDS || sheet.confirmed ? (sheet.content as Listed) : null))
// Settled once, so that a column does not jump away from the hand that is changing it.
const width = Math.max(
  sheet.columns.length,
  ...sheet.rows.map(({ texts }) => (sheet.columns.length > 0 ? 0 : texts.length)),
)
const isUnused = (column: number): boolean => sheet.columns[column]?.field === ''
const warningOf = (column: number): Problem | undefined =>
  sheet.problems.find((one) => one.column === column && (one.row === null || one.row === sheet.headerRow))
const rankOf = (column: number): number => (!isUnused(column) ? 1 : warningOf(column) ? 0 : 2)
const order = Array.from({ length: width }, (_, column) => column).sort((a, b) =>
  width > COLUMNS_IN_VIEW ? rankOf(a) - rankOf(b) : 0,
)
const problems = computed(() => new Map(sheet.problems.map((problem) => [`${problem.row} ${problem.column}`, problem])))
const hidden = computed(() => sheet.rowCount - sheet.rows.length)

function optionsFor(column: SheetPreview['columns'][number]): [string, string][] {
  if (!list.value) return PAIR_FIELDS.map((one) => [one, t(one)])
  return fieldOptions(list.value, column, machines, appearance.language)
}

/** As last chosen, since a second choice may come before the preview has taken in the first. */
const chosenFields = shallowRef<string[] | null>(null)
const fields = computed(() => chosenFields.value ?? sheet.columns.map(({ field }) => field))
watch(
  () => sheet,
  () => (chosenFields.value = null),
)

/** As the marks under several machines, which together say where a product may run. */
function isShared(column: number): boolean {
  return !isUnused(column) && sheet.columns.filter(({ field }) => field === sheet.columns[column]?.field).length > 1
}

/** A field has one column, so the one that had it lets go. */
function assign(column: number, chosen: string): void {
  chosenFields.value = fields.value.map((field, index) => (index === column ? chosen : field === chosen ? '' : field))
  const stated = [...chosenFields.value.entries()].filter(
    ([index, field]) => index === column || !isShared(index) || field === '',
  )
  emit('map', Object.fromEntries(stated))
}

function textOf({ texts, values }: PreviewRow, column: number): string {
  const value = values[column]
  if (!list.value || !texts[column] || isBlankValue(value) || isShared(column)) return texts[column] ?? ''
  const kind = kindOf(list.value, sheet.columns[column].field)
  // In words, a date shows which of its numbers was taken for the month.
  if (kind === 'start' || kind === 'end') return dateInWords(value as number, kind)
  if (kind === 'day') return dateInWords(toInstant(value as number, appearance.format.timeZone), 'start')
  return shownText(kind, value, appearance)
}

const dayWords = computed(
  () => new Intl.DateTimeFormat(appearance.locale, { dateStyle: 'medium', timeZone: appearance.format.timeZone }),
)

function dateInWords(instant: number, edge: 'start' | 'end'): string {
  const time = appearance.format.time(instant)
  if (time !== '00:00') return `${dayWords.value.format(instant * 1000)} ${time}`
  return dayWords.value.format((edge === 'end' ? instant - 1 : instant) * 1000)
}

function problemAt(row: number, column: number | null): Problem | undefined {
  return problems.value.get(`${row} ${column}`)
}

function marks(row: number, column: number | null, typed?: string): object {
  const problem = problemAt(row, column)
  if (!problem) return { title: typed }
  return {
    class: ['marked', problem.severity === 'warning' ? 'tone-warning' : 'tone-danger'],
    title: faultText(problem.fault),
  }
}
</script>

<template>
  <table class="table">
    <thead v-if="sheet.columns.length > 0">
      <tr>
        <th scope="col" class="number">{{ t('row') }}</th>
        <th
          v-for="column in order"
          :key="column"
          scope="col"
          :data-column="column"
          :class="{ warned: warningOf(column) }"
        >
          <div class="header ellipsis" :title="sheet.columns[column].header">
            <TriangleAlert v-if="warningOf(column)" />
            {{ sheet.columns[column].letter }} <b>{{ sheet.columns[column].header }}</b>
          </div>
          <select
            class="input"
            :class="{ mapped: !isUnused(column) }"
            :aria-label="t('fieldOf', { letter: sheet.columns[column].letter, header: sheet.columns[column].header })"
            :value="fields[column]"
            @change="assign(column, ($event.target as HTMLSelectElement).value)"
          >
            <option value="">{{ t('unused') }}</option>
            <option v-for="[field, label] in optionsFor(sheet.columns[column])" :key="field" :value="field">
              {{ label }}
            </option>
          </select>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in sheet.rows" :key="row.row" :data-row="row.row">
        <th scope="row" class="number muted" v-bind="marks(row.row, null)">{{ row.row + 1 }}</th>
        <td
          v-for="column in order"
          :key="column"
          class="ellipsis"
          :class="{ muted: isUnused(column) || sheet.content === 'none' }"
          v-bind="marks(row.row, column, row.texts[column])"
        >
          {{ textOf(row, column) }}
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="hidden > 0 || sheet.rows.length === 0" class="rest muted">
    {{ hidden > 0 ? t('moreRows', { count: hidden }) : t('noRows') }}
  </p>
</template>

<style scoped>
.table :is(td, th) {
  max-width: 240px;
  padding-block: 4px;
}
.table tr > :first-child {
  width: 1%;
  font-weight: 400;
}
.table thead th {
  padding: 6px 4px;
  vertical-align: bottom;
  box-shadow: 0 1px var(--border);
}
.table thead th:first-child {
  padding: 12px 10px;
}
.header {
  width: 132px;
  padding: 0 6px 3px;
}
.table thead th.warned {
  color: var(--warning);
  background: var(--warning-soft);
}
.header .lucide {
  width: 13px;
  height: 13px;
  vertical-align: -2px;
}
.header b {
  margin-left: 4px;
  color: var(--text);
}
select {
  width: 132px;
  padding-left: 3px;
}
select.mapped {
  font-weight: 600;
  color: var(--accent);
  background: var(--accent-soft);
  border-color: var(--accent);
}
option {
  font-weight: 400;
  color: var(--text);
  background: var(--surface);
}
.marked {
  color: var(--tone);
  background: var(--tone-soft);
  box-shadow: inset 2px 0 var(--tone);
}
.rest {
  position: sticky;
  left: 0;
  padding: 8px 12px;
}
</style>
