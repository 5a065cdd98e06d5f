<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed, watch } from 'vue'
import { kpiText } from '../../widgets/gantt/kpi-texts.ts'
import { useBoard } from './board/board.ts'
import { t } from './texts.ts'

const board = useBoard()
const position = computed(() => board.matches?.findIndex(({ order }) => order.key === board.selectedKey) ?? -1)

const tally = computed(() => {
  if (!board.matches) return ''
  const total = board.matches.length
  if (total === 0) return board.matchingPanel ? kpiText(board.matchingPanel) : t('notFound')
  return position.value < 0 ? t('found', { count: total }) : t('foundAt', { index: position.value + 1, total })
})

function step({ shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
  if (!board.matches?.length || ctrlKey || metaKey) return
  const next = shiftKey ? Math.max(position.value, 0) - 1 : position.value + 1
  board.reveal(board.matches.at(next % board.matches.length)!)
}

watch(
  () => board.query,
  () => {
    if (board.matches?.length === 1) board.reveal(board.matches[0])
    else if (board.matchingPanel) board.panel = board.matchingPanel
  },
)
</script>

<template>
  <div class="search">
    <Search class="muted" />
    <input
      v-model="board.query"
      type="search"
      class="input"
      :placeholder="t('search')"
      :aria-label="t('search')"
      @keydown.enter="step"
    />
    <span class="muted" role="status">{{ tally }}</span>
  </div>
</template>

<style scoped>
.search {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
}

.lucide {
  position: absolute;
  left: 8px;
  pointer-events: none;
}

input {
  width: 240px;
  padding-left: 30px;
}

span {
  position: absolute;
  right: 28px;
  padding-left: 4px;
  font-size: 11.5px;
  background: var(--surface);
  pointer-events: none;
}
</style>
