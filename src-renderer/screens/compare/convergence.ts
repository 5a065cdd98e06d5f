import { DAY, HOUR, MINUTE, type Seconds } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { TracePoint } from '@domain/schedule/methods.ts'
import { LineChart } from 'echarts/charts'
import { GridComponent, MarkLineComponent } from 'echarts/components'
import { use, type EChartsCoreOption } from 'echarts/core'
import type { ChartTheme } from '../../widgets/gantt/frame/use-chart.ts'
import { t } from './texts.ts'

use([LineChart, GridComponent, MarkLineComponent])

export interface Curve {
  trace: readonly TracePoint[]
  /** How long the method ran, which is where its curve ends. */
  seconds: number
  position: number
}

export interface Convergence {
  curves: readonly Curve[]
  figure: 'makespan' | 'weightedTardiness'
  lowerBound: Seconds | null
}

/** Told apart by their dashes as well as their colours. */
const STROKES = [
  { colour: 'text-muted', dashes: [2, 3] },
  { colour: 'warning', dashes: [7, 3] },
  { colour: 'accent', dashes: [] },
  { colour: 'text', dashes: [9, 3, 2, 3] },
  { colour: 'danger', dashes: [4, 4] },
] as const

export function strokeOf(position: number): (typeof STROKES)[number] {
  return STROKES[position % STROKES.length]
}

const STEPS = [
  1,
  10,
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 5, 10].map((count) => count * HOUR),
  DAY,
]

export function convergenceOption(
  { curves, figure, lowerBound }: Convergence,
  theme: ChartTheme,
  format: Format,
): EChartsCoreOption {
  const longest = Math.max(0.1, ...curves.map(({ seconds }) => seconds))
  // The axis of computing time is logarithmic, so that a search of seconds shows beside one of minutes.
  const soonest = longest < 5 ? 0.01 : 0.1
  const values = [
    ...curves.flatMap(({ trace }) => trace.map((point) => point[figure])),
    ...(lowerBound ? [lowerBound] : []),
  ]
  const [least, most] = [Math.min(...values), Math.max(...values)]
  const range = Math.max(most - least, most / 50)
  const step = STEPS.find((one) => range / one <= 5) ?? Math.ceil(range / (500 * HOUR)) * 100 * HOUR
  const axisLabel = { color: theme['text-muted'], fontSize: 11 }
  const splitLine = { lineStyle: { color: theme.border } }

  return {
    textStyle: { fontFamily: theme.font },
    grid: { left: 12, right: 20, top: 12, bottom: 24, outerBoundsMode: 'same', outerBoundsContain: 'axisLabel' },
    xAxis: {
      type: 'log',
      min: soonest,
      max: longest * 1.15,
      name: t('computingTime'),
      nameLocation: 'middle',
      nameGap: 24,
      nameTextStyle: axisLabel,
      axisLine: { lineStyle: { color: theme['border-strong'] } },
      axisLabel: { ...axisLabel, showMaxLabel: false, formatter: (seconds: number) => `${format.number(seconds)} s` },
      axisTick: { show: false },
      splitLine: { ...splitLine, showMaxLine: false },
    },
    yAxis: {
      min: Math.max(0, Math.floor((least - range / 8) / step) * step),
      max: (Math.floor(most / step) + 1) * step,
      interval: step,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...axisLabel, formatter: (seconds: number) => format.duration(seconds) },
      splitLine,
    },
    series: curves.map(({ trace, seconds, position }, index) => {
      const { colour, dashes } = strokeOf(position)
      const points = trace.map((point) => [Math.max(soonest, point.seconds), point[figure]])
      const [foundAt, best] = points.at(-1)!
      const ending = { value: [Math.max(foundAt, seconds), best], symbol: 'circle', symbolSize: 8 }
      return {
        type: 'line',
        step: 'end',
        silent: true,
        symbol: 'none',
        showAllSymbol: true,
        // The result is carried on to the right edge, so that a method which takes no time has a line too.
        data: [...points, ending, [longest * 1.15, best]],
        itemStyle: { color: theme[colour] },
        lineStyle: { width: 2, type: dashes.length > 0 ? dashes : 'solid' },
        markLine: index === 0 && lowerBound ? boundLine(lowerBound, theme, format) : undefined,
      }
    }),
  }
}

function boundLine(lowerBound: Seconds, theme: ChartTheme, format: Format): object {
  const formatter = (): string => t('lowerBound', { time: format.duration(lowerBound) })
  return {
    symbol: 'none',
    data: [{ yAxis: lowerBound }],
    lineStyle: { color: theme.good, type: 'solid', width: 1 },
    label: { position: 'insideStartBottom', color: theme.good, fontSize: 11, formatter },
  }
}
