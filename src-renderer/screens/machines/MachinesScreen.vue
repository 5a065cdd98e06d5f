<script setup lang="ts">
import { machineCheck } from '@domain/editing/row-faults.ts'
import { LIMITS } from '@domain/limits.ts'
import { nameKey } from '@domain/shop/names.ts'
import { numberedMachines, type Machine } from '@domain/shop/shop.ts'
import { Factory } from '@lucide/vue'
import { onMounted, ref, useTemplateRef, watch } from 'vue'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useDraft } from '../../app/stores/draft.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import { confirmRemoval } from '../../widgets/dependents/confirm.ts'
import { paste } from '../../widgets/grid/clipboard/grid-clipboard.ts'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListTools from '../../widgets/grid/list/ListTools.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { hints, t } from './texts.ts'

const USUAL_COUNT = 3

const isWashed = ({ washEvery, washTakes }: Machine): boolean => washEvery !== null || washTakes !== null

const drafts = useDraft()
const list = new ListGrid({
  list: 'machines',
  title: () => t('title'),
  nameField: 'name',
  usualFields: ({ shop }) => [
    'name',
    'speed',
    'lastFamily',
    ...(shop.machines.some(isWashed) ? ['washEvery', 'washTakes', 'changeoverWashes'] : []),
  ],
  placedAfter: { rate: 'speed' },
  check: ({ shop }) => machineCheck(shop),
  hints,
  confirmRemoval: (keys) => confirmRemoval('machines', keys),
  inherited: () => (machine, field) =>
    ({ noPause: false, ownShiftsOnly: false, changeoverWashes: isWashed(machine) || null })[field] ?? null,
  placeholder: (field) => (field === 'families' ? t('allFamilies') : ''),
})

const count = ref(USUAL_COUNT)
watch(
  () => list.rowCount,
  (rowCount) => (count.value = rowCount || USUAL_COUNT),
  { immediate: true },
)

/** Adds the first free names of M1, M2…, or takes machines off the end. */
async function setCount(): Promise<void> {
  const { machines } = drafts.draft.shop
  const wanted = count.value
  if (!Number.isInteger(wanted) || wanted < 1 || wanted > LIMITS.machines || wanted === machines.length) return
  const taken = new Set(machines.map(({ name }) => nameKey(name)))
  const free = numberedMachines(wanted).filter(({ name }) => !taken.has(nameKey(name)))
  if (wanted < machines.length) {
    await list.remove(machines.slice(wanted).map(({ key }) => key))
    // The planner may have said no.
    count.value = list.rowCount
    return
  }
  void drafts.editList('machines', free.slice(0, wanted - machines.length))
  if (machines.length === 0) list.grid.show({ row: 0, column: 0 })
}

/** An empty screen asks how many, so a number is the answer. Anything else is a name, and goes on in the grid. */
const firstCount = useTemplateRef('firstCount')
let digits = ''
onMounted(() => {
  if (useDialogs().stack.length > 0) return
  firstCount.value?.focus()
  firstCount.value?.select()
})

function passNamesOn(event: InputEvent): void {
  const text = event.data ?? ''
  if (/^\d*\s*$/.test(text) && text !== ' ') {
    digits = text === '' ? '' : digits + text
    return
  }
  event.preventDefault()
  list.grid.show({ row: 0, column: 0 })
  list.grid.type(digits + text)
  digits = ''
}

function passBlockOn(event: ClipboardEvent): void {
  const text = event.clipboardData!.getData('text/plain')
  if (/^\d*\s*$/.test(text)) return
  event.preventDefault()
  list.grid.show({ row: 0, column: 0 })
  void paste(list.grid, text)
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
    <SheetGrid :grid="list.grid" :autofocus="list.rowCount > 0">
      <EmptyState v-if="list.rowCount === 0" :icon="Factory" :title="t('emptyTitle')" :text="t('emptyText')">
        <form class="row" @submit.prevent="setCount">
          <input
            ref="firstCount"
            v-model="count"
            type="number"
            class="input"
            required
            min="1"
            :max="LIMITS.machines"
            :aria-label="t('howMany')"
            @beforeinput="passNamesOn"
            @paste="passBlockOn"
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
