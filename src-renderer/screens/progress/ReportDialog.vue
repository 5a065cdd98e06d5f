<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import type { RecordChange } from '@domain/record/reports.ts'
import { computed, reactive, ref } from 'vue'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { common } from '../../app/texts.ts'
import { orderTitle } from '../../app/titles.ts'
import AppDialog from '../../widgets/controls/AppDialog.vue'
import BoxInput from './BoxInput.vue'
import { changeBy } from './line-changes.ts'
import type { Boxes, Line } from './lines.ts'
import { t } from './texts.ts'
import { useBoxes } from './use-boxes.ts'

const { line, now } = defineProps<{ line: Line; now: Instant }>()
const emit = defineEmits<{ close: [change?: RecordChange] }>()
const { machines } = useWorkspace().shop
const boxes = useBoxes()
const typed = reactive<Partial<Boxes>>({})
const values = computed(() => ({ ...line.given, ...typed }))
const machineKey = ref(line.machineKey || machines[0].key)
const first = line.stay?.entries[0]
const setupStart = ref<Instant | null>(first?.source === 'reported' ? first.setupStart : null)
const setupBox = computed(() => {
  const guess = { ...line, guessed: { ...line.guessed, start: first?.setupStart ?? null } }
  return boxes.time(guess, { ...values.value, start: setupStart.value }, 'start')
})
const change = computed(() =>
  changeBy(line, { ...typed }, now, {
    machineKey: machineKey.value,
    ...(setupStart.value !== null && { setupStart: setupStart.value }),
  }),
)
const isDone = computed(() => {
  const [report] = change.value.reports
  return report ? report.isFinal || (report.made ?? -1) >= line.toMake : (typed.isDone ?? line.standing === 'done')
})

function submit(): void {
  const isMoved = machineKey.value !== line.machineKey && line.stay !== undefined
  // Another machine is all that was said, so the rest stays as the record has it.
  const { made, isDone: wasDone } = line.guessed
  const moved = isMoved && change.value.reports.length === 0
  emit(
    'close',
    moved
      ? changeBy(line, { made: made ?? 0, isDone: wasDone || undefined }, now, {
          machineKey: machineKey.value,
          isFinal: wasDone,
        })
      : change.value,
  )
}
</script>

<template>
  <AppDialog
    :title="t('reportTitle', { order: orderTitle(line.order!) })"
    :description="t('reportHint')"
    :width="500"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="boxes">
      <label class="field">
        <span>{{ t('start') }}</span>
        <BoxInput v-bind="boxes.time(line, values, 'start')" @typed="typed.start = $event" />
      </label>
      <label class="field">
        <span>{{ t('end') }}</span>
        <BoxInput v-bind="boxes.time(line, values, 'end')" @typed="typed.end = $event" />
      </label>
      <label class="field">
        <span>{{ t('made') }} ({{ boxes.measure(line) }})</span>
        <BoxInput v-bind="boxes.made(line, values)" inputmode="decimal" @typed="typed.made = $event" />
      </label>
      <label class="done row">
        <input type="checkbox" :checked="isDone" @change="typed.isDone = ($event.target as HTMLInputElement).checked" />
        {{ t('done') }}
      </label>
      <label class="field">
        <span>{{ t('machine') }}</span>
        <select v-model="machineKey" class="input">
          <option v-for="{ key, name } in machines" :key :value="key">{{ name }}</option>
        </select>
      </label>
      <label class="field">
        <span>{{ t('setupStart') }}</span>
        <BoxInput v-bind="setupBox" @typed="setupStart = $event" />
      </label>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ common('save') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.boxes {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px 16px;
}

.done {
  align-self: end;
  height: var(--control-height);
}
</style>
