<script setup lang="ts">
import { DAY, type Instant } from '@domain/calendar/time.ts'
import type { Draft } from '@domain/editing/draft.ts'
import type { Followed } from '@domain/record/followed.ts'
import type { RecordChange } from '@domain/record/reports.ts'
import { nameKey } from '@domain/shop/names.ts'
import { computed, nextTick, reactive, ref } from 'vue'
import { latestReportable } from '../../app/floor-time.ts'
import { doubtsOf } from './doubts.ts'
import { laterLines } from './later-lines.ts'
import { linesOf, type Line } from './lines.ts'
import ProgressLine from './ProgressLine.vue'
import { t } from './texts.ts'

const PAGE_SIZE = 150
const COLUMNS = ['position', 'order', 'scheduled', 'start', 'end', 'made', 'done', 'standing'] as const

const {
  draft,
  followed,
  until,
  apply,
  query = '',
} = defineProps<{
  draft: Draft
  followed: Followed | null
  /** The time that the list tells of. What is scheduled well after it, and after the first day, is folded away. */
  until: Instant
  apply(change: RecordChange): unknown
  /** Part of an order's ID or of a machine's name. */
  query?: string
}>()
const shown = ref(PAGE_SIZE)
const names = computed(() => new Map(draft.shop.machines.map(({ key, name }) => [key, name])))
const lines = computed(() => linesOf(draft, followed))
const doubts = computed(() => doubtsOf(lines.value, latestReportable(draft.plan)))
const unfolded = reactive(new Set<string>())
const later = computed(() =>
  query.trim() === ''
    ? laterLines(lines.value, Math.max(until, draft.plan.start + DAY)).filter(
        ({ machineKey }) => !unfolded.has(machineKey),
      )
    : [],
)
const found = computed(() => {
  const [wanted, folded] = [nameKey(query), new Set(later.value)]
  return lines.value.filter(
    (line) =>
      !folded.has(line) &&
      [line.orderId, names.value.get(line.machineKey) ?? ''].some((text) => nameKey(text).includes(wanted)),
  )
})
const machines = computed(() => Map.groupBy(found.value.slice(0, shown.value), ({ machineKey }) => machineKey))
const laterOn = computed(() => Map.groupBy(later.value, ({ machineKey }) => machineKey))

function laterText(machineKey: string): string {
  const own = laterOn.value.get(machineKey)!
  const wording = own.some(({ order }) => order?.lot) ? 'showLaterLots' : 'showLater'
  return t(wording, { count: own.length, machine: names.value.get(machineKey)! })
}

let lastChange: Promise<unknown> = Promise.resolve()

/** One at a time, so that a quick typist's second box does not replace the first. */
function change({ id }: Line, changeOf: (line: Line) => RecordChange): void {
  const made = lastChange.then(async () => {
    await nextTick()
    const line = lines.value.find((one) => one.id === id)
    if (line) await apply(changeOf(line))
  })
  lastChange = made.catch(() => {})
  // Left uncaught, a refusal is shown.
  void made.then()
}

/** Enter and the arrows go down and up a column, as in a spreadsheet. */
function steer(event: KeyboardEvent): void {
  const input = event.target as HTMLInputElement
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (!step || !input.dataset.box) return
  event.preventDefault()
  const column = [
    ...input.closest('table')!.querySelectorAll<HTMLInputElement>(`[data-box="${input.dataset.box}"]:enabled`),
  ]
  const next = column[column.indexOf(input) + step] ?? input
  input.blur()
  if (!input.validity.valid) return
  next.focus()
  if (next.type === 'text') next.select()
}

defineExpose({ settled: () => lastChange })
</script>

<template>
  <div class="lines card">
    <table class="table" :aria-label="t('list')" @keydown="steer">
      <thead>
        <tr>
          <th v-for="column in COLUMNS" :key="column" scope="col">{{ t(column) }}</th>
          <th scope="col">
            <span class="visually-hidden">{{ t('actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody v-for="[machineKey, own] in machines" :key="machineKey">
        <tr>
          <th scope="rowgroup" :colspan="COLUMNS.length + 1" class="machine">
            {{ names.get(machineKey) ?? t('noMachine') }}
          </th>
        </tr>
        <ProgressLine
          v-for="line in own"
          :key="line.id"
          :line
          :now="until"
          :doubt="doubts.get(line)"
          @change="change(line, $event)"
        />
        <tr v-if="laterOn.has(machineKey)">
          <td />
          <td :colspan="COLUMNS.length" class="later">
            <button type="button" class="link" @click="unfolded.add(machineKey)">
              {{ laterText(machineKey) }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="found.length === 0" class="none muted">{{ t('noMatch') }}</p>
    <button v-if="shown < found.length" type="button" class="button quiet" @click="shown += PAGE_SIZE">
      {{ t('showMore', { count: found.length - shown }) }}
    </button>
  </div>
</template>

<style scoped>
.lines {
  position: relative;
  min-height: 0;
  overflow: auto;
  scroll-padding-top: 34px;
}

.table thead th {
  z-index: 1;
  padding-inline: 6px;
  white-space: nowrap;
}

.table thead th:first-child {
  width: 36px;
  text-align: right;
}

.table .machine {
  padding: 8px 10px 5px;
  font-weight: 600;
  background: var(--canvas);
  border-top: 1px solid var(--border);
}

.table .later {
  padding: 5px 6px;
}

.none {
  padding: 24px;
  text-align: center;
}
</style>
