<script setup lang="ts">
import { calendarOf, offIntervals, workingIntervals, type Interval } from '@domain/calendar/calendar.ts'
import { DAY, HOUR, startOfDay, toInstant, toWall } from '@domain/calendar/time.ts'
import { distinctNames } from '@domain/shop/names.ts'
import { computed, ref } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { clockText } from '../../widgets/grid/list/cell-text.ts'
import { crewBetween } from './crew-spans.ts'
import { t } from './texts.ts'

const HOURS = [0, 3, 6, 9, 12, 15, 18, 21]

const drafts = useDraft()
const appearance = useAppearance()
const picked = ref('')

/** Those whose week may differ from the shop's. */
const machines = computed(() => {
  const { shifts, downtime } = drafts.draft.shop
  return distinctNames([...shifts, ...downtime].map((row) => row.machine))
})

const hasSetters = computed(() => drafts.draft.shop.setters.length > 0)

const days = computed(() => {
  const { shop, plan } = drafts.draft
  const { format } = appearance
  const calendar = calendarOf(shop, machines.value.includes(picked.value) ? picked.value : '')
  const firstDay = startOfDay(toWall(plan.start, shop.timeZone))
  const reasonsIn = (start: number, end: number): string => {
    const stops = calendar.downtime.filter((stop) => stop.from! < end && (stop.to ?? Infinity) > start)
    return distinctNames(stops.map(({ reason }) => reason)).join(', ')
  }
  return Array.from({ length: 7 }, (_, index) => {
    const midnight = firstDay + index * DAY
    const [from, to] = [midnight, midnight + DAY].map((wall) => toInstant(wall, shop.timeZone))
    const share = (instant: number): number => ((toWall(instant, shop.timeZone) - midnight) / DAY) * 100
    const bar = (
      kind: string,
      [start, end]: Interval,
      words = reasonsIn(start, end),
    ): { kind: string; text: string; style: Record<string, string> } => ({
      kind,
      text: `${format.time(start)}–${end === to ? '24:00' : format.time(end)} ${words}`.trim(),
      style: { left: `${share(start)}%`, right: `${100 - share(end)}%` },
    })
    const working = workingIntervals(calendar, from, to)
    const stopped = offIntervals({ ...calendar, shifts: [] }, from, to)
    const crew = crewBetween(shop, from, to)
    return {
      name: format.day(from),
      seconds: working.reduce((sum, [start, end]) => sum + end - start, 0),
      crew: crew.map(({ span, count }) => bar('crew', span, t('setterCount', { count }))),
      headCount: headCountText(crew.map(({ count }) => count)),
      bars: [...working.map((span) => bar('working', span)), ...stopped.map((span) => bar('stopped', span))],
    }
  })
})
const total = computed(() => days.value.reduce((sum, day) => sum + day.seconds, 0))

function headCountText(counts: number[]): string {
  if (counts.length === 0) return ''
  const [least, most] = [Math.min(...counts), Math.max(...counts)]
  return least === most ? t('setterCount', { count: most }) : t('setterRange', { least, most })
}
</script>

<template>
  <section class="card week" :class="{ 'with-head-counts': hasSetters }" :aria-label="t('week')">
    <div class="row heading">
      <h2>{{ t('week') }}</h2>
      <p class="grow muted">{{ t('workingTime', { time: appearance.format.duration(total) }) }}</p>
      <span class="key working" />{{ t('working') }} <span class="key stopped" />{{ t('stopped') }}
      <template v-if="hasSetters"><span class="key crew" />{{ t('setters') }}</template>
      <select v-if="machines.length > 0" v-model="picked" class="input" :aria-label="t('weekOf')">
        <option value="">{{ t('wholeShop') }}</option>
        <option v-for="machine in machines" :key="machine">{{ machine }}</option>
      </select>
    </div>
    <div class="axis muted" aria-hidden="true">
      <span v-for="hour in HOURS" :key="hour">{{ clockText(hour * HOUR) }}</span>
    </div>
    <template v-for="day in days" :key="day.name">
      <span class="day">{{ day.name }}</span>
      <div class="track">
        <span v-for="bar in day.bars" :key="bar.text" :class="bar.kind" :style="bar.style" :title="bar.text">
          <span class="visually-hidden">{{ t(bar.kind === 'working' ? 'working' : 'stopped') }}</span>
          <span class="times">{{ bar.text }}</span>
        </span>
        <span
          v-for="bar in day.crew"
          :key="bar.text"
          class="crew"
          role="img"
          :style="bar.style"
          :title="bar.text"
          :aria-label="bar.text"
        />
      </div>
      <span class="hours muted">{{ day.seconds > 0 ? appearance.format.duration(day.seconds) : t('closed') }}</span>
      <span v-if="hasSetters" class="muted">{{ day.headCount }}</span>
    </template>
  </section>
</template>

<style scoped>
.week {
  display: grid;
  flex: none;
  grid-template-columns: auto 1fr auto;
  gap: 3px 12px;
  padding: 8px 14px 12px;
  font-size: 12px;
}

.with-head-counts {
  grid-template-columns: auto 1fr auto auto;
}

.heading {
  grid-column: 1 / -1;
  height: var(--control-height);
}

.axis {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  grid-column: 2;
  font-size: 11px;
}

.day {
  grid-column: 1;
}

.hours {
  text-align: right;
}

.track {
  position: relative;
  background: linear-gradient(to right, var(--border) 1px, var(--surface-muted) 1px) 0 0 / 12.5% 100%;
}

.track > span {
  position: absolute;
  inset-block: 0;
  min-width: 2px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
  container-type: inline-size;
  font-size: 11px;
  line-height: 17px;
  text-align: center;
  border-radius: 3px;
}

@container (width < 76px) {
  .times {
    display: none;
  }
}

.working {
  color: var(--text);
  background: color-mix(in srgb, var(--accent) 32%, var(--surface));
}

.stopped {
  color: var(--danger);
  background: repeating-linear-gradient(135deg, var(--danger-soft) 0 4px, var(--surface) 4px 7px);
  box-shadow: inset 0 0 0 1px var(--danger);
}

.crew {
  background: var(--good);
}

.track > .crew {
  inset-block: auto -1px;
  height: 4px;
}

.key {
  width: 14px;
  height: 10px;
  margin: 0 -3px 0 6px;
  border-radius: 2px;
}

.key.crew {
  height: 4px;
}
</style>
