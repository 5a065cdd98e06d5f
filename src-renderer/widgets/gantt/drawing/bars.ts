import type { Interval } from '@domain/calendar/calendar.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { breaksIn } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { Colouring } from '../colours/colouring.ts'
import { edgesOf, type BarLook } from '../colours/palette.ts'
import { lotsTag, lotsText } from '../floor-texts.ts'
import { barBand, insetOf, onChart, pixelOf, widestOf, type Box, type Geometry } from './geometry.ts'
import { barLabels, NARROWEST_LABELLED, type Measure } from './labels.ts'
import { MARK_SIZE, type Mark } from './marks.ts'
import { boxesBetween } from './pauses.ts'
import { listIn, type Bars } from './shapes.ts'

export interface BarInput {
  geometry: Geometry
  floor: Floor
  pauses: readonly Interval[][]
  colouring: Colouring
  marksOf(operation: Operation): Mark[]
  measure: Measure
  noteColour: string
  waitColour: string
  washColour: string
}

/** On narrower bars, stripes and triangles would only be noise: the line under a late one is mark enough. */
const NARROWEST_ADORNED = 8
const NARROWEST_WITH_TRIANGLE = MARK_SIZE + 2
const NARROWEST_HATCHED = 4
const THINNEST_STRIPE = 3
const NOTCH = 4

/** An order with its set-up, or several of its lots that go straight on from each other. */
export function addBar(bars: Bars, input: BarInput, lots: readonly Operation[]): void {
  const { geometry, floor, colouring, measure } = input
  const [first, last] = [lots[0], lots.at(-1)!]
  if (first.setupStart > geometry.to) return
  const { y, height } = barBand(geometry, first.lane)
  const breaks = first === last ? breaksIn(floor, first) : lots.flatMap((lot) => breaksIn(floor, lot))
  const boxesOf = (from: number, to: number): Box[] =>
    boxesBetween(geometry, first.lane, input.pauses[first.lane], [from, to], breaks)

  const inset = insetOf(height)
  for (const { x, width } of first.setupSeconds > 0 ? boxesOf(first.setupStart, first.setupEnd) : []) {
    const list = first.isWash ? bars.washingSetups : width < NARROWEST_HATCHED ? bars.slivers : bars.setups
    list.push({ x, y: y + inset, width, height: height - 2 * inset })
  }

  const runs = boxesOf(first.start, last.end)
  const end = runs.at(-1)
  // A gap keeps two orders of one family apart.
  if (end && end.width > 2) end.width -= 1
  // An order is as late as its last lot.
  const { look } = colouring.entryOf(last)
  const { ink } = look
  addRuns(bars, runs, look)

  const worked = lots.reduce((seconds, { runSeconds }) => seconds + runSeconds, first.setupSeconds)
  if (last.end - first.setupStart > worked) {
    const [left, right] = [pixelOf(geometry, first.setupStart), pixelOf(geometry, last.end)]
    bars.links.push({ x: left, y: y + Math.round(height / 2), width: Math.max(0, right - left - 1), height: 1 })
  }
  if (!end) return

  const pieces = runs.map((box) => onChart(geometry, box))
  const widest = widestOf(pieces)
  const orders = first.order.lot && widest.width >= NARROWEST_LABELLED ? lots.map(({ order }) => order) : null
  const lotNames = orders ? [lotsText(orders), lotsTag(orders)] : []
  for (const piece of pieces) {
    const labels = piece.width >= NARROWEST_LABELLED ? barLabels(first, piece, ink, measure, lotNames) : []
    // The other pieces of a paused order repeat its ID if they can hold all of it.
    if (piece === widest || labels[0]?.text === first.order.id) bars.labels.push(...labels)
  }

  for (const lot of lots) {
    const own = lots.length === 1 ? runs : boxesOf(lot.start, lot.end)
    if (own.length === 0) continue
    if (lot.lateness > 0)
      for (const { x, width } of own) extend(bars.lateLines, { x, y: y + height + 1, width, height: 2 })
    const home = own === runs ? widest : widestOf(own.map((box) => onChart(geometry, box)))
    const isAdorned = home.width >= NARROWEST_ADORNED
    if (lot !== first && isAdorned) {
      const notch = { x: own[0].x, width: 1, height: Math.min(NOTCH, inset + 1) }
      listIn(bars.joints, ink).push({ ...notch, y }, { ...notch, y: y + height - notch.height })
    }
    const marks = input.marksOf(lot)
    addMarks(
      bars,
      home.width >= NARROWEST_WITH_TRIANGLE && lot === last ? marks : marks.filter((mark) => mark !== 'late'),
      home,
    )
  }
}

export function addRuns(bars: Bars, boxes: readonly Box[], { fill, ink, stripe }: BarLook): void {
  for (const box of boxes) {
    listIn(bars.runs, fill).push(box)
    if (stripe === 'none' || box.width < NARROWEST_ADORNED) continue
    const height = Math.max(THINNEST_STRIPE, insetOf(box.height))
    for (const edge of edgesOf(stripe))
      listIn(bars.stripes, ink).push({ ...box, y: edge === 'top' ? box.y : box.y + box.height - height, height })
  }
}

/** From the right end of the bar's top edge. A small bar gets smaller ones. */
function addMarks(bars: Bars, marks: readonly Mark[], bar: Box): void {
  const size = Math.floor(Math.max(MARK_SIZE / 2, Math.min(MARK_SIZE, bar.height / 2, bar.width / marks.length)))
  const right = bar.x + Math.max(bar.width - 1, Math.round((bar.width + size * marks.length) / 2))
  marks.forEach((mark, index) => {
    listIn(bars.marks, mark).push({ x: right - size * (index + 1), y: bar.y - 6, width: size, height: size })
  })
}

/** Adds a line, as part of the last one if it goes straight on from it. */
function extend(lines: Box[], line: Box): void {
  const last = lines.at(-1)
  if (last?.y === line.y && line.x <= last.x + last.width + 2) last.width = line.x + line.width - last.x
  else lines.push(line)
}
