<script setup lang="ts">
import { Package } from '@lucide/vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { PRODUCTS } from './products-spec.ts'
import { t } from './texts.ts'

const list = new ListGrid(PRODUCTS)
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="t('hint')">
      <template #beside><slot name="lists" /></template>
      <ListTools :list><slot name="offer" /></ListTools>
    </ScreenHeader>
    <SheetGrid :grid="list.grid">
      <EmptyState v-if="list.rowCount === 0" :icon="Package" :title="t('emptyTitle')" :text="t('emptyText')">
        <ImportButton class="primary" />
      </EmptyState>
    </SheetGrid>
  </div>
</template>
