<script setup lang="ts">
import {
  isTwin,
  newChangeoverTable,
  type ChangeoverTable,
  type TableSubject,
} from '@domain/changeovers/changeover-table.ts'
import { tableCheck } from '@domain/editing/row-faults.ts'
import type { TableEdit } from '@domain/editing/table-edits.ts'
import { distinctNames } from '@domain/shop/names.ts'
import { newKey } from '@domain/shop/row.ts'
import { ChevronDown, Factory, Pencil, Tag, Trash2, TriangleAlert } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { call } from '../../app/call.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { faultText } from '../../app/texts.ts'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { askToRename } from '../../widgets/grid/list/rename-attribute.ts'
import { confirmLossOfTimes } from './label-changes.ts'
import { useMissingPairs } from './missing-pairs.ts'
import NewTableDialog from './NewTableDialog.vue'
import TableRules from './rules/TableRules.vue'
import { toolKindOn } from './rules/tool-kind.ts'
import ToolCopies from './rules/ToolCopies.vue'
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

const showsCopies = ref(drafts.draft.shop.tools.length > 0)
const isOfTools = (one: ChangeoverTable): boolean =>
  drafts.draft.shop.toolKind !== null && toolKindOn(drafts.draft.shop, one) !== null

const trouble = computed(() => tableCheck(drafts.draft.shop)(table.value))
/** Those with no table of their own for the same thing. */
const freeMachines = computed(() => {
  const names = distinctNames(drafts.draft.shop.machines.map(({ name }) => name))
  return names.filter((machine) => !stored.value.some((other) => isTwin(other, { ...table.value, machine })))
})
const heirs = computed(() =>
  freeMachines.value.map((machine): MenuItem => ({
    label: machine,
    run: () => drafts.editChangeovers({ table: table.value.key, fields: { machine } }),
  })),
)

const tableItems = computed((): (MenuItem | 'separator')[] => {
  const { basis, attribute } = table.value
  const [machine = ''] = freeMachines.value
  return [
    { label: t('forMachine'), icon: Factory, disabled: machine === '', run: () => add({ basis, attribute, machine }) },
    { label: t('forAttribute'), icon: Tag, run: () => add({ basis: 'attribute', attribute: '', machine: '' }) },
    'separator',
    ...(basis === 'attribute'
      ? [{ label: t('renameAttribute'), icon: Pencil, run: () => askToRename(attribute) }]
      : []),
    { label: t('deleteTable'), icon: Trash2, disabled: stored.value.length === 0, run: remove },
  ]
})

async function add(initial: TableSubject): Promise<void> {
  const fields = await useDialogs().open<TableEdit['fields']>(NewTableDialog, { initial })
  if (!fields) return
  // A machine's own table decides whether its changeovers take a setter, so it starts as the shop's has it.
  const shopTable = stored.value.find((other) => isTwin(other, { ...initial, ...fields, machine: '' }))
  selected.value = newKey()
  await drafts.editChangeovers({
    table: selected.value,
    fields: { ...fields, needsSetter: shopTable?.needsSetter ?? true },
  })
}

async function remove(): Promise<void> {
  const name = tableTitle(table.value)
  const { key } = table.value
  if (!trouble.value && (await confirmLossOfTimes(table.value)) === false) return
  await call('changeovers/remove', { table: key })
  useNotices().tell(t('tableDeleted', { name }))
}

watch(
  () => navigation.target,
  (place) => {
    if (place?.list === 'changeovers') selected.value = place.table ?? ''
    if (place?.list !== 'tools') return
    if (!isOfTools(table.value)) selected.value = stored.value.find(isOfTools)?.key ?? ''
    showsCopies.value = true
  },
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
    <div v-if="trouble" class="banner tone-danger" role="alert">
      <TriangleAlert />
      <p class="grow">{{ faultText(trouble) }}</p>
      <AppMenu v-if="heirs.length > 0" :items="heirs" align="end">
        <button type="button" class="button">{{ t('giveTo') }}<ChevronDown /></button>
      </AppMenu>
      <button type="button" class="button" @click="remove">{{ t('deleteTable') }}</button>
    </div>
    <TableEditor :key="table.key" :table="() => table" :missing :may-change-basis>
      <ToolCopies v-if="showsCopies && isOfTools(table)" />
    </TableEditor>
    <TableRules v-model:shows-copies="showsCopies" :table />
  </div>
</template>
