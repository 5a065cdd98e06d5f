<script setup lang="ts">
import { ClipboardList } from '@lucide/vue'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { common } from '../../app/texts.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import DayOverBanner from '../dialogs/plans/DayOverBanner.vue'
import FitInBanner from '../dialogs/run/FitInBanner.vue'
import { ORDERS, workLeft } from './orders-spec.ts'
import { t } from './texts.ts'

const appearance = useAppearance()
const list = new ListGrid(ORDERS)

const summary = computed(() => {
  if (list.rowCount === 0) return ''
  const work = appearance.format.duration(workLeft(list.cells.value))
  const cells = list.cells.value
  const inLots = cells.rows.filter((order) => cells.tag(order, 'id') !== '').length
  return [
    common('orderCount', { count: list.rowCount }),
    inLots > 0 && t('inLots', { count: inLots }),
    t('work', { work }),
  ]
    .filter(Boolean)
    .join(' · ')
})
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="summary">
      <ListTools :list />
    </ScreenHeader>
    <DayOverBanner />
    <FitInBanner />
    <SheetGrid :grid="list.grid">
      <EmptyState v-if="list.rowCount === 0" :icon="ClipboardList" :title="t('emptyTitle')" :text="t('emptyText')">
        <ImportButton class="primary" />
      </EmptyState>
    </SheetGrid>
  </div>
</template>
