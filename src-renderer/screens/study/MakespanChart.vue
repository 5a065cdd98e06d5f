<script setup lang="ts">
import { METHODS, type Method } from '@domain/schedule/methods.ts'
import type { StudyRow } from '@domain/study.ts'
import { LineChart } from 'echarts/charts'
import { GridComponent, LegendPlainComponent, TooltipComponent } from 'echarts/components'
import { use, type EChartsCoreOption } from 'echarts/core'
import { useTemplateRef } from 'vue'
import { methodTitle } from '../../app/titles.ts'
import { useChart, useChartTheme, type ChartTheme } from '../../widgets/gantt/frame/use-chart.ts'
import { useSize } from '../../widgets/gantt/frame/use-size.ts'
import { fixed } from './figures.ts'
import { t } from './texts.ts'

use([LineChart, GridComponent, LegendPlainComponent, TooltipComponent])

const CROSS = 'path://M3 0h2v3h3v2h-3v3h-2v-3h-3v-2h3z'
const UPSIDE_DOWN_TRIANGLE = 'path://M0 0h8l-4 8z'

/** Told apart by their marks as well as their colours. */
const LOOKS: Record<Method, { colour: keyof ChartTheme; symbol: string }> = {
  lpt: { colour: 'text-muted', symbol: CROSS },
  'lpt-star': { colour: 'text', symbol: 'rect' },
  smc: { colour: 'danger', symbol: UPSIDE_DOWN_TRIANGLE },
  ag: { colour: 'good', symbol: 'triangle' },
  'ag-mv': { colour: 'warning', symbol: 'diamond' },
  optimize: { colour: 'accent', symbol: 'circle' },
}

const { rows } = defineProps<{ rows: StudyRow[] }>()
const canvas = useTemplateRef('canvas')
const theme = useChartTheme()

function chartOption(): EChartsCoreOption {
  const colours = theme.value
  const axisLabel = { color: colours['text-muted'], fontSize: 11 }
  const whole = (value: number): string => fixed(value, 0)
  return {
    textStyle: { fontFamily: colours.font },
    grid: { left: 12, right: 14, top: 10, bottom: 36, outerBoundsMode: 'same', outerBoundsContain: 'axisLabel' },
    legend: { bottom: 6, itemWidth: 20, itemHeight: 9, textStyle: { color: colours.text, fontSize: 12 } },
    tooltip: {
      trigger: 'axis',
      order: 'valueDesc',
      confine: true,
      backgroundColor: colours.surface,
      borderColor: colours.border,
      textStyle: { color: colours.text, fontSize: 12 },
      valueFormatter: whole,
    },
    xAxis: {
      type: 'category',
      data: rows.map(({ instance }) => instance),
      axisLine: { lineStyle: { color: colours['border-strong'] } },
      axisPointer: { label: { formatter: ({ value }: { value: string }) => `${t('instance')} ${value}` } },
      axisLabel,
    },
    yAxis: {
      scale: true,
      minInterval: 1,
      axisLabel: { ...axisLabel, formatter: whole },
      splitLine: { lineStyle: { color: colours.border } },
    },
    series: METHODS.map((method) => ({
      type: 'line',
      name: methodTitle(method),
      data: rows.map(({ makespan }) => makespan[method]),
      symbol: LOOKS[method].symbol,
      symbolSize: 6,
      itemStyle: { color: colours[LOOKS[method].colour] },
      lineStyle: { width: method === 'optimize' ? 2 : 1 },
    })),
  }
}

useChart(canvas, useSize(canvas), chartOption)
</script>

<template>
  <section class="card" :aria-label="t('chart')">
    <h2>{{ t('chart') }}</h2>
    <div class="frame grow"><div ref="canvas" class="canvas" role="img" :aria-label="t('chart')" /></div>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex: 3 1 480px;
  flex-direction: column;
  min-height: 270px;
}

h2 {
  padding: 7px 10px 0;
}

.frame {
  position: relative;
}

.canvas {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
</style>
