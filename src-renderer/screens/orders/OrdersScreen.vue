<script setup lang="ts">
import { lotCutter } from '@domain/orders/lots.ts'
import { ClipboardList } from '@lucide/vue'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { common } from '../../app/texts.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import DayOverBanner from '../dialogs/plans/DayOverBanner.vue'
import FitInBanner from '../dialogs/run/FitInBanner.vue'
import { isHeld } from './holds.ts'
import { ORDERS, workLeft } from './orders-spec.ts'
import { usePlannedColumns } from './planned-columns.ts'
import PriorityMeaning from './PriorityMeaning.vue'
import { t } from './texts.ts'

const appearance = useAppearance()
const drafts = useDraft()
const list = new ListGrid({ ...ORDERS, readOnlyColumns: usePlannedColumns() })
const showsPriority = computed(() => list.columns.shown.value.some(({ id }) => id === 'priority'))

const summary = computed(() => {
  if (list.rowCount === 0) return ''
  const work = appearance.format.duration(workLeft(list.cells.value))
  const { shop, plan } = drafts.draft
  const lotsOf = lotCutter(shop)
  const inLots = plan.orders.filter((order) => lotsOf(order)[0].lot).length
  const held = plan.orders.filter(isHeld).length
  return [
    common('orderCount', { count: list.rowCount }),
    inLots > 0 && t('inLots', { count: inLots }),
    held > 0 && common('onHoldCount', { count: held }),
    t('work', { work }),
  ]
    .filter(Boolean)
    .join(' · ')
})
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="summary">
      <ListTools :list><PriorityMeaning v-if="showsPriority" /></ListTools>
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
