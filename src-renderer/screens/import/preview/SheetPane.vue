<script setup lang="ts">
import type { TableSubject } from '@domain/changeovers/changeover-table.ts'
import type { ListName } from '@domain/editing/draft.ts'
import { PRIORITY_MEANINGS } from '@domain/shop/shop.ts'
import { CircleAlert, CircleHelp, History } from '@lucide/vue'
import { UNITS } from '@parsing/cell.ts'
import type { ConfirmedEffect, Content, Problem, SheetChoices, SheetPreview } from '@planner/handlers/import.ts'
import { computed, onMounted, useTemplateRef } from 'vue'
import { faultText } from '../../../app/texts.ts'
import { t } from '../texts.ts'
import ChangesSummary from './ChangesSummary.vue'
import ChoiceField from './ChoiceField.vue'
import ConfirmedSummary from './ConfirmedSummary.vue'
import MatrixPreview from './MatrixPreview.vue'
import QuestionBanner from './QuestionBanner.vue'
import ReadingRemarks from './ReadingRemarks.vue'
import RowsPreview from './RowsPreview.vue'

const CONTENTS: Content[] = [
  'orders',
  'changeovers',
  'machines',
  'products',
  'rates',
  'shifts',
  'downtime',
  'tools',
  'setters',
  'confirmations',
  'none',
]
const HEADER_ROWS_OFFERED = 20

const { sheet } = defineProps<{
  sheet: SheetPreview
  confirmed: ConfirmedEffect | null
  remembered: boolean
  isFileUnused: boolean
  machines: string[]
}>()
const emit = defineEmits<{ choose: [changes: SheetChoices] }>()
const pane = useTemplateRef('pane')

const contents = computed(() => (CONTENTS.includes(sheet.content) ? CONTENTS : [sheet.content, ...CONTENTS]))
const hasColumns = computed(() => sheet.columns.length > 0)
const isMatrix = computed(() => sheet.tables.length > 0 && !hasColumns.value)
const headerRows = computed(() =>
  Array.from({ length: Math.max(HEADER_ROWS_OFFERED, sheet.headerRow + 2) }, (_, number): [number, string] => [
    number - 1,
    number === 0 ? t('noHeaders') : String(number),
  ]),
)
const stoppers = computed(() => sheet.problems.filter(({ severity }) => severity === 'fatal'))

function setSubject(position: number, subject: TableSubject): void {
  const subjects = sheet.tables.map(({ basis, attribute, machine }) => ({ basis, attribute, machine }))
  emit('choose', { subjects: { ...subjects.with(position, subject) } })
}

function show({ row, column }: Problem): void {
  pane.value!.querySelector(`[data-column="${column}"]`)?.scrollIntoView({ block: 'nearest', inline: 'center' })
  pane.value!.querySelector(`[data-row="${row}"]`)?.scrollIntoView({ block: 'center' })
}

// The button that chose the file is gone. With the focus here, Enter imports.
onMounted(() => {
  if (!document.activeElement?.matches('button'))
    pane.value!.closest('form')!.querySelector<HTMLElement>('.question button, [type="submit"]:enabled')?.focus()
})
</script>

<template>
  <div ref="pane" class="pane grow stack">
    <div class="choices row">
      <ChoiceField
        :label="t('holds')"
        :options="contents.map((one) => [one, t(one)])"
        :value="sheet.content"
        @choose="emit('choose', { content: $event })"
      />
      <ChoiceField
        v-if="hasColumns"
        :label="t('headerRow')"
        :options="headerRows"
        :value="sheet.headerRow"
        @choose="emit('choose', { headerRow: $event })"
      />
      <ChoiceField
        v-if="sheet.unit"
        :label="t('unit')"
        :options="UNITS.map((one) => [one, t(one)])"
        :value="sheet.unit"
        @choose="emit('choose', { unit: $event })"
      />
      <ChoiceField
        v-if="isMatrix"
        :label="t('direction')"
        :options="[
          [false, t('rowsAreFrom')],
          [true, t('rowsAreTo')],
        ]"
        :value="sheet.transposed"
        @choose="emit('choose', { transposed: $event })"
      />
      <ChoiceField
        v-if="sheet.labelRows.length > 0"
        :label="t('labelRow')"
        :options="sheet.labelRows.map(({ row, sample }, position) => [position, `${row + 1}: ${sample}`])"
        :value="sheet.labelRows.findIndex(({ isTaken }) => isTaken)"
        @choose="emit('choose', { labelRow: $event })"
      />
      <ChoiceField
        v-if="sheet.decimalMark"
        :label="t('decimalMark')"
        :options="[
          ['.', t('point')],
          [',', t('comma')],
        ]"
        :value="sheet.decimalMark"
        @choose="emit('choose', { decimalMark: $event })"
      />
      <ChoiceField
        v-if="sheet.dateOrder"
        :label="t('dateOrder')"
        :options="[
          ['dmy', t('dmy')],
          ['mdy', t('mdy')],
        ]"
        :value="sheet.dateOrder"
        @choose="emit('choose', { dateOrder: $event })"
      />
      <ChoiceField
        v-if="sheet.priorityMeans"
        :label="t('priorityMeans')"
        :options="PRIORITY_MEANINGS.map((one) => [one, t(one)])"
        :value="sheet.priorityMeans"
        @choose="emit('choose', { priorityMeans: $event })"
      />
      <ChoiceField
        v-if="sheet.confirmed && sheet.confirmed.asTotals !== null"
        :label="t('amounts')"
        :options="[
          [false, t('ofEachRow')],
          [true, t('runningTotals')],
        ]"
        :value="sheet.confirmed.asTotals"
        @choose="emit('choose', { asTotals: $event })"
      />
      <span class="grow" />
      <span v-if="remembered" class="badge tone-info"><History />{{ t('remembered') }}</span>
    </div>
    <p v-if="isFileUnused" class="banner tone-warning"><CircleHelp />{{ t('fileUnused') }}</p>
    <p v-for="({ fault }, index) in stoppers" :key="index" class="banner tone-danger" role="alert">
      <CircleAlert />{{ faultText(fault) }}
    </p>
    <div v-if="sheet.finished" class="banner tone-info">
      <History />
      <p class="grow">{{ t('finished', { count: sheet.finished.count, ids: sheet.finished.ids }) }}</p>
      <label class="row">
        <input
          type="checkbox"
          :checked="sheet.finished.areTaken"
          @change="emit('choose', { withFinished: ($event.target as HTMLInputElement).checked })"
        />
        {{ t('withFinished') }}
      </label>
    </div>
    <QuestionBanner
      v-for="question in sheet.questions"
      :key="question.about"
      :question="question"
      @answer="emit('choose', $event)"
    />
    <ChangesSummary
      v-if="sheet.changes"
      :list="sheet.content as ListName"
      :changes="sheet.changes"
      @choose="emit('choose', $event)"
    />
    <ConfirmedSummary v-if="confirmed && sheet.confirmed && sheet.questions.length === 0" :effect="confirmed" />
    <div class="scroller card grow" role="region" tabindex="0" :aria-label="t('preview')">
      <RowsPreview
        v-if="!isMatrix"
        :key="`${sheet.content} ${sheet.headerRow}`"
        :sheet="sheet"
        :machines
        @map="emit('choose', { fields: $event })"
      />
      <MatrixPreview
        v-for="(table, index) in sheet.tables"
        :key="index"
        :table="table"
        @subject="setSubject(index, $event)"
      />
    </div>
    <ReadingRemarks :sheet="sheet" @show="show" />
  </div>
</template>

<style scoped>
/* With many warnings the pane scrolls, and the rows keep some room. */
.pane {
  padding: 3px;
  margin: -3px;
  overflow-y: auto;
}
.choices {
  flex-wrap: wrap;
  gap: 12px;
  align-items: end;
}
.scroller {
  min-height: 130px;
  overflow: auto;
}
</style>
