<script setup lang="ts">
import type { Balance } from '@domain/questions/room/room.ts'
import { computed } from 'vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { inHours } from './load-rows.ts'
import { t } from './texts.ts'

/** `most` is the time that fills the cell's height. */
const { balance, most } = defineProps<{ balance: Balance; most: number }>()
const format = useScheduleFormat()
const short = computed(() => balance.due - balance.available)
const height = (seconds: number): string => `${(100 * seconds) / most}%`
</script>

<template>
  <span class="plot" aria-hidden="true">
    <span class="due" :style="{ height: height(Math.min(balance.due, balance.available)) }" />
    <span v-if="short > 0" class="due over" :style="{ bottom: height(balance.available), height: height(short) }" />
    <span class="line" :style="{ bottom: height(balance.available) }" />
  </span>
  <span :class="short > 0 ? 'short' : 'muted'">
    {{ t(short > 0 ? 'short' : 'spare', { hours: inHours(Math.abs(short), format) }) }}
  </span>
</template>

<style scoped>
.plot {
  position: relative;
  display: block;
  height: 76px;
  margin: 4px 0 2px;
  border-bottom: 1px solid var(--border-strong);
}

.due {
  position: absolute;
  bottom: 0;
  left: calc(50% - 16px);
  width: 32px;
  background: var(--accent);
}

.over {
  background: repeating-linear-gradient(45deg, var(--danger) 0 3px, var(--danger-soft) 3px 5px);
}

.line {
  position: absolute;
  right: -4px;
  left: -4px;
  border-top: 2px solid var(--text);
}

.plot + span {
  display: block;
  font-size: 11px;
  font-weight: 400;
  text-align: center;
  white-space: normal;
}

.plot + .short {
  font-weight: 600;
  color: var(--danger);
}
</style>
