<script setup lang="ts">
import { FORBIDDEN, newChangeoverTable, type TableSubject } from '@domain/changeovers/changeover-table.ts'
import { hasRules } from '@domain/changeovers/rules.ts'
import { timeSourceFinder, type TimeSource } from '@domain/changeovers/time-source.ts'
import { distinctNames } from '@domain/shop/names.ts'
import type { TablePreview } from '@planner/handlers/import.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { minutesText } from '../../../widgets/grid/list/cell-text.ts'
import { exactDurationText } from '../../changeovers/exact-duration.ts'
import { t } from '../texts.ts'
import ChoiceField from './ChoiceField.vue'
import { ruleText } from './matrix-texts.ts'

const STEPS_NAMED = 12

const { table } = defineProps<{ table: TablePreview }>()
const emit = defineEmits<{ subject: [subject: TableSubject] }>()
const workspace = useWorkspace()
const appearance = useAppearance()

/** An attribute's option is its name after a colon. */
const bases = computed((): [string, string][] => {
  const { changeovers, products } = workspace.shop
  const inRows = [...products, ...workspace.plan.orders].flatMap(({ attributes }) => Object.keys(attributes))
  const names = distinctNames([table.attribute, ...changeovers.map(({ attribute }) => attribute), ...new Set(inRows)])
  return [['family', t('family')], ['order', t('order')], ...names.map((name): [string, string] => [`:${name}`, name])]
})
const machines = computed((): [string, string][] => [
  ['', t('everyMachine')],
  ...distinctNames([table.machine, ...workspace.shop.machines.map(({ name }) => name)]).map(
    (name): [string, string] => [name, name],
  ),
])
const rows = computed((): [string, (TimeSource | null)[]][] => {
  const { labels, startup, cells, rules } = table
  const stated = labels.map((label, row) => ({ label, startup: startup[row], cells: cells[row] }))
  const sourceOf = timeSourceFinder(
    newChangeoverTable({ rows: stated, rules, fallback: hasRules(rules) ? table.fallback : null }),
  )
  return [null, ...labels].flatMap((from) => {
    const sources = labels.map((to) => sourceOf(from, to))
    return from !== null || sources.some(Boolean) ? [[from ?? t('startup'), sources]] : []
  })
})
const sentences = computed((): string[] => {
  const { format } = appearance
  const { fallback, rules } = table
  const { perUnit, scale } = rules
  const along = (way: 'up' | 'down'): string[] => {
    const steps = way === 'up' ? scale : scale.toReversed()
    const named = steps.length > STEPS_NAMED ? [...steps.slice(0, STEPS_NAMED - 2), '…', steps.at(-1)] : steps
    return rules[way] === null ? [] : [ruleText(way, { time: format.duration(rules[way]), scale: named.join(' → ') })]
  }
  const times = { base: format.duration(fallback ?? 0), each: exactDurationText(perUnit ?? 0, format) }
  return [
    ...(['to', 'from'] as const).flatMap((side) =>
      rules[side].length > 0 ? ruleText(side, { count: rules[side].length }) : [],
    ),
    ...(perUnit === null ? [] : [ruleText(fallback ? 'difference' : 'bareDifference', times)]),
    ...(scale.length > 0 ? [...along('up'), ...along('down')] : []),
  ]
})
const longest = computed(() => Math.max(1, ...table.cells.flat().filter((cell) => typeof cell === 'number')))

function setBasis(option: string): void {
  const basis = option === 'family' || option === 'order' ? option : 'attribute'
  emit('subject', { basis, attribute: basis === 'attribute' ? option.slice(1) : '', machine: table.machine })
}

function lookOf(source: TimeSource | null): object {
  const cell = source?.value ?? null
  if (typeof cell === 'number' && source?.kind !== 'cell') return { class: 'ruled muted' }
  if (typeof cell === 'number') return { style: { '--heat': `${Math.min(1, cell / longest.value) * 30}%` } }
  return { class: cell === null ? '' : cell === FORBIDDEN ? 'forbidden' : 'unread' }
}
</script>

<template>
  <div class="about row">
    <ChoiceField
      :label="t('labelsAre')"
      :options="bases"
      :value="table.basis === 'attribute' ? `:${table.attribute}` : table.basis"
      @choose="setBasis"
    />
    <ChoiceField
      :label="t('forMachine')"
      :options="machines"
      :value="table.machine"
      @choose="emit('subject', { basis: table.basis, attribute: table.attribute, machine: $event })"
    />
    <span v-if="table.size > 0" class="badge">{{ t('size', { count: table.size }) }}</span>
    <span v-if="table.fallback !== null && table.rules.perUnit === null" class="badge">
      {{ t(table.mode === 'differs' ? 'differs' : 'fallback', { time: appearance.format.duration(table.fallback) }) }}
    </span>
    <span v-if="table.size > table.labels.length" class="muted">{{
      t('firstLabels', { count: table.labels.length })
    }}</span>
  </div>
  <div v-if="table.mode === 'matrix' && sentences.length > 0" class="rules">
    <ul>
      <li v-for="sentence in sentences" :key="sentence">{{ sentence }}</li>
    </ul>
    <p v-if="table.labels.length > 0" class="muted">{{ ruleText('grey') }}</p>
  </div>
  <table v-if="table.labels.length > 0" class="table">
    <thead>
      <tr>
        <th scope="col">{{ t('corner') }}</th>
        <th v-for="label in table.labels" :key="label" scope="col" class="number ellipsis">{{ label }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="([label, cells], from) in rows" :key="from">
        <th scope="row" class="ellipsis">{{ label }}</th>
        <td v-for="(cell, to) in cells" :key="to" class="number ellipsis" v-bind="lookOf(cell)">
          {{ typeof cell?.value === 'number' ? minutesText(cell.value, appearance.format) : cell?.value }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.about {
  position: sticky;
  left: 0;
  padding: 8px 10px;
}
.about .field {
  flex-direction: row;
  gap: 8px;
  align-items: center;
}
.rules {
  position: sticky;
  left: 0;
  padding: 0 10px 8px;
}
.rules ul {
  padding-left: 18px;
  margin: 0 0 2px;
}
.ruled {
  font-style: italic;
}
.table {
  width: auto;
  margin-bottom: 8px;
}
.table :is(td, th) {
  min-width: 64px;
  max-width: 170px;
  padding-block: 3px;
  white-space: nowrap;
}
.table tr > :first-child {
  position: sticky;
  left: 0;
  background: var(--surface-muted);
}
.table thead th {
  z-index: 1;
}
.table thead th:first-child {
  z-index: 2;
}
td {
  background: color-mix(in srgb, var(--accent) var(--heat, 0%), transparent);
}
.forbidden,
.unread {
  font-weight: 600;
  color: var(--danger);
}
.unread {
  background: var(--danger-soft);
}
</style>
