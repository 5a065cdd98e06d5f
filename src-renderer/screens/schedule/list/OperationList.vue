<script setup lang="ts">
import { waitsOf } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { ChevronLeft, ChevronRight, FunnelX } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import IconButton from '../../../widgets/controls/IconButton.vue'
import { floorText, lotsText } from '../../../widgets/gantt/floor-texts.ts'
import BarSwatch from '../../../widgets/gantt/colours/BarSwatch.vue'
import FloorSwatch from '../../../widgets/gantt/legend/FloorSwatch.vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { setupText } from '../../../widgets/gantt/texts.ts'
import FloorNotes from '../../../widgets/gantt/tips/FloorNotes.vue'
import { t as gridText } from '../../../widgets/grid/list/texts.ts'
import { barKeyOf, useBoard, type BoardView } from '../board/board.ts'
import MarkBadges from '../board/MarkBadges.vue'
import ColumnHeader from './ColumnHeader.vue'
import { listColumns, type ColumnId, type ListColumn } from './columns.ts'
import { useListCriteria } from './list-criteria.ts'
import { useSelection } from '../selection/selection.ts'
import { pressToSelect, stepTo } from '../selection/selection-keys.ts'
import { t } from '../texts.ts'

const PAGE = 100
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }

const { view } = defineProps<{ view: BoardView }>()
const format = useScheduleFormat()
const board = useBoard()
const scroller = useTemplateRef('scroller')
const selection = useSelection()
const criteria = useListCriteria()
const columns = computed(() => listColumns(view, format.value, board.marksOf))
const byId = computed((): Partial<Record<ColumnId, ListColumn>> =>
  Object.fromEntries(columns.value.map((one) => [one.id, one])),
)
const found = computed(() => (board.standsOut ? board.operations.filter(board.standsOut) : board.operations))
const listed = computed(() => criteria.arranged(found.value, columns.value))
const isFiltered = computed(() => columns.value.some(({ id }) => criteria.filters[id]))
const textIn = (id: ColumnId, operation: Operation): string => byId.value[id]!.textsOf(operation)[0]
const wantedPage = ref(0)
const lastPage = computed(() => Math.max(0, Math.ceil(listed.value.length / PAGE) - 1))
const page = computed(() => Math.min(wantedPage.value, lastPage.value))
const rows = computed(() => listed.value.slice(page.value * PAGE, (page.value + 1) * PAGE))

function turn(pages: number): void {
  wantedPage.value = page.value + pages
  scroller.value!.scrollTop = 0
}

function hasNotes(operation: Operation): boolean {
  return operation.washes.length > 0 || waitsOf(view, operation).length > 0
}

function changeText({ setupSeconds, changeFrom, changeTo }: Operation): string {
  return setupSeconds === 0 ? '' : changeFrom === '' ? changeTo : `${changeFrom} → ${changeTo}`
}

function click(operation: Operation, event: MouseEvent): void {
  selection.click(operation, event, listed.value)
}

function press(operation: Operation, event: KeyboardEvent): void {
  const step = STEPS[event.key]
  const index = Math.min(Math.max(listed.value.indexOf(operation) + step, 0), listed.value.length - 1)
  if (step) stepTo(listed.value[index], event, listed.value)
  if (step || pressToSelect(event, operation)) event.preventDefault()
}

async function showSelected(): Promise<void> {
  if (!board.selected) return
  const hasFocus = scroller.value?.querySelector('tbody')!.contains(document.activeElement)
  wantedPage.value = Math.max(0, Math.floor(listed.value.indexOf(board.selected) / PAGE))
  await nextTick()
  const button = scroller.value?.querySelector<HTMLElement>('[aria-current]')
  button?.closest('tr')!.scrollIntoView({ block: 'nearest' })
  if (hasFocus) button?.focus({ preventScroll: true })
}

watch(
  () => board.revealed,
  () => {
    // An order that is searched for must not stay hidden.
    if (board.selected && !listed.value.includes(board.selected)) criteria.unfilter()
    return showSelected()
  },
)
watch([() => criteria.sort, () => criteria.filters], () => turn(-page.value))
void showSelected()
</script>

<template>
  <div class="list grow">
    <div ref="scroller" class="rows grow">
      <table class="table">
        <caption class="visually-hidden">
          {{
            t(criteria.sort ? 'sorted' : 'operations')
          }}
        </caption>
        <thead>
          <tr>
            <ColumnHeader v-for="column in columns" :key="column.id" :column />
          </tr>
        </thead>
        <tbody @mousedown.shift.prevent>
          <template v-for="(operation, index) in rows" :key="barKeyOf(operation)">
            <tr
              :class="{
                selected: selection.members.has(operation),
                first: operation.lane !== rows[index - 1]?.lane,
                noted: hasNotes(operation),
              }"
              @click="click(operation, $event)"
              @dblclick="selection.takeCampaign(operation)"
            >
              <td class="machine">{{ operation.machine }}</td>
              <th scope="row">
                <button
                  class="link"
                  :aria-pressed="selection.members.has(operation)"
                  :aria-current="operation === board.selected || undefined"
                  @keydown="press(operation, $event)"
                >
                  {{ operation.order.id }}
                </button>
                <span v-if="operation.order.lot" class="lot muted">{{ lotsText([operation.order]) }}</span>
              </th>
              <td v-if="byId.description" class="description" :title="textIn('description', operation)">
                {{ textIn('description', operation) }}
              </td>
              <td v-if="byId.family">
                <BarSwatch :operation />
                {{ textIn('family', operation) }}
              </td>
              <td v-if="byId.tool">{{ textIn('tool', operation) }}</td>
              <td class="setup" :title="setupText(operation, format)">
                {{ operation.setupSeconds > 0 ? format.duration(operation.setupSeconds) : '–' }}
                <FloorSwatch
                  v-if="operation.isWash"
                  kind="setupAsWash"
                  role="img"
                  :aria-hidden="false"
                  :aria-label="floorText('countsAsWash')"
                />
                <span class="muted">{{ changeText(operation) }}</span>
              </td>
              <td>{{ format.dayTime(operation.start) }}</td>
              <td>{{ format.dayTime(operation.end) }}</td>
              <td v-if="byId.due">{{ operation.order.due === null ? '' : format.due(operation.order.due) }}</td>
              <td><MarkBadges :operation /></td>
            </tr>
            <tr
              v-if="hasNotes(operation)"
              :class="{ selected: selection.members.has(operation) }"
              @click="click(operation, $event)"
              @dblclick="selection.takeCampaign(operation)"
            >
              <td />
              <td class="notes" :colspan="columns.length - 1">
                <FloorNotes :floor="view" :operation />
              </td>
            </tr>
          </template>
        </tbody>
      </table>
      <p v-if="rows.length === 0" class="none muted">{{ t('noMatch') }}</p>
    </div>
    <div v-if="lastPage > 0 || isFiltered" class="pager row">
      <button v-if="isFiltered" class="button quiet" :title="gridText('showAll')" @click="criteria.unfilter">
        <FunnelX />{{ gridText('shownOf', { shown: listed.length, count: board.operations.length }) }}
      </button>
      <template v-if="lastPage > 0">
        <span class="muted" role="status">
          {{ t('rows', { first: page * PAGE + 1, last: page * PAGE + rows.length, total: listed.length }) }}
        </span>
        <IconButton :icon="ChevronLeft" :label="t('previous')" :disabled="page === 0" @click="turn(-1)" />
        <IconButton :icon="ChevronRight" :label="t('next')" :disabled="page === lastPage" @click="turn(1)" />
      </template>
    </div>
  </div>
</template>

<style scoped>
.list {
  display: flex;
  flex-direction: column;
  border-top: 1px solid var(--border);
}

.rows {
  position: relative;
  overflow: auto;
  scroll-padding-top: 32px;
}

tbody tr > :is(th, td) {
  max-width: 200px;
  padding-block: 4px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

tbody tr > .setup {
  max-width: 190px;
}

/* It takes the room that the others leave. */
tbody tr > .description {
  width: 40%;
  min-width: 120px;
  max-width: 0;
}

tbody tr.noted > * {
  padding-bottom: 0;
  border-bottom: 0;
}

tbody tr > .notes {
  padding-top: 0;
  font-size: 12px;
  white-space: normal;
}

.lot {
  margin-left: 6px;
  font-size: 12px;
  font-weight: 400;
}

.setup svg {
  margin-inline: 2px 5px;
  vertical-align: -1px;
}

tbody tr:hover {
  background: var(--surface-muted);
}

tbody tr.selected {
  background: var(--accent-soft);
}

.machine {
  color: var(--text-muted);
}

.first .machine {
  font-weight: 600;
  color: var(--text);
}

.swatch {
  margin-right: 3px;
  vertical-align: -2px;
}

.none {
  padding: 24px;
  text-align: center;
}

.pager {
  justify-content: flex-end;
  padding: 2px 8px;
  border-top: 1px solid var(--border);
}
</style>
