<script setup lang="ts">
import { FORBIDDEN, type ChangeoverCell, type TableSubject } from '@domain/changeovers/changeover-table.ts'
import { distinctNames } from '@domain/shop/names.ts'
import type { TablePreview } from '@planner/handlers/import.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { minutesText } from '../../../widgets/grid/list/cell-text.ts'
import { t } from '../texts.ts'
import ChoiceField from './ChoiceField.vue'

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
const rows = computed((): [string, ChangeoverCell[]][] => {
  const between = table.labels.map((label, from): [string, ChangeoverCell[]] => [label, table.cells[from]])
  return table.startup.some((cell) => cell !== null) ? [[t('startup'), table.startup], ...between] : between
})
const longest = computed(() => Math.max(1, ...table.cells.flat().filter((cell) => typeof cell === 'number')))

function setBasis(option: string): void {
  const basis = option === 'family' || option === 'order' ? option : 'attribute'
  emit('subject', { basis, attribute: basis === 'attribute' ? option.slice(1) : '', machine: table.machine })
}

function lookOf(cell: ChangeoverCell): object {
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
    <span v-if="table.fallback !== null" class="badge">
      {{ t(table.mode === 'differs' ? 'differs' : 'fallback', { time: appearance.format.duration(table.fallback) }) }}
    </span>
    <span v-if="table.size > table.labels.length" class="muted">{{
      t('firstLabels', { count: table.labels.length })
    }}</span>
  </div>
  <table v-if="table.size > 0" class="table">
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
          {{ typeof cell === 'number' ? minutesText(cell, appearance.format) : cell }}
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
