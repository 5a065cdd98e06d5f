<script setup lang="ts">
import type { MachineRates } from '@domain/shop/shop.ts'
import { Gauge, Plus } from '@lucide/vue'
import { computed } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { familyRows, productRows } from './rate-rows.ts'
import { RATES } from './rates-spec.ts'
import { t } from './texts.ts'

const drafts = useDraft()
const navigation = useNavigation()
const list = new ListGrid(RATES)
const hasMachines = computed(() => drafts.draft.shop.machines.length > 0)
const products = computed(() => productRows(drafts.draft.shop))
const families = computed(() => familyRows(drafts.draft))

function add(rows: MachineRates[]): void {
  void drafts.editList('rates', rows)
  list.show(rows[0].key, list.columns.fields.value[1])
}
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="t('ratesHint')">
      <template #beside><slot name="lists" /></template>
      <ListTools :list>
        <button
          v-if="list.rowCount > 0 && products.length > 0"
          type="button"
          class="button quiet"
          :title="t('addProductsHint')"
          @click="add(products)"
        >
          <Plus />{{ t('addProducts', { count: products.length }) }}
        </button>
      </ListTools>
    </ScreenHeader>
    <SheetGrid :grid="list.grid">
      <EmptyState
        v-if="list.rowCount === 0"
        :icon="Gauge"
        :title="t('noRates')"
        :text="t(hasMachines ? 'noRatesText' : 'noMachines')"
      >
        <button v-if="!hasMachines" type="button" class="button primary" @click="navigation.go('machines')">
          {{ t('toMachines') }}
        </button>
        <template v-else>
          <button v-if="products.length > 0" type="button" class="button primary" @click="add(products)">
            {{ t('fromProducts') }}
          </button>
          <button v-if="families.length > 0" type="button" class="button" @click="add(families)">
            {{ t('fromFamilies') }}
          </button>
        </template>
        <ImportButton />
      </EmptyState>
    </SheetGrid>
  </div>
</template>
