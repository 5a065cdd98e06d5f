<script setup lang="ts">
import { ChartColumn } from '@lucide/vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import { t } from './texts.ts'
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" />
    <EmptyState class="card" :icon="ChartColumn" :title="t('emptyTitle')" :text="t('emptyText')" />
  </div>
</template>
