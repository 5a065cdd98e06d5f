<script setup lang="ts">
import { lateInAnySchedule } from '@domain/questions/late/any-schedule/least-late.ts'
import { floorFiguresOf } from '@domain/schedule/floor/floor-figures.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { Printer, Scale, TriangleAlert, Trophy } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import { useRun } from '../../app/stores/run.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { scheduleTitle } from '../../app/titles.ts'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import { provideScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { compareMethods } from '../dialogs/run/start-afresh.ts'
import { usePrintOptions } from '../print/options.ts'
import WhatIfCard from '../questions/what-if/WhatIfCard.vue'
import SchedulePicker from '../schedule/picker/SchedulePicker.vue'
import { compareSchedules } from './comparison.ts'
import ConvergenceChart from './ConvergenceChart.vue'
import KpiTable from './KpiTable.vue'
import LinkedGantts from './LinkedGantts.vue'
import PendingMethods from './pending/PendingMethods.vue'
import { undecided } from './pending/undecided.ts'
import { t } from './texts.ts'

const workspace = useWorkspace()
const schedules = useSchedules()
const run = useRun()

const loaded = shallowRef<ScheduleView[]>([])
const format = provideScheduleFormat(() => loaded.value.at(-1)?.input.shop.timeZone)
const keys = computed(() => schedules.lineUp.map(({ key }) => key))
const details = computed(
  () =>
    new Map(
      loaded.value.map((view) => [
        view.schedule.key,
        { floor: floorFiguresOf(view), lateInAny: lateInAnySchedule(view) },
      ]),
    ),
)
const contenders = computed(() =>
  schedules.lineUp.map((one) => ({ ...one, title: scheduleTitle(one), ...details.value.get(one.key) })),
)
const comparison = computed(() => compareSchedules(contenders.value, workspace.plan.objective, format.value))

watch(
  () => schedules.lineUp.map(({ key, version }) => key + version).join(),
  async (_, __, onCleanup) => {
    let isWanted = true
    onCleanup(() => (isWanted = false))
    const views: ScheduleView[] = []
    // One after another, so that schedules of one input share the work of resolving it.
    for (const key of keys.value) views.push(await schedules.load(key))
    if (isWanted) loaded.value = views
  },
  { immediate: true },
)
const entries = computed(() =>
  loaded.value.flatMap((view) => {
    const position = keys.value.indexOf(view.schedule.key)
    return position < 0
      ? []
      : [{ view, position, summary: schedules.lineUp[position], title: contenders.value[position].title }]
  }),
)
const whatIfs = computed(() => workspace.whatIfs.filter(({ key }) => keys.value.includes(key)))
const rivals = computed(() => entries.value.filter(({ position }) => comparison.value.rivals.includes(position)))

function toggle(key: string): void {
  schedules.compared = keys.value.includes(key) ? keys.value.filter((other) => other !== key) : [...keys.value, key]
}
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')">
      <template #beside>
        <SchedulePicker v-if="schedules.comparable.length > 1" several :chosen="keys" @choose="toggle">
          {{ t('chosen', { count: keys.length, total: schedules.comparable.length }) }}
        </SchedulePicker>
      </template>
      <button v-if="keys.length > 1 && !run.comparing" class="button" @click="usePrintOptions().showComparison()">
        <Printer />{{ t('print') }}
      </button>
    </ScreenHeader>

    <PendingMethods v-if="run.comparing" :progress="run.comparing" @cancel="run.cancel()" />
    <template v-if="keys.length > (run.comparing ? 0 : 1)">
      <div
        v-if="!run.comparing && whatIfs.length < keys.length - 1"
        class="verdict banner"
        :class="comparison.winners.length > 0 ? 'tone-good' : 'tone-info'"
      >
        <component :is="comparison.winners.length > 0 ? Trophy : Scale" />
        <div>
          <p v-for="(sentence, index) in comparison.sentences" :key="index">{{ sentence }}</p>
        </div>
      </div>
      <WhatIfCard v-for="one in whatIfs" :key="one.key" :schedule="one" />
      <p v-if="comparison.inputsDiffer" class="banner tone-warning"><TriangleAlert />{{ t('inputsDiffer') }}</p>
      <div class="figures">
        <KpiTable :comparison="run.comparing ? undecided(comparison) : comparison" :schedules="schedules.lineUp" />
        <ConvergenceChart v-if="whatIfs.length === 0" :entries="rivals" :objective="workspace.plan.objective" />
      </div>
      <LinkedGantts v-if="entries.length > 0" :entries />
    </template>
    <EmptyState
      v-else-if="!run.comparing"
      class="card"
      :icon="Scale"
      :title="t(schedules.comparable.length > 1 ? 'chooseTitle' : 'emptyTitle')"
      :text="t(schedules.comparable.length > 1 ? 'chooseText' : 'emptyText')"
    >
      <button class="button primary" :disabled="run.isRunning" @click="compareMethods"><Scale />{{ t('run') }}</button>
    </EmptyState>
  </div>
</template>

<style scoped>
.screen {
  gap: 10px;
}

.verdict {
  gap: 12px;
  padding: 9px 14px;
  overflow-wrap: anywhere;
}

.verdict > .lucide {
  width: 20px;
  height: 20px;
}

.verdict p:first-child {
  font-size: 15px;
  font-weight: 600;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
}
</style>
