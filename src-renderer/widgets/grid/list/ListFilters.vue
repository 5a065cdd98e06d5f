<script setup lang="ts" generic="List extends ListName">
import type { ListName } from '@domain/editing/draft.ts'
import { FunnelX, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { NO_FILTERS } from './arrangement.ts'
import type { ListGrid } from './list-grid.ts'
import { t } from './texts.ts'

const { list } = defineProps<{ list: ListGrid<List> }>()

const onlyFaulty = computed(() => list.arrangement.criteria.onlyFaulty)
const shownCount = computed(() => list.arrangement.rows.value.length)
const faultyCount = computed(() => list.cells.value.faults.size)

function toggleFaulty(): void {
  list.arrange({ ...NO_FILTERS, onlyFaulty: !onlyFaulty.value })
  const [key, faults] = [...list.cells.value.faults][0]
  list.show(key, Object.keys(faults)[0])
}
</script>

<template>
  <button
    v-if="shownCount < list.rowCount"
    type="button"
    class="button quiet"
    :title="t('showAll')"
    @click="list.arrange(NO_FILTERS)"
  >
    <FunnelX />{{ t('shownOf', { shown: shownCount, count: list.rowCount }) }}
  </button>
  <button
    v-if="faultyCount > 0"
    type="button"
    class="button danger"
    :aria-pressed="onlyFaulty"
    :title="t('onlyFaulty')"
    @click="toggleFaulty"
  >
    <TriangleAlert />{{ t('faulty', { count: faultyCount }) }}
  </button>
</template>
