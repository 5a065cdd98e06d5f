<script setup lang="ts">
import { PRIORITY_MEANINGS } from '@domain/shop/shop.ts'
import { computed } from 'vue'
import { useDraft } from '../../app/stores/draft.ts'
import { t } from './texts.ts'

const drafts = useDraft()
const means = computed({
  get: () => drafts.draft.shop.priorityMeans ?? 'weight',
  set: (chosen) => void drafts.setPriorityMeans(chosen),
})
</script>

<template>
  <label class="row" :title="t('priorityMeansHint')">
    <span>{{ t('priorityMeans') }}</span>
    <select v-model="means" class="input" :aria-label="t('priorityMeans')">
      <option v-for="meaning in PRIORITY_MEANINGS" :key="meaning" :value="meaning">{{ t(meaning) }}</option>
    </select>
  </label>
</template>

<style scoped>
label {
  white-space: nowrap;
}

@media (width < 1240px) {
  span {
    display: none;
  }

  select {
    width: 100px;
    text-overflow: ellipsis;
  }
}
</style>
