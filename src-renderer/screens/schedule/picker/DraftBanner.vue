<script setup lang="ts">
import { PencilLine } from '@lucide/vue'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { computed } from 'vue'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { scheduleLabel } from '../../../app/titles.ts'
import { release } from '../releasing.ts'
import { t } from './texts.ts'

/** Shown before a schedule that is not in force goes to paper or to a file. */
const { schedule } = defineProps<{ schedule: ScheduleSummary }>()
const emit = defineEmits<{ choose: [key: string] }>()
const [schedules, workspace] = [useSchedules(), useWorkspace()]

const words = computed(() => {
  const { kind, release: own } = scheduleLabel(schedule).status
  if (kind === 'in-force') return null
  const revision = schedules.inForce?.revision
  return {
    status: t(kind, own ? { revision: own.revision } : {}),
    floor: workspace.successor ? t('dayOver') : revision ? t('floorHas', { revision }) : t('floorHasNone'),
  }
})
</script>

<template>
  <p v-if="words" class="banner" :class="schedules.inForce ? 'tone-warning' : 'tone-info'" role="status">
    <PencilLine />
    <span class="words grow">
      <span class="grow"
        ><b>{{ words.status }}</b> {{ words.floor }}</span
      >
      <template v-if="!workspace.successor">
        <button v-if="schedules.inForce" type="button" class="link" @click="emit('choose', schedules.inForce.key)">
          {{ t('takeInForce') }}
        </button>
        <button type="button" class="link" @click="release(schedule)">{{ t('releaseThis') }}</button></template
      >
    </span>
  </p>
</template>

<style scoped>
.words {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
}

.words > .grow {
  flex: 1 1 auto;
}
</style>
