<script setup lang="ts">
import type { Load } from '@domain/schedule/kpis.ts'
import type { Lane } from '@domain/workload/lane.ts'
import { ref } from 'vue'
import { NAMES_WIDTH } from './drawing/geometry.ts'
import { useShortNames } from './frame/use-short-names.ts'
import { useScheduleFormat } from './schedule-format.ts'
import { t } from './texts.ts'

const props = defineProps<{
  lanes: readonly Lane[]
  loads: readonly Load[]
  laneHeight: number
  closed?: readonly boolean[]
}>()
const format = useScheduleFormat()
const names = useShortNames(() => props.lanes.map(({ machine }) => machine.name), NAMES_WIDTH - 21, 13)
/** A drag changes every load in each frame, so a hint is worded only for the lane that could show it. */
const pointed = ref<number>()

function loadText({ orders, utilisation }: Load): string {
  return orders === 0 ? t('idle') : t('load', { count: orders, share: format.value.percent(utilisation) })
}

function hintOf(machine: string, { orders, finish, setupSeconds, utilisation }: Load): string {
  const { dayTime, duration, percent } = format.value
  if (orders === 0) return machine
  return t('loadHint', { machine, finish: dayTime(finish), setup: duration(setupSeconds), share: percent(utilisation) })
}
</script>

<template>
  <div class="names" :style="{ width: `${NAMES_WIDTH}px` }">
    <div
      v-for="{ index, machine } in lanes"
      :key="machine.key"
      class="lane-name"
      :class="{ closed: closed?.[index] }"
      :style="{ height: `${laneHeight}px` }"
      @pointerenter="pointed = index"
      :title="pointed === index ? hintOf(machine.name, loads[index]) : undefined"
    >
      <b class="ellipsis">{{ names[index] }}</b>
      <span v-if="laneHeight >= 36" class="muted ellipsis">{{ loadText(loads[index]) }}</span>
    </div>
  </div>
</template>

<style scoped>
.names {
  flex: none;
  border-right: 1px solid var(--border);
}

.lane-name {
  display: flex;
  flex-direction: column;
  justify-content: center;
  padding: 0 6px 0 12px;
  line-height: 1.25;
  border-bottom: 1px solid var(--border);
}

.lane-name span {
  font-size: 11px;
}

.closed b {
  font-weight: 400;
  color: var(--text-muted);
  text-decoration: line-through;
}
</style>
