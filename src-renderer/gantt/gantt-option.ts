import { CustomChart } from 'echarts/charts'
import { format, use, type EChartsCoreOption } from 'echarts/core'
import type { Box } from './geometry.ts'
import { LABEL_SIZE, type Label, type Measure } from './labels.ts'
import { MARKS } from './marks.ts'
import type { Rules } from './rules.ts'
import type { Bars, Scene } from './scene.ts'
import { BOXES, hatchOf, type BoxesShape } from './shapes.ts'
import type { ChartTheme } from './use-chart.ts'

use([CustomChart])

const FADED = 0.2
const EDGE = 'rgba(118, 127, 145, 0.6)'
const RADIUS = 3
const WIDTHS_KEPT = 50_000

export function ganttOption(scene: Scene, rules: Rules, theme: ChartTheme): EChartsCoreOption {
  const shapes = [
    ...layer(scene.pauses, { fill: theme['off-shift'] }),
    ...layer(rules.faint, { fill: theme.border, opacity: 0.7 }),
    ...layer(rules.strong, { fill: theme['border-strong'] }),
    ...barLayers(scene.faded, FADED, theme),
    ...barLayers(scene.strong, 1, theme),
  ]
  const texts = [
    ...[...scene.notes, ...scene.strong.labels].map((label) => textOf(label, theme)),
    ...scene.faded.labels.map((label) => textOf({ ...label, colour: theme['text-muted'] }, theme, 0.6)),
  ]
  const groups = [shapes, texts].map((children) => ({ type: 'group', children }))
  const renderItem = (): object => ({ type: 'group', children: groups })
  return { series: [{ type: 'custom', coordinateSystem: 'none', silent: true, data: [0], renderItem }] }
}

function barLayers(bars: Bars, opacity: number, theme: ChartTheme): object[] {
  const edges = (boxes: readonly Box[]): Box[] =>
    boxes
      .filter(({ width }) => width >= 6)
      .map(({ x, y, width, height }) => ({ x: x + 0.5, y: y + 0.5, width: width - 1, height: height - 1 }))
  const line = (stroke: string): object => ({ fill: 'none', stroke, lineWidth: 1, opacity })
  return [
    ...layer(bars.links, { fill: theme['text-muted'], opacity: opacity * 0.6 }),
    ...layer(bars.setups, { fill: hatchOf(theme['text-muted'], theme.surface), opacity }),
    ...layer(edges(bars.setups), line(theme['border-strong'])),
    ...[...bars.runs].flatMap(([fill, boxes]) => layer(boxes, { fill, opacity }, { radius: RADIUS })),
    ...[...bars.stripes].flatMap(([fill, boxes]) => layer(boxes, { fill, opacity: opacity * 0.6 })),
    ...layer(edges([...bars.runs.values()].flat()), line(EDGE), { radius: RADIUS }),
    ...layer(bars.lateLines, { fill: theme.danger, opacity }),
    ...[...bars.marks].flatMap(([mark, boxes]) => {
      const { colour, outline } = MARKS[mark]
      const halo = { stroke: theme.surface, lineWidth: 2.5, lineJoin: 'round', strokeFirst: true }
      return layer(boxes, { fill: theme[colour], opacity, ...halo }, { outline })
    }),
  ]
}

function layer(boxes: readonly Box[], style: object, shape: Partial<BoxesShape> = {}): object[] {
  if (boxes.length === 0) return []
  return [{ type: BOXES, shape: { boxes, radius: 0, outline: null, ...shape }, style, emphasisDisabled: true }]
}

/** With no `rich` styles and no formatter, ECharts draws the text as it is, braces and all. */
function textOf({ text, x, y, isBold, colour, isUpright }: Label, theme: ChartTheme, opacity = 1): object {
  const style = { text, fill: colour, font: fontOf(theme, isBold), verticalAlign: 'middle', opacity }
  return { type: 'text', x, y: y + 0.5, rotation: isUpright ? Math.PI / 2 : 0, style, z2: 1, emphasisDisabled: true }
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
