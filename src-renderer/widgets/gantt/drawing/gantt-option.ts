import { CustomChart } from 'echarts/charts'
import { format, use, type EChartsCoreOption } from 'echarts/core'
import { FAINT_FILLS } from '../colours/palette.ts'
import type { ChartTheme } from '../frame/use-chart.ts'
import { LABEL_SIZE, type Label, type Measure } from './labels.ts'
import {
  dashesOf,
  dotted,
  edged,
  elementOf,
  filled,
  hatchOf,
  layer,
  pointing,
  rippled,
  stamped,
  written,
  type Detail,
  type Paint,
  type Style,
} from './layers.ts'
import { MARKS } from './marks.ts'
import type { Rules } from './rules.ts'
import type { Bars, Scene } from './shapes.ts'

use([CustomChart])

const FADED = 0.2
const EDGE = 'rgba(118, 127, 145, 0.6)'
/** Corners and edges are the dearest part of a bar, so a crowded chart has edges only where a bar would vanish. */
const CROWD = 150
const FINE: Detail = { rounded: 10, edged: 2 }
const COARSE: Detail = { rounded: Infinity, edged: 4 }
/** Among more set-ups than this, the gap that a hairline leaves tells as much as drawing it. */
const MOST_HAIRLINES = 600
const WIDTHS_KEPT = 50_000

export function ganttOption(scene: Scene, rules: Rules, theme: ChartTheme): EChartsCoreOption {
  const runs = [...scene.faded.runs.values(), ...scene.strong.runs.values()]
  const detail = runs.reduce((count, boxes) => count + boxes.length, 0) > CROWD ? COARSE : FINE
  const layers = [
    layer({ fill: theme['off-shift'] }, filled(scene.pauses)),
    layer({ fill: theme.danger, opacity: 0.12 }, filled(scene.stops)),
    layer({ fill: theme.border, opacity: 0.7 }, filled(rules.faint)),
    layer({ fill: theme['border-strong'] }, filled(rules.strong)),
    ...barLayers(scene.faded, FADED, detail, theme),
    ...barLayers(scene.strong, 1, detail, theme),
    // Over the bars, since a tool stays on its machine through a fold.
    layer({ fill: dashesOf(theme['text-muted']), opacity: 0.7 }, filled(rules.folds)),
    ...(scene.later.length > 0 ? [layer({ fill: theme.danger }, pointing(scene.later, 1))] : []),
    ...(scene.earlier.length > 0 ? [layer({ fill: theme.good }, pointing(scene.earlier, -1))] : []),
    ...textLayers(scene.faded.labels, 0.6, theme, theme['text-muted']),
    ...textLayers([...scene.notes, ...scene.strong.labels], 1, theme),
  ]
  const renderItem = (): object => elementOf(layers)
  return { series: [{ type: 'custom', coordinateSystem: 'none', silent: true, data: [0], renderItem }] }
}

function barLayers(bars: Bars, opacity: number, detail: Detail, theme: ChartTheme): Paint[] {
  const { waits, washes, washingSetups } = bars
  const lists = [bars.setups, bars.slivers, bars.links, waits, washes, washingSetups]
  if (bars.runs.size === 0 && lists.every((boxes) => boxes.length === 0)) return []
  const slivers = bars.slivers.length > MOST_HAIRLINES ? bars.slivers.filter(({ width }) => width > 1) : bars.slivers
  const outlined = [...bars.runs].filter(([fill]) => detail === FINE || FAINT_FILLS.has(fill))
  const line = (stroke: string): Style => ({ stroke, opacity })
  return [
    layer({ fill: theme['text-muted'], opacity: opacity * 0.6 }, filled(bars.links)),
    ...(waits.length > 0
      ? [layer({ fill: theme['warning-soft'], opacity }, filled(waits)), layer(line(theme.warning), dotted(waits))]
      : []),
    ...(washes.length + washingSetups.length > 0
      ? [
          layer({ fill: theme['accent-soft'], opacity }, filled(washes)),
          layer({ fill: hatchOf(theme.accent, theme['accent-soft']), opacity }, filled(washingSetups)),
          layer(line(theme.accent), rippled(washes)),
          layer(line(theme.accent), edged([...washes, ...washingSetups], { rounded: Infinity, edged: 1 })),
        ]
      : []),
    layer({ fill: hatchOf(theme['text-muted'], theme.surface), opacity }, filled(bars.setups)),
    layer({ fill: theme['border-strong'], opacity }, filled(slivers)),
    layer(line(theme['border-strong']), edged(bars.setups, { rounded: Infinity, edged: detail === FINE ? 2 : 12 })),
    ...[...bars.runs].map(([fill, boxes]) => layer({ fill, opacity }, filled(boxes, detail))),
    ...[...bars.stripes].map(([fill, boxes]) => layer({ fill, opacity: opacity * 0.6 }, filled(boxes))),
    ...[...bars.joints].map(([fill, boxes]) => layer({ fill, opacity }, filled(boxes))),
    layer(line(EDGE), (pen) => outlined.forEach(([, boxes]) => edged(boxes, detail)(pen))),
    layer({ fill: theme.danger, opacity }, filled(bars.lateLines)),
    ...[...bars.marks].map(([mark, boxes]) => {
      const [ink, ground] = [theme[MARKS[mark].colour], theme.surface]
      const [fill, edge] = 'isHollow' in MARKS[mark] ? [ground, ink] : [ink, ground]
      return layer({ opacity }, stamped(boxes, MARKS[mark].outline, fill, edge))
    }),
  ]
}

function textLayers(labels: readonly Label[], opacity: number, theme: ChartTheme, colour?: string): Paint[] {
  return [true, false].flatMap((isBold) => {
    const alike = labels.filter((label) => label.isBold === isBold)
    return alike.length > 0 ? [layer({ opacity }, written(alike, fontOf(theme, isBold), colour))] : []
  })
}

function fontOf(theme: ChartTheme, isBold: boolean): string {
  return `${isBold ? 600 : 400} ${LABEL_SIZE}px ${theme.font}`
}

/** Remembers far more widths than ECharts does, as a chart shows the same labels frame after frame. */
export function measureIn(theme: ChartTheme): Measure {
  const remembered = [new Map<string, number>(), new Map<string, number>()]
  return (text, isBold) => {
    const widths = remembered[Number(isBold)]
    if (widths.size > WIDTHS_KEPT) widths.clear()
    if (!widths.has(text)) widths.set(text, format.getTextRect(text, fontOf(theme, isBold)).width)
    return widths.get(text)!
  }
}
