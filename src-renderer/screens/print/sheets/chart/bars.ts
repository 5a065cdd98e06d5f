import type { Interval } from '@domain/calendar/calendar.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { across, FONTS, group, INK, LINE, rectangle, text, type Box, type Mark } from '../layout/marks.ts'
import type { Work } from '../work.ts'
import { detailsOf } from './bar-texts.ts'
import type { Callout } from './callouts.ts'
import type { Chart } from './chart.ts'
import { BAND_HEIGHT, drawRun, drawSetup } from './swatches.ts'
import { signsOf, tagOf, type Sign } from './tags.ts'

/** An operation on a chart. */
export interface Bar {
  operation: Operation
  signs: Sign[]
  /** Null when the order's tag fits inside. */
  callout: Callout | null
  draw(height: number): Mark[]
}

type Extent = Pick<Box, 'x' | 'width'>

const PADDING = 1.6
const TOP_PADDING = 2
const ROOMY_PADDING = 3
const LOWEST_NAMED = 11
const THINNEST = 0.6
/** A pause narrower than this would only smudge the bar. */
const NARROWEST_PAUSE = 1.5

/** The height of a bar that holds so many lines of text. */
export function barHeight(lines: number): number {
  return lines * LINE + BAND_HEIGHT + TOP_PADDING
}

export function barOf(chart: Chart, { operation, setup, run }: Work): Bar {
  const { type } = chart.canvas
  const { id } = operation.order
  const [setups, runs] = [extentsOf(chart, setup), extentsOf(chart, run)]
  const home = widest(runs) ?? widest(setups)!
  const signs = signsOf(operation, chart.from, chart.to)
  const tag = tagOf(type, id, signs, false)
  const isInside = runs.length > 0 && tag.width <= home.width - 2 * PADDING

  function draw(height: number): Mark[] {
    const swatch = chart.swatchOf(operation.family)
    const font = { ...FONTS.small, colour: swatch.ink }
    const boxOf = (extent: Extent): Box => ({ ...extent, y: 0, height })
    const lines = Math.max(Math.floor((height - barHeight(0)) / LINE), height >= LOWEST_NAMED ? 1 : 0)
    const top = height >= barHeight(1) ? 1.4 : -0.6
    const label = (extent: Extent): Mark[] => {
      const room = extent.width - 2 * PADDING
      if (lines < 1 || tag.width > room) return []
      const details = extent === home ? detailsOf(chart, operation, room, lines - 1) : []
      const marks = details.map((words, index) => text(words, 0, 8 + (index + 1) * LINE, font))
      const spare = extent.width - Math.max(tag.width, type.widest(details, font))
      return [group(extent.x + Math.min(ROOMY_PADDING, spare / 2), top, [...tag.draw(swatch.ink), ...marks])]
    }
    const pieces = [...setups, ...runs]
    const thread = { stroke: INK.black, weight: 0.6, dashes: [1.5, 1.5] }
    return [
      across(pieces[0].x, pieces.at(-1)!.x, height / 2, thread),
      ...setups.flatMap((extent) => drawSetup(boxOf(extent))),
      ...(setups.length > 0 && lines > 0 ? setupLabel(chart, operation, boxOf(widest(setups)!)) : []),
      ...runs.flatMap((extent) => [...drawRun(boxOf(extent), swatch), ...label(extent)]),
    ]
  }

  const callout = isInside ? null : { tag: tagOf(type, id, signs, true), anchor: home.x + home.width / 2 }
  return { operation, signs, callout, draw }
}

function extentsOf({ xOf }: Chart, intervals: readonly Interval[]): Extent[] {
  const extents: Extent[] = []
  for (const [start, end] of intervals) {
    const last = extents.at(-1)
    if (last && xOf(start) - last.x - last.width < NARROWEST_PAUSE) last.width = Math.max(last.width, xOf(end) - last.x)
    else extents.push({ x: xOf(start), width: Math.max(THINNEST, xOf(end) - xOf(start)) })
  }
  return extents
}

function widest(extents: readonly Extent[]): Extent | undefined {
  return extents.toSorted((one, other) => other.width - one.width)[0]
}

function setupLabel({ canvas: { type, format } }: Chart, { setupSeconds }: Operation, box: Box): Mark[] {
  const words = format.duration(setupSeconds)
  const width = type.width(words, FONTS.small) + PADDING
  if (width > box.width - 2 * PADDING) return []
  const [x, y] = [box.x + box.width / 2, box.height / 2]
  return [
    rectangle({ x: x - width / 2, y: y - LINE / 2, width, height: LINE }, { fill: INK.white }),
    text(words, x, y + 3, FONTS.small, 'middle'),
  ]
}
