<script setup lang="ts" generic="Item">
import { computed, ref } from 'vue'
import { t } from '../texts.ts'

const STEP = 200

const { items, first = 10 } = defineProps<{ items: Item[]; first?: number; isStacked?: boolean }>()
defineSlots<{ default(props: { item: Item }): unknown }>()

const more = ref(0)
// The link would take as much room as one more item.
const shown = computed(() => (items.length <= first + more.value + 1 ? items : items.slice(0, first + more.value)))
</script>

<template>
  <ul :class="{ stacked: isStacked }">
    <li v-for="(item, index) in shown" :key="index">
      <slot :item="item">{{ item || t('unnamed') }}</slot>
    </li>
    <li v-if="shown.length < items.length">
      <button type="button" class="link" @click="more += STEP">
        {{ t('moreProblems', { count: items.length - shown.length }) }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0 6px;
  padding: 0;
  margin: 0;
  overflow-wrap: anywhere;
  list-style: none;
}
ul:not(.stacked) li:not(:last-child)::after {
  content: ',';
}
.stacked {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 400px), 1fr));
  column-gap: 24px;
}
</style>
