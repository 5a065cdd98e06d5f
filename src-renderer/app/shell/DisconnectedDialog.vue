<script setup lang="ts">
import type { Fault } from '@messages/fault.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import { faultText } from '../texts.ts'
import { t } from './texts.ts'

defineProps<{ cause: Fault }>()
const emit = defineEmits<{ close: [] }>()
const reload = (): void => location.reload()
</script>

<template>
  <AppDialog :title="t('disconnected')" :description="faultText(cause)" @close="emit('close')" @submit="reload">
    <template #actions>
      <button type="submit" class="button primary">{{ t('reload') }}</button>
    </template>
  </AppDialog>
</template>
