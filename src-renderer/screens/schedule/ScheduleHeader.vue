<script setup lang="ts">
import { BadgeCheck, BadgeX, Ellipsis, FileDown, History, Printer, Save, Sparkles, Target, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { call } from '../../app/call.ts'
import { runCommand } from '../../app/shell/commands.ts'
import { useRun } from '../../app/stores/run.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { methodTitle, scheduleTitle } from '../../app/titles.ts'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import { t as runText } from '../dialogs/run/texts.ts'
import { usePrintOptions } from '../print/options.ts'
import ActionButton from './ActionButton.vue'
import { improve, remove, saveUnderName } from './actions.ts'
import SchedulePicker from './picker/SchedulePicker.vue'
import StatusBadge from './picker/StatusBadge.vue'
import { t as pickerText } from './picker/texts.ts'
import { release, releaseText } from './releasing.ts'
import { t } from './texts.ts'

const workspace = useWorkspace()
const schedules = useSchedules()
const run = useRun()
const schedule = computed(() => (run.isRunning || run.live ? null : schedules.selected))
const isReleased = computed(() => workspace.plan.released === schedule.value?.key)

const more = computed((): (MenuItem | 'separator')[] => [
  { label: t('export'), icon: FileDown, run: () => runCommand('export-schedule') },
  {
    label: releaseText('withdraw'),
    icon: BadgeX,
    disabled: !isReleased.value,
    run: () => call('schedule/release', { schedule: null }),
  },
  'separator',
  { label: t('remove'), icon: Trash2, run: () => remove(schedule.value!) },
])
</script>

<template>
  <ScreenHeader :title="t('title')">
    <template #beside>
      <span v-if="run.progress" class="badge tone-info" role="status">
        {{ t('live', { method: methodTitle(run.progress.methods[run.progress.index]) }) }}
      </span>
      <template v-else-if="schedule">
        <SchedulePicker :chosen="[schedule.key]" @choose="schedules.show">
          <span class="ellipsis">{{ scheduleTitle(schedule) }}</span>
        </SchedulePicker>
        <span class="marks">
          <StatusBadge v-if="!isReleased || workspace.successor" :schedule />
          <span class="aim row muted" :title="`${runText('objective')}: ${runText(schedule.objective)}`">
            <Target role="img" :aria-hidden="false" :aria-label="runText('objective')" />{{
              runText(schedule.objective)
            }}
          </span>
        </span>
        <IconButton :icon="Save" :label="t(schedule.name ? 'rename' : 'saveAs')" @click="saveUnderName(schedule)" />
      </template>
    </template>
    <template v-if="schedule">
      <template v-if="!workspace.successor">
        <ActionButton :icon="Sparkles" :label="t('improve')" :title="t('improveHint')" @click="improve(schedule)" />
        <ActionButton :icon="History" :label="t('replan')" @click="runCommand('replan')" />
        <span v-if="isReleased" class="released banner tone-good"><BadgeCheck />{{ pickerText('inForce') }}</span>
        <button v-else class="button" :title="releaseText('hint')" @click="release(schedule)">
          <BadgeCheck />{{ releaseText('release') }}
        </button>
      </template>
      <ActionButton :icon="Printer" :label="t('print')" @click="usePrintOptions().showSchedule(schedule.key)" />
      <AppMenu :items="more" align="end"><IconButton :icon="Ellipsis" :label="t('more')" /></AppMenu>
    </template>
  </ScreenHeader>
</template>

<style scoped>
.marks {
  display: grid;
  flex: none;
  gap: 1px;
  justify-items: start;
  /* Two lines are a little taller than a button, and must not push the board down. */
  margin-block: -4px;
}

.aim {
  gap: 4px;
  font-size: 11.5px;
  line-height: 1.25;
  white-space: nowrap;
}

.aim > .lucide {
  width: 12px;
  height: 12px;
}

.released {
  flex: none;
  gap: 6px;
  height: var(--control-height);
  font-weight: 500;
  color: var(--tone);
}
</style>
