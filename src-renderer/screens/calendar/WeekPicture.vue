<script setup lang="ts">
import { DAY, HOUR, startOfDay, toWall, type WallTime } from '@domain/calendar/time.ts'
import { distinctNames, sameName } from '@domain/shop/names.ts'
import { ChevronLeft, ChevronRight, Plus } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDraft } from '../../app/stores/draft.ts'
import IconButton from '../../widgets/controls/IconButton.vue'
import { clockText } from '../../widgets/grid/list/cell-text.ts'
import { t } from './texts.ts'
import { weekDays } from './week-days.ts'

const HOURS = [0, 3, 6, 9, 12, 15, 18, 21]
const WEEK = 7 * DAY

const emit = defineEmits<{ add: [machine: string, date: WallTime] }>()
/** The machine whose week is shown; blank for the shop's. */
const picked = defineModel<string>({ required: true })
const drafts = useDraft()
const appearance = useAppearance()
const shop = computed(() => drafts.draft.shop)

/** Those whose week may differ from the shop's, and the one on show even if it no longer does. */
const machines = computed(() => {
  const { shifts, downtime, machines: all } = shop.value
  const apart = all.flatMap(({ name, ownShiftsOnly }) => (ownShiftsOnly || name === picked.value ? name : []))
  return distinctNames([...[...shifts, ...downtime].map((row) => row.machine), ...apart])
})
const whose = computed({
  get: () => machines.value.find((name) => sameName(name, picked.value)) ?? '',
  set: (name) => (picked.value = name),
})
const machine = computed(() => shop.value.machines.find(({ name }) => name !== '' && sameName(name, whose.value)))
const ownShiftsOnly = computed({
  get: () => machine.value!.ownShiftsOnly,
  set: (isTicked) => void drafts.editList('machines', [{ ...machine.value!, ownShiftsOnly: isTicked }]),
})

const planDay = computed(() => startOfDay(toWall(drafts.draft.plan.start, shop.value.timeZone)))
/** Counted from the plan's first. A date that is entered brings up its own. */
const week = ref(0)
watch(
  () => new Set([...shop.value.shifts, ...shop.value.setters].flatMap(({ date }) => date ?? [])),
  (dates, before) => {
    const entered = [...dates].find((date) => !before.has(date))
    if (entered !== undefined) week.value = Math.floor((entered - planDay.value) / WEEK)
  },
)

const hasSetters = computed(() => shop.value.setters.length > 0)
const days = computed(() => weekDays(shop.value, whose.value, planDay.value + week.value * WEEK, appearance.format))
const total = computed(() => days.value.reduce((sum, day) => sum + day.seconds, 0))
const title = computed(() => (week.value === 0 ? t('week') : t('weekFrom', { day: days.value[0].name })))
</script>

<template>
  <section class="card week" :class="{ 'with-head-counts': hasSetters }" :aria-label="title">
    <div class="row heading">
      <div class="turn">
        <IconButton :icon="ChevronLeft" :label="t('weekBefore')" @click="week--" />
        <IconButton :icon="ChevronRight" :label="t('weekAfter')" @click="week++" />
      </div>
      <h2>{{ title }}</h2>
      <p class="grow muted">{{ t('workingTime', { time: appearance.format.duration(total) }) }}</p>
      <span class="key working" />{{ t('working') }} <span class="key stopped" />{{ t('stopped') }}
      <template v-if="hasSetters"><span class="key crew" />{{ t('setters') }}</template>
      <select v-if="machines.length > 0" v-model="whose" class="input" :aria-label="t('weekOf')">
        <option value="">{{ t('wholeShop') }}</option>
        <option v-for="name in machines" :key="name" :value="name">{{ name }}</option>
      </select>
      <label v-if="machine" class="row" :title="t('ownShiftsOnlyHint')">
        <input v-model="ownShiftsOnly" type="checkbox" />{{ t('ownShiftsOnly') }}
      </label>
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
        <button
          v-if="day.isFree"
          type="button"
          class="link add"
          :aria-label="t('addShiftOn', { day: day.name })"
          @click="emit('add', whose, day.date)"
        >
          <Plus />{{ t('addShift') }}
        </button>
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

.turn {
  display: flex;
  margin-inline: -8px -4px;
}

.add {
  position: absolute;
  inset-block: 0;
  left: 50%;
  display: flex;
  align-items: center;
  gap: 3px;
  padding: 0 6px;
  font-size: 11px;
  background: var(--surface-muted);
  translate: -50%;
}

.add .lucide {
  width: 12px;
  height: 12px;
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
