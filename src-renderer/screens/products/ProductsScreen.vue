<script setup lang="ts">
import { productCheck } from '@domain/editing/row-faults.ts'
import { Package } from '@lucide/vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import { confirmRemoval } from '../../widgets/dependents/confirm.ts'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { hints, t } from './texts.ts'

const list = new ListGrid({
  list: 'products',
  title: () => t('title'),
  nameField: 'code',
  usualFields: () => ['code', 'family', 'rate'],
  check: ({ shop }) => productCheck(shop),
  hints,
  confirmRemoval: (keys) => confirmRemoval('products', keys),
  inherited: () => (product, field) => ({ family: product.code, noPause: false })[field] ?? null,
})
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="t('hint')"><ListTools :list /></ScreenHeader>
    <SheetGrid :grid="list.grid">
      <EmptyState v-if="list.rowCount === 0" :icon="Package" :title="t('emptyTitle')" :text="t('emptyText')">
        <ImportButton class="primary" />
      </EmptyState>
    </SheetGrid>
  </div>
</template>
