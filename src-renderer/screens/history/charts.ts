import { HOUR } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { onTimeShare } from '@domain/history/totals.ts'
import { BarChart, LineChart } from 'echarts/charts'
import { GridComponent, TooltipComponent } from 'echarts/components'
import { use, type EChartsCoreOption } from 'echarts/core'
import type { ChartTheme } from '../../widgets/gantt/frame/use-chart.ts'
import { dayLabels, hoursText, NOTHING, shareText, type Day } from './figures.ts'
import { t } from './texts.ts'

use([BarChart, LineChart, GridComponent, TooltipComponent])

const SIDES = { left: 50, right: 16, outerBoundsMode: 'none' }
const BAR = { type: 'bar', barMaxWidth: 28, barCategoryGap: '25%', emphasis: { disabled: true } }
/** Beyond so many days, bars are too thin for stripes and points run together. */
const ROOMY_DAYS = 35

/** The share on time, above the orders that each day left overdue: a day that finishes only easy orders looks good. */
export function onTimeOption(days: readonly Day[], theme: ChartTheme, format: Format): EChartsCoreOption {
  const points = days.map(({ recorded }) => ({
    value: recorded && onTimeShare(recorded.finished),
    itemStyle: { color: recorded?.finished.assumed ? theme.surface : theme.good, borderColor: theme.good, opacity: 1 },
  }))
  const mostOverdue = Math.max(1, ...days.map(({ overdue }) => overdue))
  const linesOf = ({ recorded, overdue }: Day): string[] => {
    const { onTime = 0, dated = 0, assumed = 0 } = recorded?.finished ?? {}
    const share = `${shareText(onTime / dated, format)} (${t('someOf', { some: onTime, all: dated })})`
    return [
      recorded ? `${t('onTime')}: ${dated > 0 ? share : NOTHING}` : t('noRecord'),
      ...(assumed > 0 ? [`${t('assumedEnds')}: ${assumed}`] : []),
      `${t('overdue')}: ${overdue}`,
    ]
  }
  const axis = dayAxis(days, theme, format)
  return {
    ...frame(days, theme, format, linesOf),
    axisPointer: { link: [{ xAxisIndex: 'all' }] },
    grid: [
      { ...SIDES, top: 14, bottom: 78 },
      { ...SIDES, height: 34, bottom: 26 },
    ],
    xAxis: [
      { ...axis, axisLabel: { show: false } },
      { ...axis, gridIndex: 1 },
    ],
    yAxis: [
      { ...valueAxis(theme, format.percent), min: 0, max: 1, interval: 0.25 },
      { ...valueAxis(theme, format.number), gridIndex: 1, min: 0, max: mostOverdue, interval: mostOverdue },
    ],
    series: [
      {
        type: 'line',
        data: points,
        symbol: 'circle',
        symbolSize: days.length > ROOMY_DAYS ? 4 : 7,
        showAllSymbol: true,
        itemStyle: { borderWidth: days.length > ROOMY_DAYS ? 1 : 1.5 },
        lineStyle: { color: theme.good, width: 1.5 },
        emphasis: { disabled: true },
      },
      { ...BAR, xAxisIndex: 1, yAxisIndex: 1, data: days.map(({ overdue }) => overdue), color: theme.danger },
    ],
  }
}

/** The record as bars, with what was assumed paler and striped, and the plan as a mark across each. */
export function hoursOption(
  days: readonly Day[],
  figure: 'setup' | 'work',
  width: number,
  theme: ChartTheme,
  format: Format,
): EChartsCoreOption {
  const linesOf = ({ planned, recorded }: Day): string[] => [
    `${t('planned')}: ${planned ? hoursText(planned[figure], format) : NOTHING}`,
    ...(recorded
      ? (['reported', 'assumed'] as const).map((part) => `${t(part)}: ${hoursText(recorded[figure][part], format)}`)
      : [t('noRecord')]),
  ]
  const isRoomy = days.length <= ROOMY_DAYS
  const bars = (part: 'reported' | 'assumed'): object => ({
    ...BAR,
    // Thin bars with gaps between would look pale, like assumed ones.
    ...(!isRoomy && { barCategoryGap: 0 }),
    stack: 'recorded',
    color: theme.accent,
    data: days.map(({ recorded }) => recorded && recorded[figure][part] / HOUR),
  })
  const stripes = { color: theme.surface, dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: -Math.PI / 4 }
  return {
    ...frame(days, theme, format, linesOf),
    grid: { ...SIDES, top: 14, bottom: 26 },
    xAxis: dayAxis(days, theme, format),
    yAxis: { ...valueAxis(theme, (hours) => `${format.number(hours)} h`), splitNumber: 4 },
    series: [
      bars('reported'),
      { ...bars('assumed'), itemStyle: { opacity: 0.45, ...(isRoomy && { decal: stripes }) } },
      {
        type: 'line',
        data: days.map(({ planned }) => planned && planned[figure] / HOUR),
        color: theme.text,
        symbol: 'rect',
        symbolSize: [
          Math.max(2, Math.min(36, (0.9 * (width - SIDES.left - SIDES.right)) / days.length)),
          isRoomy ? 3.5 : 2,
        ],
        showAllSymbol: true,
        itemStyle: { borderColor: theme.surface, borderWidth: isRoomy ? 1 : 0 },
        lineStyle: { width: 0 },
        emphasis: { disabled: true, scale: false },
      },
    ],
  }
}

function frame(days: readonly Day[], theme: ChartTheme, format: Format, linesOf: (day: Day) => string[]): object {
  const labels = dayLabels(days, format)
  // An element, since a text would be taken for HTML.
  const formatter = ([{ dataIndex }]: { dataIndex: number }[]): HTMLElement => {
    const day = days[dataIndex]
    const heading = labels[dataIndex] + (day.isClosed ? '' : ` · ${t('notClosed')}`)
    const tip = document.createElement('div')
    tip.append(Object.assign(document.createElement('b'), { textContent: heading }))
    for (const textContent of linesOf(day)) tip.append(Object.assign(document.createElement('p'), { textContent }))
    return tip
  }
  return {
    textStyle: { fontFamily: theme.font },
    tooltip: {
      trigger: 'axis',
      confine: true,
      backgroundColor: theme.surface,
      borderColor: theme.border,
      textStyle: { color: theme.text, fontSize: 12 },
      formatter,
    },
  }
}

function dayAxis(days: readonly Day[], theme: ChartTheme, { locale, timeZone }: Format): object {
  const short = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', timeZone })
  return {
    type: 'category',
    data: days.map(({ start }) => short.format(start * 1000)),
    axisLine: { lineStyle: { color: theme['border-strong'] } },
    axisTick: { show: false },
    axisLabel: { color: theme['text-muted'], fontSize: 11, hideOverlap: true },
  }
}

function valueAxis(theme: ChartTheme, write: (value: number) => string): object {
  return {
    axisLabel: { color: theme['text-muted'], fontSize: 11, formatter: (value: number) => write(value) },
    splitLine: { lineStyle: { color: theme.border } },
  }
}
