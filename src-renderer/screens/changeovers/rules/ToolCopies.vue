<script setup lang="ts">
import { toolCheck } from '@domain/editing/row-faults.ts'
import { ListGrid } from '../../../widgets/grid/list/list-grid.ts'
import ListFilters from '../../../widgets/grid/list/ListFilters.vue'
import { toolDoubts } from '../../../widgets/grid/list/tool-doubts.ts'
import SheetGrid from '../../../widgets/grid/SheetGrid.vue'
import { t, toolHints } from './texts.ts'

const list = new ListGrid({
  list: 'tools',
  title: () => t('copies'),
  nameField: 'name',
  usualFields: () => ['name', 'copies'],
  check: ({ shop }) => toolCheck(shop),
  doubts: (draft) => {
    const doubtOf = toolDoubts(draft)
    return ({ name }, field) => (field === 'name' ? doubtOf(name) : '')
  },
  hints: toolHints,
  // Nobody lists a tool to say that it exists once.
  completed: (tool, before, texts) => (before || texts.copies?.trim() ? tool : { ...tool, copies: 2 }),
})
</script>

<template>
  <aside class="copies" :aria-label="t('copies')">
    <div class="row">
      <h2 class="grow ellipsis">{{ t('copies') }}</h2>
      <ListFilters :list />
    </div>
    <SheetGrid :grid="list.grid" :autofocus="false" />
  </aside>
</template>

<style scoped>
.copies {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  width: 290px;
}

/* The grid is too narrow to say it in one line. */
.copies :deep(.sheet-status) {
  height: auto;
  min-height: 30px;
  padding-block: 4px;
}

.copies :deep(.sheet-status p) {
  white-space: normal;
}

.copies :deep(.sheet-exit) {
  display: none;
}
</style>
