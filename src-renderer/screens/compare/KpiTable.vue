<script setup lang="ts">
import { BadgeCheck, Star } from '@lucide/vue'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import StatusBadge from '../schedule/picker/StatusBadge.vue'
import { t as pickerText } from '../schedule/picker/texts.ts'
import { release, releaseText } from '../schedule/releasing.ts'
import type { Comparison } from './comparison.ts'
import { t } from './texts.ts'

defineProps<{ comparison: Comparison; schedules: readonly ScheduleSummary[] }>()
const workspace = useWorkspace()

async function open(key: string): Promise<void> {
  await useSchedules().show(key)
  useNavigation().go('schedule')
}
</script>

<template>
  <section class="card" :aria-label="t('figures')">
    <table class="table">
      <thead>
        <tr>
          <th scope="col" class="corner">{{ t('against', { title: comparison.titles[comparison.base] }) }}</th>
          <th v-for="(title, column) in comparison.titles" :key="column" scope="col">
            <span class="title row">
              <span v-if="schedules[column].origin?.whatIf" class="name">{{ title }}</span>
              <button v-else class="link name" :title="t('open', { title })" @click="open(schedules[column].key)">
                {{ title }}
              </button>
              <StatusBadge :schedule="schedules[column]" />
              <span v-if="comparison.winners.includes(column)" class="badge tone-good"><Star />{{ t('best') }}</span>
              <span v-if="schedules[column].outOfDate" class="badge tone-warning">{{ pickerText('outOfDate') }}</span>
            </span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, cells } in comparison.rows" :key="label">
          <th scope="row" class="muted">{{ label }}</th>
          <td v-for="({ text, difference, isBetter, isBest }, column) in cells" :key="column" :class="{ best: isBest }">
            <span class="value">{{ `${text} ` }}</span>
            <Star v-if="isBest" role="img" :aria-hidden="false" :aria-label="t('best')" />
            <span v-if="difference" class="difference" :class="{ better: isBetter }">{{ difference }}</span>
          </td>
        </tr>
        <tr>
          <th scope="row" class="muted">{{ t('floor') }}</th>
          <td v-for="(schedule, column) in schedules" :key="schedule.key">
            <span class="choice row">
              <span v-if="schedule.origin?.whatIf" class="muted">{{ t('notReal') }}</span>
              <button
                v-else-if="workspace.plan.released !== schedule.key"
                class="button"
                :aria-label="releaseText('releaseOf', { title: comparison.titles[column] })"
                :title="releaseText('hint')"
                @click="release(schedule)"
              >
                <BadgeCheck />{{ releaseText('release') }}
              </button>
              <span v-else class="badge tone-good"><BadgeCheck />{{ pickerText('inForce') }}</span>
            </span>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.card {
  flex: 3 1 700px;
  min-width: 0;
  overflow: auto;
}

.table tbody :is(th, td) {
  padding-block: 3px;
}

tbody th {
  white-space: nowrap;
}

td {
  min-width: 150px;
}

.table thead th {
  vertical-align: top;
}

.table .corner {
  width: 140px;
  font-size: 11px;
  font-weight: 400;
  line-height: 1.2;
  overflow-wrap: anywhere;
}

span.name {
  max-width: 400px;
  color: var(--text);
}

.name {
  max-width: 240px;
  text-align: left;
  overflow-wrap: anywhere;
  font-size: 13px;
  font-weight: 600;
}

.best .value {
  font-weight: 600;
}

.best > .lucide {
  width: 11px;
  height: 11px;
  margin-right: 2px;
  color: var(--good);
  fill: currentColor;
}

.difference {
  display: inline-block;
  margin-left: 4px;
  font-size: 11.5px;
  color: var(--danger);
}

.better {
  color: var(--good);
}

.title {
  flex-wrap: wrap;
  gap: 2px 6px;
}

.choice {
  min-height: var(--control-height);
}
</style>
