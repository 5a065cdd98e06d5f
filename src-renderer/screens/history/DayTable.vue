<script setup lang="ts">
import { onTimeShare, wholeOf } from '@domain/history/totals.ts'
import { computed } from 'vue'
import { call } from '../../app/call.ts'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { dayLabels, hoursFigure, NOTHING, ratioText, shareText, type Day } from './figures.ts'
import { t } from './texts.ts'

const HOURS = ['planned', 'reported', 'assumed'] as const
const COLUMNS = ['finished', 'onTime', 'assumedEnds', 'overdueShort', ...HOURS, ...HOURS, 'ofPlanned'] as const

const { days } = defineProps<{ days: readonly Day[] }>()
const appearance = useAppearance()
const workspace = useWorkspace()

const rows = computed(() => {
  const { format } = appearance
  const labels = dayLabels(days, format)
  const hoursOf = ({ planned, recorded }: Day, figure: 'setup' | 'work'): string[] =>
    [planned?.[figure], recorded?.[figure].reported, recorded?.[figure].assumed].map((seconds) =>
      seconds === undefined ? NOTHING : hoursFigure(seconds, format),
    )
  return days
    .map((day, index) => {
      const { planned, recorded, isClosed } = day
      const ratio = isClosed && planned && recorded ? ratioText(wholeOf(recorded.work), planned.work, format) : NOTHING
      return {
        ...day,
        label: labels[index],
        finished: recorded?.finished,
        share: shareText(recorded && onTimeShare(recorded.finished), format),
        hours: [...hoursOf(day, 'setup'), ...hoursOf(day, 'work'), ratio],
      }
    })
    .reverse()
})

async function open(plan: string): Promise<void> {
  await call('plan/open', { plan })
  useNavigation().go(workspace.schedules.length > 0 ? 'schedule' : 'orders')
}
</script>

<template>
  <section class="card" :aria-label="t('days')">
    <table class="table">
      <colgroup />
      <colgroup span="4" />
      <colgroup span="3" />
      <colgroup span="4" />
      <thead>
        <tr>
          <th scope="col" rowspan="2">{{ t('day') }}</th>
          <th scope="colgroup" colspan="4">{{ t('orders') }}</th>
          <th scope="colgroup" colspan="3">{{ t('setups') }}</th>
          <th scope="colgroup" colspan="4">{{ t('work') }}</th>
        </tr>
        <tr>
          <th v-for="(column, index) in COLUMNS" :key="index" scope="col" class="number">{{ t(column) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.key">
          <th scope="row">
            <div class="row">
              <button class="link" :title="t('openPlan')" @click="open(row.key)">{{ row.label }}</button>
              <span v-if="row.name" class="name muted ellipsis" :title="row.name">{{ row.name }}</span>
              <span v-if="!row.isClosed" class="badge" :title="t('notClosedHint')">{{ t('notClosed') }}</span>
            </div>
          </th>
          <template v-if="row.finished">
            <td class="number">{{ row.finished.orders }}</td>
            <td class="number">
              <span v-if="row.finished.dated > 0" class="count muted">
                {{ t('someOf', { some: row.finished.onTime, all: row.finished.dated }) }}&nbsp;
              </span>
              <span class="share">{{ row.share }}</span>
            </td>
            <td class="number">{{ row.finished.assumed }}</td>
          </template>
          <td v-else colspan="3" class="absent muted">
            {{ row.doneUnrecorded > 0 ? t('markedDone', { count: row.doneUnrecorded }) : t('noRecord') }}
          </td>
          <td class="number" :class="{ bad: row.overdue > 0 }">{{ row.overdue }}</td>
          <td v-for="(figure, index) in row.hours" :key="index" class="number">{{ figure }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.card {
  min-width: min-content;
  overflow: clip;
}

colgroup + colgroup {
  border-left: 1px solid var(--border);
}

/* Both rows of the head stay together, at the edge of the screen's padding. */
thead {
  position: sticky;
  top: -12px;
}

.table thead th {
  position: static;
}

.table th,
.table td {
  padding: 4px 8px;
}

.table th[scope='colgroup'] {
  padding-bottom: 0;
  font-weight: 600;
  text-align: center;
  border-bottom: 0;
}

.link,
td.number {
  white-space: nowrap;
}

.name {
  max-width: min(12vw, 200px);
  font-weight: 400;
}

.count {
  font-size: 11.5px;
}

.share {
  display: inline-block;
  min-width: 38px;
}

.table .absent {
  text-align: center;
}

.bad {
  font-weight: 600;
  color: var(--danger);
}

@media (width < 1250px) {
  .table,
  .table thead th {
    font-size: 11.5px;
  }

  .table th,
  .table td {
    padding-inline: 4px;
  }

  th > .row {
    flex-wrap: wrap;
    row-gap: 0;
  }

  .name {
    max-width: 72px;
  }

  .count {
    display: block;
  }
}
</style>
