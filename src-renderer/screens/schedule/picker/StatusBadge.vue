<script setup lang="ts">
import { statusInList } from '@domain/titles/release-status.ts'
import { BadgeCheck, BadgeX, PencilLine } from '@lucide/vue'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { scheduleLabel } from '../../../app/titles.ts'

const ICONS = { 'in-force': BadgeCheck, draft: PencilLine, superseded: BadgeX, withdrawn: BadgeX }

const { schedule } = defineProps<{ schedule: ScheduleSummary }>()
const appearance = useAppearance()
const status = computed(() => scheduleLabel(schedule).status)
</script>

<template>
  <span v-if="!schedule.origin?.whatIf" class="badge" :class="status.kind === 'in-force' ? 'tone-good' : 'unreleased'">
    <component :is="ICONS[status.kind]" />{{ statusInList(status, appearance.locale) }}
  </span>
</template>

<style scoped>
.unreleased {
  padding: 0 6px;
  color: var(--text);
  background: none;
  border: 1px dashed var(--text-muted);
}
</style>
