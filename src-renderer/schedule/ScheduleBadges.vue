<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue'
import type { ScheduleSummary } from '@planner/state.ts'
import { useWorkspace } from '../stores/workspace.ts'
import { t } from './texts.ts'

defineProps<{ schedule: ScheduleSummary }>()
const workspace = useWorkspace()
</script>

<template>
  <span v-if="workspace.plan.released === schedule.key" class="badge tone-good"><BadgeCheck />{{ t('released') }}</span>
  <span v-if="schedule.outOfDate" class="badge tone-warning">{{ t('outOfDate') }}</span>
</template>
