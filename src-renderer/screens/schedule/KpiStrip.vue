<script setup lang="ts">
import { wholeOrder } from '@domain/orders/lots.ts'
import { lateInAnySchedule } from '@domain/questions/late/any-schedule/least-late.ts'
import { floorFiguresOf } from '@domain/schedule/floor/floor-figures.ts'
import { isOnHold, orderEnds } from '@domain/schedule/kpis.ts'
import type { Schedule } from '@domain/schedule/schedule.ts'
import { hasSettersOrTools } from '@domain/shop/shop.ts'
import { computed } from 'vue'
import { boundText, unavoidableText } from '../../app/bound-text.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { floorText } from '../../widgets/gantt/floor-texts.ts'
import { kpiText } from '../../widgets/gantt/kpi-texts.ts'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { lateText } from '../questions/late/texts.ts'
import { useQuestions } from '../questions/questions-store.ts'
import { useBoard, type BoardView } from './board/board.ts'
import { t } from './texts.ts'

interface Figure {
  name: Parameters<typeof kpiText>[0]
  value: string
  note: string
  hint?: string
}

const { view, bound } = defineProps<{ view: BoardView; bound: Pick<Schedule, 'lowerBound' | 'provenOptimal'> }>()
const format = useScheduleFormat()
const schedules = useSchedules()
const board = useBoard()
const questions = useQuestions()
const missing = computed(() => (board.live ? 0 : (schedules.selected?.missing ?? 0)))

const figures = computed((): readonly Figure[] => {
  const { kpis, timeline } = view
  const { duration, percent, dayTime } = format.value
  const quality = boundText(bound, kpis.makespan, missing.value, format.value)
  const floor = floorFiguresOf(view)
  const changeovers = [
    t('changeovers', { count: kpis.changeovers }),
    ...(floor?.washes ? [floorText('washCount', { count: floor.washes })] : []),
  ]
  const causes = (['forTools', 'forSetters', 'forStretches'] as const)
    .flatMap((cause) => (floor?.[cause] ? { cause, seconds: floor[cause] } : []))
    .sort((a, b) => b.seconds - a.seconds)
  const waitNote =
    causes.length === 0
      ? t('noWaits')
      : t(causes.length > 1 ? 'waitsMainlyFor' : 'waitsOnlyFor', { what: t(causes[0].cause) })
  const hint = causes.map(({ cause, seconds }) => t('waitsFor', { time: duration(seconds), what: t(cause) })).join('\n')
  const waiting =
    floor && (floor.waitSeconds > 0 || hasSettersOrTools(view.input.shop))
      ? [{ name: 'waitSeconds', value: duration(floor.waitSeconds), note: waitNote, hint } as const]
      : []
  const always = [
    { name: 'finish', value: dayTime(kpis.finish), note: t('from', { time: dayTime(timeline.start) }) },
    { name: 'makespan', value: duration(kpis.makespan), note: quality },
    { name: 'setupSeconds', value: duration(kpis.setupSeconds), note: changeovers.join(' · ') },
    ...waiting,
    { name: 'utilisation', value: percent(kpis.utilisation), note: t('running', { time: duration(kpis.runSeconds) }) },
  ] as const
  if (kpis.onTimeShare === null) return always

  const unplaced = timeline.unplanned.filter((one) => !isOnHold(one))
  const dated = [...orderEnds(timeline), ...unplaced].filter(({ order }) => order.due !== null)
  const total = new Set(dated.map(({ order }) => wholeOrder(order).key)).size
  const lateness =
    kpis.lateOrders > 0
      ? t('lateBy', { time: duration(kpis.lateness) })
      : t(kpis.onTimeShare === 1 ? 'noneLate' : 'nonePlacedLate')
  const unavoidable = board.live ? 0 : lateInAnySchedule(view)
  const late = unavoidable > 0 ? unavoidableText(unavoidable, duration(kpis.lateness), lateness) : { note: lateness }
  // 100% is never shown beside a late order.
  const onTime = percent(Math.min(kpis.onTimeShare, kpis.onTimeShare < 1 ? 0.99 : 1))
  return [
    ...always,
    { name: 'lateOrders', value: String(kpis.lateOrders), ...late },
    {
      name: 'onTimeShare',
      value: onTime,
      note: t('dated', { onTime: Math.round(total * kpis.onTimeShare), count: total }),
    },
  ] as const
})
</script>

<template>
  <section class="card" :aria-label="t('figures')">
    <dl>
      <div v-for="{ name, value, note, hint } in figures" :key="name" :class="[name, { hinted: hint }]">
        <dt class="muted ellipsis">{{ kpiText(name) }}</dt>
        <dd v-if="name === 'lateOrders' && view.kpis.lateOrders > 0" class="value late">
          <template v-if="board.live">{{ value }}</template>
          <button v-else class="why" @click="questions.ask('late', schedules.selected?.key)">
            {{ value }} <span class="link">{{ lateText('askWhy') }}</span>
          </button>
        </dd>
        <dd v-else class="value ellipsis">{{ value }}</dd>
        <dd class="ellipsis" :class="name === 'makespan' && missing > 0 ? 'late' : 'muted'" :title="hint || note">
          {{ note }}
        </dd>
      </div>
      <div v-if="view.kpis.onHold > 0" class="onHold">
        <dt class="muted">{{ kpiText('onHold') }}</dt>
        <dd class="value">{{ format.number(view.kpis.onHold) }}</dd>
        <dd>
          <button class="link" :aria-expanded="board.panel === 'onHold'" @click="board.toggle('onHold')">
            {{ t('which') }}
          </button>
        </dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
dl {
  display: flex;
  margin: 0;
  padding: 7px 0;
  font-size: 11.5px;
  line-height: 1.35;
}

/* Fixed shares, so that the figures do not jostle as they change during a run. */
dl > div {
  flex: 1;
  min-width: 0;
  padding: 0 6px 0 14px;
}

dl > .finish {
  flex: 1.1;
  min-width: 160px;
}

dl > .makespan {
  flex: 1.75;
}

dl:has(.waitSeconds) > :is(.setupSeconds, .waitSeconds, .utilisation) {
  flex: 0.9;
}

dl:has(.waitSeconds) > .makespan {
  flex: 1.95;
}

dl > .lateOrders.hinted {
  flex: 1.2;
}

dl > .onTimeShare {
  flex: 0.8;
}

dl > .onHold {
  flex: none;
  padding-right: 14px;
}

/* Seven figures do not fit a narrow window, and each machine has its own utilisation beside its name. */
@media (width < 1240px) {
  dl:has(.waitSeconds):has(.onTimeShare) > .utilisation {
    display: none;
  }

  dl:has(.waitSeconds) > .makespan {
    flex: 1.2;
  }
}

@media (width < 1500px) {
  dl:has(.waitSeconds):has(.onTimeShare):has(.onHold) > .utilisation {
    display: none;
  }
}

dl > div + div {
  border-left: 1px solid var(--border);
}

dd {
  margin: 0;
}

.value {
  font-size: 16px;
  font-weight: 600;
}

.why {
  padding: 0;
  white-space: nowrap;
  background: none;
  border: 0;
  cursor: pointer;
}

.why > .link {
  margin-left: 2px;
  font-size: 11.5px;
}

.late {
  color: var(--danger);
}
</style>
