<script setup lang="ts">
import { OBJECTIVES, type Objective } from '@scheduling/problem.ts'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { t } from './texts.ts'

const objective = defineModel<Objective>({ required: true })
</script>

<template>
  <div class="field">
    <span>{{ t('objective') }}</span>
    <SegmentedControl
      v-model="objective"
      :label="t('objective')"
      :options="OBJECTIVES.map((value) => ({ value, label: t(value) }))"
    />
  </div>
</template>
