<script setup lang="ts">
import type { Objective } from '@scheduling/problem.ts'
import { computed, ref, useTemplateRef } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import { kpiText } from '../../widgets/gantt/kpi-texts.ts'
import { useChart, useChartTheme } from '../../widgets/gantt/frame/use-chart.ts'
import { useSize } from '../../widgets/gantt/frame/use-size.ts'
import { convergenceOption, strokeOf, type Convergence } from './convergence.ts'
import type { Entry } from './entry.ts'
import { t } from './texts.ts'

const { entries, objective } = defineProps<{ entries: readonly Entry[]; objective: Objective }>()
const appearance = useAppearance()
const theme = useChartTheme()
const canvas = useTemplateRef('canvas')
const chosen = ref<Convergence['figure']>('makespan')
const figure = computed(() => (objective === 'tardiness' ? chosen.value : 'makespan'))
const figures = computed(() => [
  { value: 'makespan' as const, label: kpiText('makespan') },
  { value: 'weightedTardiness' as const, label: kpiText('lateness') },
])

const traced = computed(() => entries.filter(({ view }) => view.schedule.trace.length > 0))

/** The best bound of any of them holds for all only if they solved the very same problem; the least always does. */
const lowerBound = computed(() => {
  const schedules = traced.value.map(({ view }) => view.schedule)
  const bounds = schedules.map((schedule) => schedule.lowerBound)
  const problems = new Set(traced.value.map(({ view }) => `${view.schedule.inputKey} ${view.kpis.unplanned}`))
  return problems.size === 1 ? Math.max(...bounds) : Math.min(...bounds)
})

const description = computed(() =>
  t('convergenceOf', { figure: kpiText(figure.value === 'makespan' ? 'makespan' : 'weightedLateness') }),
)

useChart(
  canvas,
  useSize(canvas),
  () => {
    if (traced.value.length === 0) return {}
    const curves = traced.value.map(({ view, position }) => ({ ...view.schedule, position }))
    const shown = { curves, figure: figure.value, lowerBound: figure.value === 'makespan' ? lowerBound.value : null }
    return convergenceOption(shown, theme.value, appearance.format)
  },
  { notMerge: true },
)
</script>

<template>
  <section v-show="traced.length > 0" class="card" :aria-label="t('convergence')">
    <div class="heading row">
      <h2 class="grow ellipsis">{{ t('convergence') }}</h2>
      <SegmentedControl v-if="objective === 'tardiness'" v-model="chosen" :label="t('figures')" :options="figures" />
    </div>
    <p class="about muted">
      {{ description }} {{ objective === 'tardiness' && figure === 'makespan' ? t('mayRise') : '' }}
    </p>
    <div class="frame grow"><div ref="canvas" class="canvas" role="img" :aria-label="description" /></div>
    <ul>
      <li v-for="{ title, position } in traced" :key="position">
        <svg width="24" height="4" aria-hidden="true">
          <path
            d="M0 2H24"
            stroke-width="2"
            :stroke="`var(--${strokeOf(position).colour})`"
            :stroke-dasharray="strokeOf(position).dashes.join(' ')"
          />
        </svg>
        <span>{{ title }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex: 2 1 340px;
  flex-direction: column;
  min-width: 0;
  min-height: 260px;
}

.heading {
  min-height: 34px;
  padding: 4px 6px 0 12px;
}

.about {
  padding: 0 12px;
  font-size: 11.5px;
}

.frame {
  position: relative;
}

.canvas {
  position: absolute;
  inset: 0;
  overflow: hidden;
}

ul {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
  justify-content: center;
  margin: 0;
  padding: 0 12px 8px;
  font-size: 12px;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
  overflow-wrap: anywhere;
}

svg {
  flex: none;
}
</style>
