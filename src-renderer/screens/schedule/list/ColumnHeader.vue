<script setup lang="ts">
import { ArrowDown, ArrowUp, Funnel } from '@lucide/vue'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { askFilter } from '../../../widgets/grid/list/ask-filter.ts'
import { sortedBy } from '../../../widgets/grid/list/sorting.ts'
import { t as gridText } from '../../../widgets/grid/list/texts.ts'
import { useBoard } from '../board/board.ts'
import { t } from '../texts.ts'
import type { ListColumn } from './columns.ts'
import { useListCriteria } from './list-criteria.ts'

const { column } = defineProps<{ column: ListColumn }>()
const board = useBoard()
const criteria = useListCriteria()
const direction = computed(() => (criteria.sort?.id === column.id ? criteria.sort.direction : undefined))
const filterLabel = computed(() => gridText('filterBy', { column: column.label }))

async function filter(): Promise<void> {
  const { id, label, valueOf, textsOf } = column
  const all = sortedBy(board.operations, valueOf, 'ascending', useAppearance().locale).flatMap(textsOf)
  const texts = await askFilter(label, all, criteria.filters[id])
  if (texts) criteria.filter(id, texts)
}
</script>

<template>
  <th scope="col" :aria-sort="direction" :aria-label="column.label">
    <div>
      <button :title="t('sortBy', { column: column.label })" @click="criteria.sortBy(column.id)">
        {{ column.label }}
        <component :is="direction === 'ascending' ? ArrowUp : ArrowDown" v-if="direction" class="arrow" />
      </button>
      <button
        class="funnel"
        :title="filterLabel"
        :aria-label="filterLabel"
        :aria-pressed="criteria.filters[column.id] !== undefined"
        @click="filter"
      >
        <Funnel />
      </button>
    </div>
  </th>
</template>

<style scoped>
.table th {
  z-index: 1;
  padding-block: 3px;
}

div,
button {
  display: flex;
  gap: 2px;
  align-items: center;
}

button {
  height: 24px;
  padding: 0;
  font: inherit;
  color: inherit;
  white-space: nowrap;
  background: none;
  border: 0;
  border-radius: 4px;
  cursor: pointer;
}

button:hover {
  color: var(--text);
}

.lucide {
  width: 12px;
  height: 12px;
}

.arrow {
  color: var(--accent);
}

.funnel {
  flex: none;
  justify-content: center;
  width: 24px;
  margin-left: 2px;
}

.funnel:hover {
  background: var(--border);
}

.funnel[aria-pressed='true'] {
  color: var(--on-accent);
  background: var(--accent);
}
</style>
