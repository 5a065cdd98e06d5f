<script setup lang="ts">
import { Check, ChevronDown } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import ScheduleEntry from './ScheduleEntry.vue'
import { t } from './texts.ts'

/** With `several`, the list stays open so that more can be ticked, and has the what-ifs too. */
const { several } = defineProps<{ chosen: readonly string[]; several?: boolean }>()
const emit = defineEmits<{ choose: [key: string] }>()
const [workspace, schedules] = [useWorkspace(), useSchedules()]

function choose(event: Event, key: string): void {
  if (several) event.preventDefault()
  emit('choose', key)
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="schedule-picker button" :title="t('schedules')"
      ><slot /><ChevronDown
    /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="schedule-menu menu popup" align="start" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem
          v-for="schedule in (several ? schedules.comparable : workspace.schedules).toReversed()"
          :key="schedule.key"
          class="menu-item"
          :role="several ? 'menuitemcheckbox' : 'menuitemradio'"
          :aria-checked="chosen.includes(schedule.key)"
          @select="choose($event, schedule.key)"
        >
          <Check v-if="chosen.includes(schedule.key)" />
          <span v-else class="lucide" />
          <ScheduleEntry :schedule />
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.button.schedule-picker {
  flex: 0 1 auto;
  min-width: 0;
  max-width: 400px;
}

.menu.schedule-menu {
  min-width: 360px;
  max-width: 680px;
}
</style>
