<script setup lang="ts">
import { Gauge } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import ProductList from './ProductList.vue'
import RateList from './RateList.vue'
import { t } from './texts.ts'

const LISTS = { products: ProductList, rates: RateList }

const drafts = useDraft()
const navigation = useNavigation()
const hasRates = computed(() => drafts.draft.shop.rates.length > 0)
const shown = ref<keyof typeof LISTS>(hasRates.value && drafts.draft.shop.products.length === 0 ? 'rates' : 'products')
const options = computed(() => [
  { value: 'products' as const, label: t('list') },
  { value: 'rates' as const, label: t('rates') },
])

watch(
  () => navigation.target?.list,
  (list) => {
    if (list === 'products' || list === 'rates') shown.value = list
  },
  { immediate: true },
)
</script>

<template>
  <component :is="LISTS[shown]">
    <template #lists>
      <SegmentedControl v-if="hasRates || shown === 'rates'" v-model="shown" :label="t('lists')" :options />
    </template>
    <template v-if="!hasRates" #offer>
      <button type="button" class="button quiet" :title="t('ratesOffer')" @click="shown = 'rates'">
        <Gauge />{{ t('rates') }}
      </button>
    </template>
  </component>
</template>
