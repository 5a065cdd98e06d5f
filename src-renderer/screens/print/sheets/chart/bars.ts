import type { Interval } from '@domain/calendar/calendar.ts'
import { inBars } from '@domain/schedule/floor/lot-groups.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { floorText, lotsTag, waitLabels } from '../../../../widgets/gantt/floor-texts.ts'
import { across, FONTS, group, INK, LINE, polygon, rectangle, text, type Box, type Mark } from '../layout/marks.ts'
import type { Work } from '../work.ts'
import { detailsOf } from './bar-texts.ts'
import type { Callout } from './callouts.ts'
import type { Chart } from './chart.ts'
import { BAND_HEIGHT, drawRun, drawSetup, drawWait, drawWash, drawWashingSetup } from './swatches.ts'
import { signsOf, tagOf, type Sign } from './tags.ts'

/** An operation on a chart, or several lots of one order that go straight on from each other. */
export interface Bar {
  operation: Operation
  signs: Sign[]
  /** What the legend has to explain of it, besides its family and its signs. */
  parts: Part[]
  /** Only a wait of it is on the chart. */
  isIdle: boolean
  /** Null when the order's tag fits inside. */
  callout: Callout | null
  /** More than one line's if its tool has no room beside its ID. */
  leastHeight: number
  draw(height: number): Mark[]
}

export type Part = 'setup' | 'setupAsWash' | 'wash' | 'wait'

type Extent = Pick<Box, 'x' | 'width'>

const PADDING = 1.6
const TOP_PADDING = 2
const ROOMY_PADDING = 3
const TEXT_TOP = 1.4
/** Where one lot ends and the next begins. It stops short of the bar's text. */
const NOTCH = 2.4
const THINNEST = 0.6
/** A pause narrower than this would only smudge the bar. */
const NARROWEST_PAUSE = 1.5

/** The height of a bar that holds so many lines of text. */
export function barHeight(lines: number): number {
  return lines * LINE + BAND_HEIGHT + TOP_PADDING
}

export function barsOf(chart: Chart, work: readonly Work[]): Bar[] {
  return inBars(work, ({ operation }) => operation).map((lots) => barOf(chart, lots))
}

function barOf(chart: Chart, lots: readonly Work[]): Bar {
  const { type } = chart.canvas
  const [{ operation: first, setup }, { operation: last }] = [lots[0], lots.at(-1)!]
  const operation = { ...first, end: last.end }
  const id = [first.order.id, lotsTag(lots.map((lot) => lot.operation.order))].filter(Boolean).join(' · ')
  const setups = extentsOf(chart, setup)
  const runs = extentsOf(
    chart,
    lots.flatMap(({ run }) => run),
  )
  const washes = lots.flatMap((lot) => lot.washes).map((wash) => extentsOf(chart, wash))
  const waits = lots.flatMap((lot) => lot.waits)
  const home = widest(runs) ?? widest(setups)
  const signs = signsOf(
    lots.map((lot) => lot.operation),
    chart.from,
    chart.to,
  )
  const tag = tagOf(type, id, signs, false)
  const tool = chart.namesTools ? first.tool : ''
  const isInside = runs.length > 0 && Math.max(tag.width, type.width(tool, FONTS.small)) <= home!.width - 2 * PADDING
  const widthWithTool = tag.width + (tool === '' ? 0 : ROOMY_PADDING + type.width(tool, FONTS.small))
  const leastHeight = barHeight(isInside && widthWithTool > home!.width - 2 * PADDING ? 2 : 1)

  function draw(height: number): Mark[] {
    const swatch = chart.swatchOf(chart.canvas.colouring.entryOf(operation).look)
    const font = { ...FONTS.small, colour: swatch.ink }
    const boxOf = (extent: Extent): Box => ({ ...extent, y: 0, height })
    const lines = Math.floor((height - barHeight(0)) / LINE)
    const label = (extent: Extent): Mark[] => {
      const room = extent.width - 2 * PADDING
      if (tag.width > room) return []
      const details = extent === home ? detailsOf(chart, operation, room, lines - 1) : []
      const marks = details.map((words, index) => text(words, 0, 8 + (index + 1) * LINE, font))
      const hasToolBeside = tool !== '' && lines === 1 && widthWithTool <= room
      if (hasToolBeside) marks.push(text(tool, tag.width + ROOMY_PADDING, 8, font))
      const spare = extent.width - Math.max(hasToolBeside ? widthWithTool : tag.width, type.widest(details, font))
      return [group(extent.x + Math.min(ROOMY_PADDING, spare / 2), TEXT_TOP, [...tag.draw(swatch.ink), ...marks])]
    }
    const pieces = [...setups, ...runs]
    const thread = { stroke: INK.black, weight: 0.6, dashes: [1.5, 1.5] }
    const named = (extents: Extent[], wordings: string[], lift = 0): Mark[] =>
      extents.length > 0 ? plate(chart, wordings, { ...boxOf(widest(extents)!), y: -lift }) : []
    const joints = lots.slice(1).flatMap(({ run }) => (run.length > 0 ? chart.xOf(run[0][0]) : []))
    return [
      ...(pieces.length > 0 ? [across(pieces[0].x, pieces.at(-1)!.x, height / 2, thread)] : []),
      ...waits.flatMap(({ wait, stretches }) => {
        const extents = extentsOf(chart, stretches)
        const cause = named(extents, waitLabels(wait, first), height > 20 ? 2.5 : 3)
        return [...cause, ...extents.flatMap((extent) => drawWait(boxOf(extent)))]
      }),
      ...setups.flatMap((extent) => (first.isWash ? drawWashingSetup : drawSetup)(boxOf(extent))),
      ...named(setups, [chart.canvas.format.duration(first.setupSeconds)]),
      ...runs.flatMap((extent) => [...drawRun(boxOf(extent), swatch), ...label(extent)]),
      ...joints.map((x) =>
        polygon(
          [
            [x - NOTCH, 0],
            [x + NOTCH, 0],
            [x, NOTCH],
          ],
          { fill: swatch.ink },
        ),
      ),
      ...washes.flatMap((extents) => [
        ...extents.flatMap((extent) => drawWash(boxOf(extent))),
        ...named(extents, [floorText('wash')]),
      ]),
    ]
  }

  const callout =
    isInside || !home ? null : { tag: tagOf(type, id, signs, true, tool), anchor: home.x + home.width / 2 }
  const has: Record<Part, boolean> = {
    setup: setups.length > 0 && !first.isWash,
    setupAsWash: setups.length > 0 && first.isWash,
    wash: washes.length > 0,
    wait: waits.length > 0,
  }
  const parts = (Object.keys(has) as Part[]).filter((part) => has[part])
  return { operation, signs: home ? signs : [], parts, isIdle: !home && !has.wash, callout, leastHeight, draw }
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

/** The first of those wordings that fits, on white in the middle of the box. */
function plate({ canvas: { type } }: Chart, wordings: readonly string[], box: Box): Mark[] {
  const widthOf = (words: string): number => type.width(words, FONTS.small) + PADDING
  const words = wordings.find((one) => widthOf(one) <= box.width - 2 * PADDING)
  if (!words) return []
  const width = widthOf(words)
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  return [
    rectangle({ x: x - width / 2, y: y - LINE / 2, width, height: LINE }, { fill: INK.white }),
    text(words, x, y + 3, FONTS.small, 'middle'),
  ]
}
