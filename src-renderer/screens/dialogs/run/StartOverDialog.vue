<script setup lang="ts">
import { recordedUntil } from '@domain/record/assumption.ts'
import { isOnMachine } from '@domain/record/stays.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

/** `isMorning`: nothing has happened yet to the sequence that was carried over. */
defineProps<{ isMorning: boolean }>()
const emit = defineEmits<{ close: [choice?: 'keep' | 'start-over'] }>()
const { start, record } = useWorkspace().plan
const time = useAppearance().format.weekdayTime(recordedUntil(record.filter(isOnMachine)) ?? start)
</script>

<template>
  <AppDialog
    :title="t(isMorning ? 'hasSequence' : 'underWay')"
    :width="540"
    @close="emit('close')"
    @submit="emit('close', 'keep')"
  >
    <p>{{ t(isMorning ? 'hasSequenceHint' : 'underWayHint', { time }) }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="button" class="button" @click="emit('close', 'start-over')">
        {{ t(isMorning ? 'startAfresh' : 'startOver') }}
      </button>
      <button type="submit" class="button primary">{{ t(isMorning ? 'fitIn' : 'replanTitle') }}</button>
    </template>
  </AppDialog>
</template>
