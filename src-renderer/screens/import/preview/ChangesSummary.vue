<script setup lang="ts">
import type { ListName } from '@domain/editing/draft.ts'
import type { ListChanges, SheetChoices } from '@planner/handlers/import.ts'
import { computed, ref } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { changeText } from '../change-text.ts'
import { t } from '../texts.ts'
import CappedList from './CappedList.vue'
import SummaryCard from './SummaryCard.vue'
import SummaryLine from './SummaryLine.vue'

const ROWS_SHOWN = 3

const { changes } = defineProps<{ list: ListName; changes: ListChanges }>()
defineEmits<{ choose: [changes: SheetChoices] }>()
const appearance = useAppearance()

const isAheadOpened = ref(false)
const isMissingOpened = ref(false)
const isMissingFolded = computed(
  () => changes.missing.isPartial && !changes.missing.areRemoved && !isMissingOpened.value,
)
const isAnything = computed(() => {
  const { added, changed, removed, worked, missing, ahead } = changes
  return [added, changed, removed, worked, missing.names, ahead.rows].some(({ length }) => length > 0)
})

function isTicked(event: Event): boolean {
  return (event.target as HTMLInputElement).checked
}
</script>

<template>
  <SummaryCard v-if="isAnything">
    <SummaryLine v-if="changes.added.length > 0" :label="t('areNew')" :count="changes.added.length" tone="good">
      <CappedList :items="changes.added" />
    </SummaryLine>
    <SummaryLine v-if="changes.changed.length > 0" :label="t('areChanged')" :count="changes.changed.length" tone="info">
      <CappedList v-slot="{ item }" :items="changes.changed" :first="ROWS_SHOWN" is-stacked>
        <b>{{ item.name }}</b>: {{ changeText(list, item, appearance, 'fromTo') }}
      </CappedList>
    </SummaryLine>
    <SummaryLine
      v-if="changes.removed.length > 0"
      :label="t('areRemoved')"
      :count="changes.removed.length"
      tone="warning"
    >
      <CappedList :items="changes.removed" />
    </SummaryLine>
    <SummaryLine v-if="changes.worked.length > 0" :label="t('areWorked')" :count="changes.worked.length">
      <CappedList :items="changes.worked" />
      <p class="muted">{{ t('workedLeave', { count: changes.worked.length }) }}</p>
    </SummaryLine>
    <template v-if="changes.missing.names.length > 0">
      <p v-if="isMissingFolded" class="folded muted">
        {{ t('othersStay', { count: changes.missing.names.length }) }}
        <button type="button" class="link" @click="isMissingOpened = true">{{ t('showOthers') }}</button>
      </p>
      <SummaryLine
        v-else
        :label="t('areMissing')"
        :count="changes.missing.names.length"
        :tone="changes.missing.areRemoved ? 'warning' : undefined"
      >
        <CappedList :items="changes.missing.names" />
        <p class="offer row">
          <span class="muted">{{
            t(changes.missing.areRemoved ? 'missingGo' : 'missingStay', { count: changes.missing.names.length })
          }}</span>
          <label class="row">
            <input
              type="checkbox"
              :checked="changes.missing.areRemoved"
              @change="$emit('choose', { withoutMissing: isTicked($event) })"
            />
            {{ t('withoutMissing', { count: changes.missing.names.length }) }}
          </label>
        </p>
      </SummaryLine>
    </template>
    <SummaryLine
      v-if="changes.ahead.rows.length > 0"
      :label="t('areAhead')"
      :count="changes.ahead.rows.length"
      :tone="changes.ahead.areTakenBack ? 'warning' : undefined"
    >
      <CappedList v-if="isAheadOpened" v-slot="{ item }" :items="changes.ahead.rows" is-stacked>
        <b>{{ item.name }}</b>: {{ changeText(list, item, appearance, 'againstFile') }}
      </CappedList>
      <CappedList v-else :items="changes.ahead.rows.map(({ name }) => name)" />
      <p class="offer row">
        <span class="muted">
          {{ t(changes.ahead.areTakenBack ? 'progressGoes' : 'progressStays') }}
          <button v-if="!isAheadOpened" type="button" class="link" @click="isAheadOpened = true">
            {{ t('compare') }}
          </button>
        </span>
        <label class="row">
          <input
            type="checkbox"
            :checked="changes.ahead.areTakenBack"
            @change="$emit('choose', { withOlderProgress: isTicked($event) })"
          />
          {{ t('withOlderProgress') }}
        </label>
      </p>
    </SummaryLine>
  </SummaryCard>
</template>

<style scoped>
.folded {
  grid-column: 1 / -1;
}
.offer {
  flex-wrap: wrap;
  gap: 0 14px;
}
</style>
