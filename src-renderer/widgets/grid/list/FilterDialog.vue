<script setup lang="ts">
import { plainText } from '@parsing/cell.ts'
import { computed, ref } from 'vue'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../controls/AppDialog.vue'
import { t } from './texts.ts'

const MOST_LISTED = 300

/** `counts` has each text of the column with its number of rows. */
const props = defineProps<{ column: string; counts: Map<string, number>; initial: string[] }>()
const emit = defineEmits<{ close: [texts?: string[]] }>()
const search = ref('')
const ticked = ref([...props.initial])
const found = computed(() =>
  [...props.counts.keys()].filter((text) => plainText(text).includes(plainText(search.value))),
)

/** A search with nothing ticked stands for all that it found. */
function apply(): void {
  emit('close', ticked.value.length === 0 && search.value !== '' ? found.value : [...ticked.value])
}
</script>

<template>
  <AppDialog
    :title="t('filterTitle', { column })"
    :description="t('filterText')"
    :width="380"
    @close="emit('close')"
    @submit="apply"
  >
    <input v-model="search" type="search" class="input" :placeholder="t('search')" :aria-label="t('search')" />
    <div class="values">
      <label v-for="text in found.slice(0, MOST_LISTED)" :key="text" class="row">
        <input v-model="ticked" type="checkbox" :value="text" />
        <span class="grow ellipsis">{{ text || t('blanks') }}</span>
        <span class="muted">{{ counts.get(text) }}</span>
      </label>
      <p v-if="found.length > MOST_LISTED" class="muted">
        {{ t('moreValues', { count: found.length - MOST_LISTED }) }}
      </p>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ t('filter') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.input {
  flex: none;
}

.values {
  height: 260px;
  overflow: auto;
}

.values > * {
  padding: 4px;
}
</style>
