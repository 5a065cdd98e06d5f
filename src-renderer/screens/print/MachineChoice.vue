<script setup lang="ts">
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed } from 'vue'
import { common } from '../../app/texts.ts'
import { usePrintOptions } from './options.ts'
import { t } from './texts.ts'

const props = defineProps<{ view: ScheduleView }>()
const store = usePrintOptions()
const machines = computed(() => props.view.input.shop.machines)
const keys = computed(() => machines.value.map(({ key }) => key))
const leftOut = computed(() => keys.value.filter((key) => store.leftOut.includes(key)))

function toggle(key: string): void {
  store.leftOut = keys.value.filter((other) => leftOut.value.includes(other) !== (other === key))
}
</script>

<template>
  <div class="choice field" role="group" :aria-label="t('machines')">
    <span>{{ t('machines') }}</span>
    <label class="row">
      <input
        type="checkbox"
        :checked="leftOut.length === 0"
        :indeterminate="leftOut.length > 0 && leftOut.length < keys.length"
        @change="store.leftOut = leftOut.length === 0 ? keys : []"
      />
      {{ t('allMachines') }}
    </label>
    <div class="list">
      <label v-for="({ key, name }, lane) in machines" :key="key" class="row">
        <input type="checkbox" :aria-label="name" :checked="!leftOut.includes(key)" @change="toggle(key)" />
        <span class="name grow">{{ name }}</span>
        <span class="muted">{{ common('orderCount', { count: view.kpis.machines[lane].orders }) }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.choice {
  flex: 1 1 0;
  min-height: 120px;
}

/* The padding leaves room for the focus ring, which scrolling would clip. */
.list {
  margin: 0 -4px;
  padding: 4px;
  overflow: auto;
  border-top: 1px solid var(--border);
}

.name {
  overflow-wrap: anywhere;
}

label {
  padding: 3px 0;
  cursor: pointer;
}
</style>
