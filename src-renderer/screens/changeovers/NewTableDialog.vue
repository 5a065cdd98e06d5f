<script setup lang="ts">
import { BASES, isTwin, type TableSubject } from '@domain/changeovers/changeover-table.ts'
import type { TableEdit } from '@domain/editing/table-edits.ts'
import { distinctNames, sameName } from '@domain/shop/names.ts'
import { fault } from '@messages/fault.ts'
import { computed, reactive } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'
import { common, faultText } from '../../app/texts.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import { attributeNames } from '../../widgets/grid/list/known-names.ts'
import { t } from './texts.ts'

const props = defineProps<{ initial: TableSubject }>()
const emit = defineEmits<{ close: [fields?: TableEdit['fields']] }>()
const { draft } = useDraft()
const isUntabled = (attribute: string): boolean =>
  draft.shop.changeovers.every((table) => !sameName(table.attribute, attribute))
const fields = reactive({
  ...props.initial,
  attribute: props.initial.attribute || (attributeNames(draft).find(isUntabled) ?? ''),
})

const bases = BASES.map((value) => ({ value, label: t(value) }))
const machines = distinctNames(draft.shop.machines.map(({ name }) => name))
const isRepeated = computed(() => draft.shop.changeovers.some((table) => isTwin(table, fields)))

function add(): void {
  if (!isRepeated.value)
    emit('close', { ...fields, attribute: fields.basis === 'attribute' ? fields.attribute.trim() : '' })
}
</script>

<template>
  <AppDialog :title="t('newTable')" :description="t('newTableText')" :width="500" @close="emit('close')" @submit="add">
    <SegmentedControl v-model="fields.basis" :label="t('basis')" :options="bases" />
    <label v-if="fields.basis === 'attribute'" class="field">
      <span>{{ t('attributeName') }}</span>
      <input
        v-model="fields.attribute"
        type="text"
        class="input"
        list="attributes"
        required
        pattern=".*\S.*"
        maxlength="120"
        autofocus
        :placeholder="t('attributeExamples')"
      />
      <datalist id="attributes"><option v-for="name in attributeNames(draft)" :key="name" :value="name" /></datalist>
    </label>
    <label class="field">
      <span>{{ t('appliesTo') }}</span>
      <select v-model="fields.machine" class="input" :autofocus="initial.machine !== ''">
        <option value="">{{ t('allMachines') }}</option>
        <option v-for="name in machines" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
    <p v-if="isRepeated" class="banner tone-warning" role="alert">{{ faultText(fault('table-repeated')) }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="isRepeated">{{ t('addTable') }}</button>
    </template>
  </AppDialog>
</template>
