<script setup lang="ts">
import { freeOf, noHours, USES } from '@domain/questions/room/hours.ts'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import BalanceBar from './BalanceBar.vue'
import HoursBar from './HoursBar.vue'
import { inHours, type LoadCell, type LoadRow, type Period } from './load-rows.ts'
import { t } from './texts.ts'

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
}

const { periods, rows } = defineProps<{ periods: Period[]; rows: LoadRow[] }>()
const format = useScheduleFormat()
const table = useTemplateRef('table')

/** The cell that the keys move from. The line under the chart has its figures. */
const wanted = ref({ row: rows[0]?.kind === 'due' ? 1 : 0, column: 0 })
const within = (index: number, { length }: unknown[]): number => Math.max(0, Math.min(length - 1, index))
const chosen = computed(() => ({ row: within(wanted.value.row, rows), column: within(wanted.value.column, periods) }))

const cells = computed(() => rows.flatMap((row) => row.cells))
const most = computed(() =>
  Math.max(1, ...cells.value.flatMap((cell) => ('balance' in cell ? [cell.balance.due, cell.balance.available] : []))),
)
const uses = computed(() => USES.filter((use) => cells.value.some((cell) => 'hours' in cell && cell.hours[use] > 0)))

function lookOf(cell: LoadCell): string {
  if (!('hours' in cell)) return ''
  return cell.hours.available === 0 ? 'closed' : freeOf(cell.hours) === 0 ? 'full' : ''
}

async function move(event: KeyboardEvent): Promise<void> {
  if (!(event.key in MOVES)) return
  event.preventDefault()
  const [down, along] = MOVES[event.key]
  wanted.value = { row: chosen.value.row + down, column: chosen.value.column + along }
  await nextTick()
  table.value!.querySelector<HTMLElement>('[tabindex="0"]')!.focus()
}
</script>

<template>
  <div class="chart card">
    <table ref="table" role="grid" :aria-label="t('chart')" @keydown="move">
      <thead>
        <tr>
          <th scope="col" class="name">{{ t('corner') }}</th>
          <th v-for="{ days, heading } in periods" :key="days[0]" scope="col">
            {{ heading[0] }} <b>{{ heading[1] }}</b>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(line, row) in rows"
          :key="row"
          v-memo="[line, chosen.row === row && chosen.column]"
          :class="line.kind"
        >
          <th scope="row" class="name">
            {{ line.name }}
            <p v-if="line.kind === 'due'" class="muted">{{ t('dueAbout') }}</p>
          </th>
          <td
            v-for="(cell, column) in line.cells"
            :key="column"
            :class="lookOf(cell)"
            :tabindex="chosen.row === row && chosen.column === column ? 0 : -1"
            :title="cell.text"
            @focus="wanted = { row, column }"
          >
            <BalanceBar v-if="'balance' in cell" :balance="cell.balance" :most />
            <template v-else-if="cell.hours.available > 0">
              {{
                freeOf(cell.hours) === 0 ? t('full') : t('hoursFree', { hours: inHours(freeOf(cell.hours), format) })
              }}
              <span class="load">
                <HoursBar :hours="cell.hours" class="grow" />
                <span class="muted">{{ inHours(cell.hours.available, format) }} h</span>
              </span>
            </template>
            <span v-else class="muted">–</span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div class="foot row">
    <p class="grow">{{ rows[chosen.row]?.cells[chosen.column].text }}</p>
    <span v-for="use in [...uses, 'free'] as const" :key="use" class="key row muted">
      <HoursBar :hours="{ ...noHours(), available: 1, [use]: 1 }" />{{ t(use) }}
    </span>
  </div>
</template>

<style scoped>
.chart {
  min-height: 0;
  overflow: auto;
  scroll-padding: 44px 0 0 150px;
}

table {
  width: 100%;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  border-spacing: 0;
  table-layout: fixed;
}

th,
td {
  padding: 2px 4px;
  border-bottom: 1px solid var(--border);
}

td {
  font-weight: 500;
  white-space: nowrap;
  vertical-align: top;
  border-left: 1px solid var(--border);
  outline-offset: -2px;
}

td[tabindex='0']:not(:focus-visible) {
  box-shadow: inset 0 0 0 1px var(--text-muted);
}

thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  font-weight: 400;
  color: var(--text-muted);
  background: var(--surface-muted);
}

thead b {
  display: block;
  color: var(--text);
}

.name {
  width: 150px;
  padding: 3px 10px;
  text-align: left;
  overflow-wrap: anywhere;
}

.machine .name {
  font-weight: 500;
}

.name p {
  font-size: 11px;
  font-weight: 400;
}

.total {
  background: var(--surface-muted);
}

:is(.due, .total):has(+ .machine) > *,
.due > * {
  border-bottom-color: var(--border-strong);
}

tbody tr:last-child > * {
  border-bottom: 0;
}

.load {
  display: flex;
  align-items: center;
  gap: 3px;
  font-size: 10.5px;
  font-weight: 400;
  line-height: 1.2;
}

.closed {
  text-align: center;
  vertical-align: middle;
  background: var(--off-shift);
}

.full {
  background: var(--warning-soft);
}

.foot {
  gap: 12px;
}

.key {
  gap: 5px;
  font-size: 11.5px;
}

.key > .bar {
  width: 18px;
}
</style>
