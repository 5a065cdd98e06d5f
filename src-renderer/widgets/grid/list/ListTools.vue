<script setup lang="ts" generic="List extends ListName">
import type { ListName } from '@domain/editing/draft.ts'
import { sameName } from '@domain/shop/names.ts'
import { Columns3, Plus } from '@lucide/vue'
import { attributeField } from '@parsing/fields.ts'
import { computed } from 'vue'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import AppMenu, { type MenuItem } from '../../controls/AppMenu.vue'
import NameDialog from '../../controls/NameDialog.vue'
import ImportButton from '../ImportButton.vue'
import type { ListGrid } from './list-grid.ts'
import ListFilters from './ListFilters.vue'
import { t } from './texts.ts'

const { list } = defineProps<{ list: ListGrid<List> }>()

const columnItems = computed((): (MenuItem | 'separator')[] => {
  const { fields, shown, label, canHide, choose } = list.columns
  const items = fields.value.map((field) => {
    const checked = shown.value.some(({ id }) => id === field)
    const run = (): void => (checked ? choose(field, false) : showColumn(field))
    return { label: label(field), checked, disabled: !canHide(field), staysOpen: true, run }
  })
  return [...items, 'separator', { label: t('newAttribute'), icon: Plus, run: addAttribute }]
})

function showColumn(field: string): void {
  list.columns.choose(field, true)
  list.grid.goTo({ ...list.grid.active, column: list.grid.sheet.columns.findIndex(({ id }) => id === field) })
}

async function addAttribute(): Promise<void> {
  const name = await useDialogs().open<string>(NameDialog, { title: t('attribute'), description: t('attributeText') })
  if (!name) return
  const field = attributeField(name)
  showColumn(list.columns.fields.value.find((known) => sameName(known, field)) ?? field)
}
</script>

<template>
  <ListFilters :list />
  <slot />
  <input
    v-if="list.rowCount > 0"
    type="search"
    class="input search"
    :value="list.arrangement.criteria.search"
    :placeholder="t('search')"
    :aria-label="t('search')"
    @input="list.arrange({ search: ($event.target as HTMLInputElement).value })"
    @keydown.enter.prevent="list.grid.show(list.grid.active)"
  />
  <AppMenu v-if="list.columns.takesAttributes" :items="columnItems" align="end">
    <button type="button" class="button"><Columns3 />{{ t('columns') }}</button>
  </AppMenu>
  <ImportButton v-if="list.rowCount > 0" />
</template>

<style scoped>
.search {
  width: 170px;
}
</style>
