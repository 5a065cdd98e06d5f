<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { computed, ref } from 'vue'
import { useRemembered } from '../../app/remembered.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { common } from '../../app/texts.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import DraftBanner from '../schedule/picker/DraftBanner.vue'
import ScheduleSelect from '../schedule/picker/ScheduleSelect.vue'
import { t as pickerText } from '../schedule/picker/texts.ts'
import { t } from './texts.ts'

const FORMATS = ['xlsx', 'csv'] as const
type Format = (typeof FORMATS)[number]

const emit = defineEmits<{ close: [choice?: { schedule: ScheduleSummary; format: Format }] }>()
const schedules = useSchedules()
const chosen = ref<string | null>(null)
const schedule = computed(() => schedules.toSend(chosen.value))
const usual = useRemembered<Format>('export.format', 'xlsx')
const format = ref(usual.value)

function submit(): void {
  usual.value = format.value
  emit('close', schedule.value ? { schedule: schedule.value, format: format.value } : undefined)
}
</script>

<template>
  <AppDialog :title="t('exportTitle')" :width="520" @close="emit('close')" @submit="submit">
    <template v-if="schedule">
      <label class="field">
        <span>{{ t('schedule') }}</span>
        <ScheduleSelect :model-value="schedule.key" @update:model-value="chosen = $event" />
      </label>
      <DraftBanner :schedule @choose="chosen = $event" />
      <p v-if="schedule.outOfDate || schedule.missing > 0" class="banner tone-warning" role="alert">
        <TriangleAlert />
        <span>
          <b v-if="schedule.missing > 0">{{ pickerText('lacks', { count: schedule.missing }) }}</b>
          {{ t('outOfDate') }}
        </span>
      </p>
    </template>
    <label v-for="one in FORMATS" :key="one" class="card">
      <input v-model="format" type="radio" name="format" :value="one" :autofocus="one === usual" />
      <span>
        <b>{{ t(one) }}</b>
        <span class="muted">{{ t(`${one}Text`) }}</span>
      </span>
    </label>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ t('export') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
label.card {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 10px 12px;
  cursor: pointer;
}
label.card:has(:checked) {
  background: var(--accent-soft);
  border-color: var(--accent);
}
label.card > span {
  display: grid;
}
</style>
