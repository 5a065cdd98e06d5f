<script setup lang="ts">
import { version } from '../../../../package.json'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog :title="t('about')" @close="emit('close')">
    <p>{{ t('version', { version }) }} {{ t('offline') }}</p>
    <p class="muted">{{ t('credit') }}</p>
  </AppDialog>
</template>
