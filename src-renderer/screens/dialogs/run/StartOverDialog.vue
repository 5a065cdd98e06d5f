<script setup lang="ts">
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

const emit = defineEmits<{ close: [choice?: 'replan' | 'start-over'] }>()
const time = useAppearance().format.weekdayTime(useWorkspace().plan.start)
</script>

<template>
  <AppDialog :title="t('underWay')" :width="540" @close="emit('close')" @submit="emit('close', 'replan')">
    <p>{{ t('underWayHint', { time }) }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="button" class="button" @click="emit('close', 'start-over')">{{ t('startOver') }}</button>
      <button type="submit" class="button primary">{{ t('replanTitle') }}</button>
    </template>
  </AppDialog>
</template>
