<script setup lang="ts">
import { currentInstant, MINUTE } from '@domain/time.ts'
import { ref } from 'vue'
import { common } from '../app/texts.ts'
import { scheduleTitle } from '../app/titles.ts'
import AppDialog from '../components/AppDialog.vue'
import DateTimeInput from '../components/DateTimeInput.vue'
import { useAppearance } from '../stores/appearance.ts'
import { useRun } from '../stores/run.ts'
import { useSchedules } from '../stores/schedules.ts'
import { useWorkspace } from '../stores/workspace.ts'
import { t } from './texts.ts'

const emit = defineEmits<{ close: [] }>()
const workspace = useWorkspace()
const appearance = useAppearance()
const run = useRun()
const from = ref(workspace.plan.released ?? useSchedules().selected?.key)
const at = ref(Math.max(workspace.plan.start, Math.ceil(currentInstant() / MINUTE) * MINUTE))
const assumeOnPlan = ref(true)

function submit(): Promise<void> {
  emit('close')
  return run.start({
    methods: ['optimize'],
    from: from.value,
    replan: { at: at.value, assumeOnPlan: assumeOnPlan.value },
  })
}
</script>

<template>
  <AppDialog
    :title="t('replanTitle')"
    :description="t('replanHint')"
    :width="500"
    @close="emit('close')"
    @submit="submit"
  >
    <template v-if="from">
      <label class="field">
        <span>{{ t('replanFrom') }}</span>
        <select v-model="from" class="input">
          <option v-for="schedule in workspace.schedules.toReversed()" :key="schedule.key" :value="schedule.key">
            {{ scheduleTitle(schedule) }} · {{ appearance.format.weekdayTime(schedule.createdAt) }}
          </option>
        </select>
      </label>
      <label class="field">
        <span>{{ t('replanAt') }}</span>
        <DateTimeInput v-model="at" autofocus />
      </label>
      <div>
        <label class="row"><input v-model="assumeOnPlan" type="checkbox" />{{ t('assume') }}</label>
        <p class="hint muted">{{ t('assumeHint') }}</p>
      </div>
    </template>
    <p v-else class="banner tone-info">{{ t('nothingToReplan') }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary" :disabled="!from || run.isRunning">{{ t('replan') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.hint {
  padding-left: 23px;
}
</style>
