<script setup lang="ts">
import { machineCheck } from '@domain/editing/row-faults.ts'
import { LIMITS } from '@domain/limits.ts'
import { nameKey } from '@domain/shop/names.ts'
import { numberedMachines } from '@domain/shop/shop.ts'
import { Factory } from '@lucide/vue'
import { ref, watch } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { hints, t } from './texts.ts'

const USUAL_COUNT = 3

const drafts = useDraft()
const list = new ListGrid({
  list: 'machines',
  title: () => t('title'),
  nameField: 'name',
  usualFields: () => ['name', 'speed', 'lastFamily'],
  check: ({ shop }) => machineCheck(shop),
  hints,
  placeholder: (field) => (field === 'families' ? t('allFamilies') : ''),
})

const count = ref(USUAL_COUNT)
watch(
  () => list.rowCount,
  (rowCount) => (count.value = rowCount || USUAL_COUNT),
  { immediate: true },
)

/** Adds the first free names of M1, M2…, or takes machines off the end. */
function setCount(): void {
  const { machines } = drafts.draft.shop
  const wanted = count.value
  if (!Number.isInteger(wanted) || wanted < 1 || wanted > LIMITS.machines || wanted === machines.length) return
  const taken = new Set(machines.map(({ name }) => nameKey(name)))
  const free = numberedMachines(wanted).filter(({ name }) => !taken.has(nameKey(name)))
  if (wanted < machines.length) void list.remove(machines.slice(wanted).map(({ key }) => key))
  else void drafts.editList('machines', free.slice(0, wanted - machines.length))
  if (machines.length === 0) list.grid.show({ row: 0, column: 0 })
}
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="t('hint')">
      <ListTools :list>
        <label v-if="list.rowCount > 0" class="row">
          {{ t('howMany') }}
          <input
            v-model="count"
            type="number"
            class="input"
            required
            min="1"
            :max="LIMITS.machines"
            @change="setCount"
          />
        </label>
      </ListTools>
    </ScreenHeader>
    <SheetGrid :grid="list.grid">
      <EmptyState v-if="list.rowCount === 0" :icon="Factory" :title="t('emptyTitle')" :text="t('emptyText')">
        <form class="row" @submit.prevent="setCount">
          <input
            v-model="count"
            type="number"
            class="input"
            required
            min="1"
            :max="LIMITS.machines"
            :aria-label="t('howMany')"
          />
          <button type="submit" class="button primary">{{ t('add') }}</button>
        </form>
        <ImportButton />
      </EmptyState>
    </SheetGrid>
  </div>
</template>

<style scoped>
label {
  white-space: nowrap;
}

[type='number'] {
  width: 68px;
}
</style>
