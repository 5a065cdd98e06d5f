<script setup lang="ts">
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Paper } from '@planner/bridge.ts'
import { computed } from 'vue'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { scheduleTitle } from '../../app/titles.ts'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import GroupingChoice from '../questions/late/GroupingChoice.vue'
import { lateText } from '../questions/late/texts.ts'
import ScheduleSelect from '../schedule/picker/ScheduleSelect.vue'
import MachineChoice from './MachineChoice.vue'
import { usePrintOptions } from './options.ts'
import PrinterChoice from './PrinterChoice.vue'
import RangeChoice from './range/RangeChoice.vue'
import type { Paging } from './sheets/periods.ts'
import { t } from './texts.ts'

const PAGINGS: Paging[] = ['day', 'shift', 'all']
const PAPERS: Paper[] = ['A4', 'Letter', 'A3']
const INKS = ['colour', 'blackAndWhite'] as const

defineProps<{ view: ScheduleView | undefined }>()
const schedules = useSchedules()
const store = usePrintOptions()
const navigation = useNavigation()
const options = computed(() => store.options)

function toggle(name: 'gantt' | 'machineSheets' | 'settersList' | 'lateList' | 'comparison'): void {
  store.choose({ [name]: !options.value[name] })
}
</script>

<template>
  <section class="options card stack" :aria-label="t('options')">
    <label class="field">
      <span>{{ t('schedule') }}</span>
      <ScheduleSelect
        :model-value="store.schedule!.key"
        :disabled="!store.printsSchedule"
        @update:model-value="store.asked = $event"
      />
    </label>

    <RangeChoice v-if="store.printsWork && view" :view />

    <div class="field" role="group" :aria-label="t('contents')">
      <span>{{ t('contents') }}</span>
      <label class="row"
        ><input type="checkbox" :checked="options.gantt" @change="toggle('gantt')" />{{ t('gantt') }}</label
      >
      <SegmentedControl
        v-if="options.gantt"
        class="detail"
        :label="t('paging')"
        :options="PAGINGS.map((value) => ({ value, label: t(value) }))"
        :model-value="options.paging"
        @update:model-value="(paging) => store.choose({ paging })"
      />
      <label class="row">
        <input type="checkbox" :checked="options.machineSheets" @change="toggle('machineSheets')" />
        {{ t('machineSheets') }}
      </label>
      <label v-if="store.offersSettersList" class="row">
        <input type="checkbox" :checked="options.settersList" @change="toggle('settersList')" />
        {{ t('settersList') }}
      </label>
      <label v-if="options.lateList || view?.kpis.onTimeShare !== null" class="row">
        <input type="checkbox" :checked="options.lateList" @change="toggle('lateList')" />
        {{ lateText('title') }}
      </label>
      <GroupingChoice v-if="options.lateList" class="detail" />
      <label class="row">
        <input type="checkbox" :checked="options.comparison" @change="toggle('comparison')" />
        {{ t('comparison') }}
      </label>
      <p v-if="options.comparison" class="detail muted">
        <template v-if="schedules.lineUp.length < 2">{{ t('needsTwo') }}</template>
        <template v-else>{{ schedules.lineUp.map(scheduleTitle).join(' · ') }}.</template>
        {{ ' ' }}<button class="link" @click="navigation.go('compare')">{{ t('choose') }}</button>
      </p>
    </div>

    <div class="field">
      <span>{{ t('paper') }}</span>
      <SegmentedControl
        :label="t('paper')"
        :options="PAPERS.map((value) => ({ value, label: value === 'Letter' ? t('letter') : value }))"
        :model-value="options.paper"
        @update:model-value="(paper) => store.choose({ paper })"
      />
      <SegmentedControl
        :label="t('ink')"
        :options="INKS.map((value) => ({ value, label: t(value) }))"
        :model-value="options.inColour ? 'colour' : 'blackAndWhite'"
        @update:model-value="(ink) => store.choose({ inColour: ink === 'colour' })"
      />
    </div>

    <PrinterChoice />

    <MachineChoice v-if="store.printsSchedule && view" :view />
  </section>
</template>

<style scoped>
.options {
  flex: none;
  gap: 14px;
  width: 284px;
  padding: 14px;
  overflow: auto;
}

.field {
  gap: 6px;
}

label.row {
  cursor: pointer;
}

.detail {
  margin-left: 23px;
  overflow-wrap: anywhere;
}
</style>
