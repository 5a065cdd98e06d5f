<script setup lang="ts">
import { isBlankTable, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { mirrored } from '@domain/changeovers/mirror.ts'
import { LIMITS } from '@domain/limits.ts'
import type { MissingPair } from '@domain/workload/missing-pairs.ts'
import { ChevronDown, FlipHorizontal2, Grid3x3, SlidersHorizontal, TriangleAlert } from '@lucide/vue'
import { computed, onMounted, toRef, watch } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useNotices } from '../../app/stores/notices.ts'
import AppMenu from '../../widgets/controls/AppMenu.vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import DiffersCard from './DiffersCard.vue'
import DurationInput from './DurationInput.vue'
import { MatrixGrid } from './matrix/matrix-grid.ts'
import RulePanel from './rule-panel/RulePanel.vue'
import { t } from './texts.ts'

// The table comes as a function because a prop changes only at the next render, too late for the key after an edit.
const props = defineProps<{ table: () => ChangeoverTable; missing: MissingPair[]; mayChangeBasis: boolean }>()
const appearance = useAppearance()
const navigation = useNavigation()
const table = computed(() => props.table())
const matrix = new MatrixGrid(table, toRef(props, 'missing'))
const { grid, shown } = matrix

const problems = computed(() => matrix.problems())
const labelCount = computed(() => matrix.layout.value.labels.length)
const bases = computed(() => (['family', 'order'] as const).map((value) => ({ value, label: t(value) })))
const modes = computed(() => (['matrix', 'differs'] as const).map((value) => ({ value, label: t(value) })))
const viewItems = computed(() =>
  (['onlyInUse', 'isSorted'] as const).map((option) => ({
    label: t(option),
    checked: shown[option],
    run: () => (shown[option] = !shown[option]),
  })),
)

/** Labels with times stay, so that changing back loses nothing. */
function setBasis(basis: ChangeoverTable['basis']): void {
  const removeLabels = isBlankTable({ ...table.value, fallback: null })
    ? table.value.rows.map(({ label }) => label)
    : []
  void matrix.edit({ fields: { basis }, removeLabels })
  grid.goTo(grid.sheet.home)
}

async function mirror(): Promise<void> {
  const filledIn = ({ rows }: ChangeoverTable): number =>
    rows.flatMap(({ cells }) => cells).filter((cell) => cell !== null).length
  const count = filledIn(mirrored(table.value)) - filledIn(table.value)
  if (count > 0) await matrix.edit({ mirror: true })
  useNotices().tell(count > 0 ? t('mirrored', { count }) : t('nothingToMirror'))
}

function showNextProblem(): void {
  const { row, column } = grid.active
  const next = problems.value.find((cell) => cell.row > row || (cell.row === row && cell.column > column))
  grid.show(next ?? problems.value[0])
}

function showTarget(): void {
  const place = navigation.target
  if (place?.list !== 'changeovers') return
  navigation.target = null
  if (place.to === undefined) return
  if (table.value.mode === 'matrix') matrix.show({ from: place.from ?? null, to: place.to })
  else document.querySelector<HTMLElement>('.differs input')?.focus()
}
onMounted(showTarget)
watch(() => navigation.target, showTarget, { flush: 'post' })
</script>

<template>
  <div class="row tools">
    <SegmentedControl
      v-if="mayChangeBasis"
      :model-value="table.basis"
      :label="t('basis')"
      :options="bases"
      @update:model-value="setBasis"
    />
    <SegmentedControl
      v-if="table.basis === 'attribute' || table.mode === 'differs'"
      :model-value="table.mode"
      :label="t('mode')"
      :options="modes"
      @update:model-value="matrix.edit({ fields: { mode: $event } })"
    />
    <template v-if="table.mode === 'matrix'">
      <DurationInput
        :model-value="table.fallback"
        :label="t('fallback')"
        @update:model-value="matrix.edit({ fields: { fallback: $event } })"
      />
      <button
        type="button"
        class="button"
        :title="t('rulesHint')"
        :aria-pressed="shown.rules"
        @click="shown.rules = !shown.rules"
      >
        <SlidersHorizontal />{{ t('rules') }}
      </button>
      <button type="button" class="button" :title="t('mirrorHint')" @click="mirror">
        <FlipHorizontal2 />{{ t('mirror') }}
      </button>
      <span class="grow" />
      <button
        v-if="problems.length > 0"
        type="button"
        class="button danger"
        :title="t('nextProblem')"
        @click="showNextProblem"
      >
        <TriangleAlert />{{ t('problems', { count: problems.length }) }}
      </button>
      <input
        v-model="shown.search"
        type="search"
        class="input"
        :placeholder="t('search')"
        :aria-label="t('search')"
        @keydown.enter="grid.show(grid.sheet.home)"
      />
      <AppMenu :items="viewItems" align="end">
        <button type="button" class="button">{{ t(shown.onlyInUse ? 'viewInUse' : 'view') }}<ChevronDown /></button>
      </AppMenu>
    </template>
  </div>

  <p v-if="table.mode === 'matrix' && matrix.inUse.value.length > LIMITS.families" class="banner tone-warning">
    <TriangleAlert />{{ t('tooMany', { limit: appearance.format.number(LIMITS.families) }) }}
  </p>
  <div class="body">
    <DiffersCard
      v-if="table.mode === 'differs'"
      :table
      :labels="matrix.layout.value.labels"
      @time="matrix.edit({ fields: { fallback: $event } })"
    />
    <div v-else class="matrix">
      <p class="to muted">
        <b>{{ t('to') }}:</b> {{ t('toText') }} →
      </p>
      <p class="from muted">
        ← <b>{{ t('from') }}:</b> {{ t('fromText') }}
      </p>
      <SheetGrid :grid>
        <EmptyState
          v-if="labelCount === 0"
          :icon="Grid3x3"
          :title="t('emptyTitle')"
          :text="t(`${table.basis}Empty`, { name: table.attribute })"
        >
          <button type="button" class="button primary" @click="navigation.go('orders')">{{ t('goToOrders') }}</button>
          <ImportButton />
        </EmptyState>
        <template #status>
          <span v-if="matrix.cells.value.longest > 0" class="row scale muted">
            0 <span class="ramp" /> {{ appearance.format.duration(matrix.cells.value.longest) }}
          </span>
        </template>
      </SheetGrid>
    </div>
    <RulePanel v-if="table.mode === 'matrix' && shown.rules" :table :matrix />
    <slot />
  </div>
</template>

<style scoped>
.tools {
  flex: none;
  flex-wrap: wrap;
}

[type='search'] {
  width: 130px;
}

.body {
  display: flex;
  flex: 1;
  gap: 12px;
}

.matrix {
  display: grid;
  flex: 1;
  min-width: 0;
  grid-template: auto minmax(240px, 1fr) / auto minmax(0, 1fr);
  gap: 3px;
  margin-top: -4px;
}

.matrix > p {
  font-size: 12px;
}

.matrix b {
  color: var(--text);
}

.to {
  grid-column: 2;
  padding-left: 148px;
}

.from {
  padding-bottom: 34px;
  text-align: end;
  writing-mode: vertical-rl;
  rotate: 180deg;
}

.scale {
  gap: 5px;
  white-space: nowrap;
}

.ramp {
  width: 56px;
  height: 10px;
  background: linear-gradient(to right, var(--surface), color-mix(in srgb, var(--accent) 42%, var(--surface)));
  border: 1px solid var(--border-strong);
}
</style>
