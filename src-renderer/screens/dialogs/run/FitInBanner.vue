<script setup lang="ts">
import { ListPlus, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { runCommand } from '../../../app/shell/commands.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useRun } from '../../../app/stores/run.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { fitIn, fitInTime, needsFitting, useFirmness } from './staying-put.ts'
import { t } from './texts.ts'

/** With `always`, it shows even where a newer draft has taken the changes in. */
const { always } = defineProps<{ always?: boolean }>()
const [workspace, schedules, run, appearance] = [useWorkspace(), useSchedules(), useRun(), useAppearance()]
const firmness = useFirmness()

const isShown = computed(() => {
  const { followed } = schedules
  if (!followed || !needsFitting(followed) || workspace.successor) return false
  return (
    always || workspace.schedules.slice(workspace.schedules.indexOf(followed) + 1).every(({ outOfDate }) => outOfDate)
  )
})
const news = computed(() => {
  const { missing, outOfDate } = schedules.followed!
  return missing > 0 ? t('newOrders', { count: missing }) : t(outOfDate ? 'departed' : 'leftOver')
})
const promise = computed(() => {
  const { frozen } = firmness.value
  const [at, { weekdayTime }] = [fitInTime(), appearance.format]
  const assumes = at > workspace.plan.start
  return [
    assumes ? t('assumedUntil', { time: weekdayTime(at) }) : '',
    frozen > 0 ? t('frozenUntil', { time: weekdayTime(at + frozen) }) : '',
  ].join(' ')
})
</script>

<template>
  <div v-if="isShown" class="banner tone-warning">
    <TriangleAlert />
    <p class="grow">
      {{ news }} <span class="muted">{{ promise }}</span>
    </p>
    <button class="link" @click="runCommand('replan')">{{ t('fitInOptions') }}</button>
    <button class="button primary" :disabled="run.isRunning" @click="fitIn"><ListPlus />{{ t('fitIn') }}</button>
  </div>
</template>

<style scoped>
.banner {
  flex: none;
  gap: 10px;
  padding: 4px 4px 4px 12px;
}

.link {
  flex: none;
}
</style>
