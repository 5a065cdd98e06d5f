<script setup lang="ts">
import { isTwin, newChangeoverTable, type TableSubject } from '@domain/changeovers/changeover-table.ts'
import type { TableEdit } from '@domain/editing/table-edits.ts'
import { newKey } from '@domain/shop/row.ts'
import { ChevronDown, Factory, Tag, Trash2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { call } from '../../app/call.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useNotices } from '../../app/stores/notices.ts'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { useMissingPairs } from './missing-pairs.ts'
import NewTableDialog from './NewTableDialog.vue'
import TableBar from './TableBar.vue'
import TableEditor from './TableEditor.vue'
import { t, tableTitle } from './texts.ts'

const drafts = useDraft()
const navigation = useNavigation()
const missing = useMissingPairs()
/** What a shop with no table shows, until its first edit stores it. */
const firstTable = newChangeoverTable()
const selected = ref('')

const stored = computed(() => drafts.draft.shop.changeovers)
const table = computed(() => stored.value.find(({ key }) => key === selected.value) ?? stored.value[0] ?? firstTable)
const mayChangeBasis = computed(
  () => table.value.basis !== 'attribute' && stored.value.filter(({ basis }) => basis !== 'attribute').length <= 1,
)

const tableItems = computed((): (MenuItem | 'separator')[] => {
  const { basis, attribute } = table.value
  const owns = (name: string): boolean =>
    stored.value.some((other) => isTwin(other, { basis, attribute, machine: name }))
  const machine = drafts.draft.shop.machines.find(({ name }) => name !== '' && !owns(name))?.name ?? ''
  return [
    { label: t('forMachine'), icon: Factory, disabled: machine === '', run: () => add({ basis, attribute, machine }) },
    { label: t('forAttribute'), icon: Tag, run: () => add({ basis: 'attribute', attribute: '', machine: '' }) },
    'separator',
    { label: t('deleteTable'), icon: Trash2, disabled: stored.value.length === 0, run: remove },
  ]
})

async function add(initial: TableSubject): Promise<void> {
  const fields = await useDialogs().open<TableEdit['fields']>(NewTableDialog, { initial })
  if (!fields) return
  selected.value = newKey()
  await drafts.editChangeovers({ table: selected.value, fields })
}

async function remove(): Promise<void> {
  const name = tableTitle(table.value)
  await call('changeovers/remove', { table: table.value.key })
  useNotices().tell(t('tableDeleted', { name }))
}

watch(
  () => navigation.target,
  (place) => place?.list === 'changeovers' && (selected.value = place.table ?? ''),
  { immediate: true },
)
</script>

<template>
  <div class="screen">
    <ScreenHeader
      :title="t('title')"
      :hint="t(table.machine === '' ? 'hint' : 'machineHint', { machine: table.machine })"
    >
      <AppMenu :items="tableItems" align="end">
        <button type="button" class="button">{{ t('tables') }}<ChevronDown /></button>
      </AppMenu>
      <ImportButton />
    </ScreenHeader>
    <TableBar
      v-if="stored.length > 1 || table.basis === 'attribute' || table.machine !== ''"
      :model-value="table.key"
      :tables="stored"
      :missing
      @update:model-value="selected = $event"
    />
    <TableEditor :key="table.key" :table="() => table" :missing :may-change-basis />
  </div>
</template>
