<script setup lang="ts">
import { machineNow, type Operation } from '@domain/schedule/operation.ts'
import type { PinKind } from '@domain/schedule/pinning.ts'
import { ChevronDown, Clock, Pin, PinOff } from '@lucide/vue'
import { computed } from 'vue'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import AppMenu, { type MenuItem } from '../../../widgets/controls/AppMenu.vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import ActionButton from '../ActionButton.vue'
import { askWhenToPin, canPin, pin } from './actions.ts'
import { t } from './texts.ts'

const { operations } = defineProps<{ operations: Operation[] }>()
const format = useScheduleFormat()
const workspace = useWorkspace()

function kindOf({ order }: Operation): PinKind {
  return order.pinnedStart !== null ? 'start' : order.pinnedMachine ? 'machine' : 'none'
}

const items = computed((): MenuItem[] => {
  const [first] = operations
  const names = {
    machine: machineNow(workspace.shop, first) || first.machine,
    time: format.value.weekdayTime(first.start),
  }
  const isAlone = operations.length === 1
  const has = (kind: PinKind): boolean => operations.every((one) => kindOf(one) === kind)
  const item = (kind: PinKind, label: string): MenuItem => ({ label, run: () => has(kind) || pin(operations, kind) })
  return [
    { ...item('start', t(isAlone ? 'pinStart' : 'pinStarts', names)), checked: has('start') },
    { ...item('machine', t(isAlone ? 'pinMachine' : 'pinMachines', names)), checked: has('machine') },
    { label: t('pinOther'), icon: Clock, hint: 'T', run: () => askWhenToPin(operations) },
    { ...item('none', t('unpin')), icon: PinOff, disabled: has('none') },
  ]
})
</script>

<template>
  <AppMenu :items align="end">
    <ActionButton :icon="Pin" :label="t('pin')" :disabled="!canPin(operations)"><ChevronDown /></ActionButton>
  </AppMenu>
</template>
