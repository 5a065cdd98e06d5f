<script setup lang="ts">
import type { Seconds } from '@domain/calendar/time.ts'
import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { ArrowLeftRight, ChevronDown, Pencil } from '@lucide/vue'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import DurationInput from './DurationInput.vue'
import { askToRenameLabel } from './label-changes.ts'
import { t } from './texts.ts'

const { table, labels } = defineProps<{ table: ChangeoverTable; labels: string[] }>()
const emit = defineEmits<{ time: [seconds: Seconds | null] }>()
const appearance = useAppearance()

const renames = computed(() =>
  labels
    .toSorted(new Intl.Collator(appearance.locale, { numeric: true }).compare)
    .map((label): MenuItem => ({ label, run: () => askToRenameLabel(table, label) })),
)
</script>

<template>
  <div class="card differs">
    <EmptyState
      :icon="ArrowLeftRight"
      :title="t('differsTitle', { name: table.attribute || t('familyName') })"
      :text="t('differsText')"
    >
      <DurationInput :model-value="table.fallback" :label="t('anyChange')" @update:model-value="emit('time', $event)" />
      <AppMenu v-if="labels.length > 0" :items="renames">
        <button type="button" class="button"><Pencil />{{ t('renameValue') }}<ChevronDown /></button>
      </AppMenu>
    </EmptyState>
  </div>
</template>

<style scoped>
.differs {
  display: flex;
  flex: 1;
}
</style>
