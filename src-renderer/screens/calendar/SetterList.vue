<script setup lang="ts">
import { tablesInUse } from '@domain/changeovers/changeovers.ts'
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListFilters from '../../widgets/grid/list/ListFilters.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { tableTitle } from '../changeovers/texts.ts'
import { SETTERS } from './calendar-specs.ts'
import { t } from './texts.ts'

const drafts = useDraft()
const navigation = useNavigation()
const list = new ListGrid(SETTERS)

const tables = computed(() => tablesInUse(drafts.draft.shop))
const attended = computed(() => tables.value.filter(({ needsSetter }) => needsSetter))
const need = computed(() => {
  if (attended.value.length === 0) return t('neededForNone')
  if (attended.value.length === tables.value.length) return t('neededForAll')
  return t('neededFor', { tables: attended.value.map(tableTitle).join(', ') })
})
</script>

<template>
  <div class="row">
    <h2 class="grow">{{ t('setters') }}</h2>
    <ListFilters :list />
    <template v-if="list.rowCount > 0">
      <TriangleAlert v-if="attended.length === 0" class="warning" />
      <button
        type="button"
        class="link ellipsis"
        @click="navigation.show({ list: 'changeovers', table: attended[0]?.key })"
      >
        {{ need }}
      </button>
    </template>
  </div>
  <SheetGrid :grid="list.grid" :autofocus="false" class="setters" />
</template>

<style scoped>
.warning {
  color: var(--warning);
}

.setters {
  min-height: 0;
}
</style>
