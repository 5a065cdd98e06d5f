<script setup lang="ts">
import { waitsOf } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import { descriptionOf } from '../../widgets/gantt/descriptions.ts'
import { settingBesideTool, settingText } from '../../widgets/gantt/drawing/labels.ts'
import { floorText, lotsText, toolName } from '../../widgets/gantt/floor-texts.ts'
import BarSwatch from '../../widgets/gantt/colours/BarSwatch.vue'
import FloorSwatch from '../../widgets/gantt/legend/FloorSwatch.vue'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { setupText, t as chartText } from '../../widgets/gantt/texts.ts'
import FloorNotes from '../../widgets/gantt/tips/FloorNotes.vue'
import { barKeyOf, useBoard, type BoardView } from './board/board.ts'
import MarkBadges from './board/MarkBadges.vue'
import { t } from './texts.ts'

const PAGE = 100

const { view } = defineProps<{ view: BoardView }>()
const format = useScheduleFormat()
const board = useBoard()
const scroller = useTemplateRef('scroller')
const listed = computed(() => (board.standsOut ? board.operations.filter(board.standsOut) : board.operations))
const hasDues = computed(() => board.operations.some(({ order }) => order.due !== null))
const hasFamilies = computed(() => board.operations.some((operation) => settingText(operation) !== ''))
/** Where the setting names the tool already, a column would only repeat it. */
const hasTools = computed(() =>
  board.operations.some((one) => one.tool !== '' && !settingText(one).includes(toolName(view, one))),
)
const describe = ({ order }: Operation): string => descriptionOf(view.input.shop, order)
const hasDescriptions = computed(() => board.operations.some(describe))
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

watch(
  () => board.revealed,
  async () => {
    if (!board.selected) return
    wantedPage.value = Math.max(0, Math.floor(listed.value.indexOf(board.selected) / PAGE))
    await nextTick()
    scroller.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' })
  },
  { immediate: true },
)
</script>

<template>
  <div class="list grow">
    <div ref="scroller" class="rows grow">
      <table class="table">
        <caption class="visually-hidden">
          {{
            t('operations')
          }}
        </caption>
        <thead>
          <tr>
            <th scope="col">{{ t('machine') }}</th>
            <th scope="col">{{ t('order') }}</th>
            <th v-if="hasDescriptions" scope="col">{{ t('description') }}</th>
            <th v-if="hasFamilies" scope="col">{{ t('family') }}</th>
            <th v-if="hasTools" scope="col">{{ floorText('tool') }}</th>
            <th scope="col">{{ chartText('setup') }}</th>
            <th scope="col">{{ t('start') }}</th>
            <th scope="col">{{ t('end') }}</th>
            <th v-if="hasDues" scope="col">{{ t('due') }}</th>
            <th scope="col">{{ t('state') }}</th>
          </tr>
        </thead>
        <tbody>
          <template v-for="(operation, index) in rows" :key="barKeyOf(operation)">
            <tr
              :class="{
                selected: operation === board.selected,
                first: operation.lane !== rows[index - 1]?.lane,
                noted: hasNotes(operation),
              }"
              @click="board.selectedKey = barKeyOf(operation)"
            >
              <td class="machine">{{ operation.machine }}</td>
              <th scope="row">
                <button class="link" :aria-pressed="operation === board.selected">{{ operation.order.id }}</button>
                <span v-if="operation.order.lot" class="lot muted">{{ lotsText([operation.order]) }}</span>
              </th>
              <td v-if="hasDescriptions" class="description" :title="describe(operation)">{{ describe(operation) }}</td>
              <td v-if="hasFamilies">
                <BarSwatch :operation />
                {{ (hasTools && settingBesideTool(operation)) || settingText(operation) }}
              </td>
              <td v-if="hasTools">{{ toolName(view, operation) }}</td>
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
              <td v-if="hasDues">{{ operation.order.due === null ? '' : format.due(operation.order.due) }}</td>
              <td><MarkBadges :operation /></td>
            </tr>
            <tr
              v-if="hasNotes(operation)"
              :class="{ selected: operation === board.selected }"
              @click="board.selectedKey = barKeyOf(operation)"
            >
              <td />
              <td class="notes" :colspan="5 + [hasDescriptions, hasFamilies, hasTools, hasDues].filter(Boolean).length">
                <FloorNotes :floor="view" :operation />
              </td>
            </tr>
          </template>
        </tbody>
      </table>
      <p v-if="rows.length === 0" class="none muted">{{ t('noMatch') }}</p>
    </div>
    <div v-if="lastPage > 0" class="pager row">
      <span class="muted" role="status">
        {{ t('rows', { first: page * PAGE + 1, last: page * PAGE + rows.length, total: listed.length }) }}
      </span>
      <IconButton :icon="ChevronLeft" :label="t('previous')" :disabled="page === 0" @click="turn(-1)" />
      <IconButton :icon="ChevronRight" :label="t('next')" :disabled="page === lastPage" @click="turn(1)" />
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
  max-width: 250px;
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
