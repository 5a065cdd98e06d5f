<script setup lang="ts">
import { subjectOf, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { tableCheck } from '@domain/editing/row-faults.ts'
import { COMBINATIONS } from '@domain/shop/shop.ts'
import type { MissingPair } from '@domain/workload/missing-pairs.ts'
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { call } from '../../app/call.ts'
import { useDraft } from '../../app/stores/draft.ts'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import { t, tableTitle } from './texts.ts'

const { tables } = defineProps<{ tables: ChangeoverTable[]; missing: MissingPair[] }>()
const selected = defineModel<string>({ required: true })
const drafts = useDraft()

const faultOf = computed(() => tableCheck(drafts.draft.shop))
const hasSubjects = computed(() => new Set(tables.map(subjectOf)).size > 1)
const combine = computed({
  get: () => drafts.draft.shop.combine,
  set: (chosen) => void call('shop/set-combine', { combine: chosen }),
})
const combinations = computed(() => COMBINATIONS.map((value) => ({ value, label: t(value) })))
</script>

<template>
  <div class="row bar">
    <div class="row grow tables" role="group" :aria-label="t('tables')">
      <button
        v-for="table in tables"
        :key="table.key"
        type="button"
        class="button"
        :aria-pressed="table.key === selected"
        @click="selected = table.key"
      >
        {{ tableTitle(table) }}
        <TriangleAlert
          v-if="faultOf(table) || missing.some((pair) => pair.table === table.key)"
          role="img"
          :aria-hidden="false"
          :aria-label="t('incomplete')"
        />
      </button>
    </div>
    <template v-if="hasSubjects">
      <span aria-hidden="true">{{ t('combine') }}</span>
      <SegmentedControl v-model="combine" :label="t('combine')" :options="combinations" />
    </template>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
}

.tables {
  flex-wrap: wrap;
  gap: 4px;
}

.tables .lucide {
  color: var(--warning);
}
</style>
