<script setup lang="ts">
import { shownDelay } from '@domain/format.ts'
import { floorFiguresOf } from '@domain/schedule/floor/floor-figures.ts'
import { hasSettersOrTools } from '@domain/shop/shop.ts'
import { Ban } from '@lucide/vue'
import { computed } from 'vue'
import { faultText } from '../../../app/texts.ts'
import { kpiText, signed } from '../../../widgets/gantt/kpi-texts.ts'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { runText, setupText, timesText } from '../../../widgets/gantt/texts.ts'
import FloorNotes from '../../../widgets/gantt/tips/FloorNotes.vue'
import { workText } from '../selection/texts.ts'
import { t } from '../texts.ts'
import type { BoardView } from './board.ts'
import { shiftsByMachine, type MovePreview } from './move-preview.ts'
import { useMoving } from './moving.ts'

type Effect = Record<'label' | 'value' | 'change' | 'tone', string>

const MOST_MACHINES_NAMED = 3

/** `wide` lays it out as a strip of five lines, rather than as a card. */
const { preview, view } = defineProps<{ preview: MovePreview; view: BoardView; wide?: boolean }>()
const format = useScheduleFormat()
const moving = useMoving()
const first = computed(() => preview.placed[0])
const isAlone = computed(() => preview.placed.length === 1)

const figuresOf = (one: BoardView): BoardView['kpis'] & { waitSeconds: number } => ({
  ...one.kpis,
  waitSeconds: floorFiguresOf(one)?.waitSeconds ?? 0,
})
const figuresBefore = computed(() => figuresOf(view))

const effects = computed(() => {
  if (!preview.result || preview.isStill) return []
  const [before, after] = [figuresBefore.value, figuresOf(preview.result)]
  const { duration, number, weekdayTime } = format.value
  const effect = (
    figure: 'finish' | 'setupSeconds' | 'waitSeconds' | 'lateOrders' | 'lateness',
    write = duration,
    writeSize = write,
  ): Effect => {
    const difference = figure === 'finish' ? shownDelay(after.finish, before.finish) : after[figure] - before[figure]
    return {
      label: kpiText(figure),
      value: write(after[figure]),
      change: difference === 0 ? t('unchanged') : signed(difference, writeSize),
      tone: difference === 0 ? '' : difference < 0 ? 'tone-good' : 'tone-danger',
    }
  }
  const dated = after.onTimeShare === null ? [] : [effect('lateOrders', number), effect('lateness')]
  const waiting = before.waitSeconds + after.waitSeconds > 0 ? [effect('waitSeconds')] : []
  return [effect('finish', weekdayTime, duration), effect('setupSeconds'), ...waiting, ...dated]
})

/** Empty in a shop whose machines share nothing. */
const elsewhere = computed(() => {
  if (!preview.result || preview.isStill || !hasSettersOrTools(view.input.shop)) return []
  const shifts = shiftsByMachine(preview)
  if (shifts.length === 0) return [t('shiftsNone')]
  const named = shifts.slice(0, shifts.length > MOST_MACHINES_NAMED + 1 ? MOST_MACHINES_NAMED : undefined)
  return [
    t('shiftsOthers', { count: preview.shifted.size }),
    ...named.map(({ machine, count, furthest }) =>
      t(furthest > 0 ? 'shiftsLater' : 'shiftsEarlier', {
        machine,
        count,
        time: format.value.duration(Math.abs(furthest)),
      }),
    ),
    ...(named.length < shifts.length ? [t('shiftsMore', { count: shifts.length - named.length })] : []),
  ]
})
</script>

<template>
  <div :class="{ wide }">
    <div class="place">
      <h2>{{ moving.placeText(preview) }}</h2>
      <p v-if="preview.refusal" class="banner tone-danger">
        <Ban /><span
          ><b>{{ t('refused') }}.</b> {{ faultText(preview.refusal) }}</span
        >
      </p>
      <template v-else>
        <div class="times">
          <p>{{ timesText({ start: first.start, end: preview.placed.at(-1)!.end }, format) }}</p>
          <p class="muted">{{ isAlone ? runText(first, format) : workText(preview.placed, format) }}</p>
        </div>
        <p class="muted">{{ preview.isStill ? t(isAlone ? 'stays' : 'groupStays') : setupText(first, format) }}</p>
        <div class="notes"><FloorNotes :floor="preview.result!" :operation="first" /></div>
      </template>
    </div>
    <table v-if="effects.length > 0">
      <tbody>
        <tr v-for="{ label, value, change, tone } in effects" :key="label">
          <th scope="row" class="muted">{{ label }}</th>
          <td>{{ value }}</td>
          <td>
            <span class="badge" :class="tone">{{ change }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="elsewhere.length > 0" class="elsewhere">
      <p v-for="(line, index) in elsewhere" :key="index" :class="{ muted: index > 0 }">{{ line }}</p>
    </div>
    <p v-if="moving.held?.by === 'keyboard'" class="keys muted">{{ t('keysToDrop') }}</p>
    <p v-else-if="!preview.refusal" class="keys muted">{{ t('letGo') }}</p>
  </div>
</template>

<style scoped>
h2 {
  font-size: 13px;
}

.banner {
  margin: 4px 0;
}

table {
  width: 100%;
  margin-top: 6px;
  padding-top: 4px;
  white-space: nowrap;
  border-top: 1px solid var(--border);
}

th {
  padding: 0;
  font-weight: 400;
  text-align: left;
}

td {
  padding: 0 0 0 12px;
  text-align: right;
}

.keys {
  margin-top: 4px;
  font-size: 11px;
}

.wide {
  display: grid;
  grid-template: 68px 17px / minmax(0, 1fr) 310px minmax(0, 0.9fr);
  gap: 0 18px;
  font-size: 12px;
  line-height: 17px;
}

.wide :deep(:is(h2, p, span)) {
  overflow: hidden;
  line-height: 17px;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.wide :is(.times, .notes) {
  display: flex;
  gap: 10px;
}

/* One note that can be read is better than two that are cut short. */
.wide .notes {
  flex-wrap: wrap;
  height: 17px;
  overflow: hidden;
}

.wide table {
  grid-area: 1 / 2 / 3;
  align-self: start;
  margin: 0;
  padding: 0;
  border: 0;
  border-collapse: collapse;
}

.wide .badge {
  display: flex;
  width: fit-content;
  height: 16px;
  margin-left: auto;
}

.wide .elsewhere {
  grid-area: 1 / 3 / 3;
}

.wide .elsewhere > p:only-child {
  white-space: normal;
}

.wide .keys {
  grid-area: 2 / 1;
  margin: 0;
}
</style>
