<script setup lang="ts">
import { OBJECTIVES } from '@scheduling/problem.ts'
import { call } from '../../../app/call.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { t } from './texts.ts'

const workspace = useWorkspace()
</script>

<template>
  <div class="field">
    <span>{{ t('objective') }}</span>
    <SegmentedControl
      :label="t('objective')"
      :options="OBJECTIVES.map((value) => ({ value, label: t(value) }))"
      :model-value="workspace.plan.objective"
      @update:model-value="(objective) => call('plan/update', { objective })"
    />
  </div>
</template>
