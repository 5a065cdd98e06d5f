<script setup lang="ts">
import { t } from '../texts.ts'
</script>

<template>
  <section class="summary card" tabindex="0" :aria-label="t('effect')"><slot /></section>
</template>

<style scoped>
.summary {
  display: grid;
  flex: none;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 6px 14px;
  max-height: 44%;
  padding: 8px 12px;
  overflow: auto;
  line-height: 21px;
}
</style>
