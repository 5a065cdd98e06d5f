<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import ShopChoices from './ShopChoices.vue'
import { t } from './texts.ts'

const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog :title="t('otherShop')" :width="830" @close="emit('close')">
    <p class="banner tone-warning"><TriangleAlert />{{ t('replaces') }}</p>
    <ShopChoices @chosen="emit('close')" />
  </AppDialog>
</template>
