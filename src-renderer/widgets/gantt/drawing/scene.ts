import type { Interval } from '@domain/calendar/calendar.ts'
import type { Instant } from '@domain/calendar/time.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import type { Lane } from '@domain/workload/lane.ts'
import type { LookOf } from './family-looks.ts'
import { barBand, boxOf, laneTop, xOf, type Box, type Geometry } from './geometry.ts'
import { barLabels, headThatFits, NARROWEST_LABELLED, type Label, type Measure } from './labels.ts'
import { MARK_SIZE, type Mark } from './marks.ts'
import { piecesBetween } from './pauses.ts'

export interface SceneInput {
  geometry: Geometry
  lanes: readonly Lane[]
  timeline: Timeline
  pauses: readonly Interval[][]
  lookOf: LookOf
  marksOf(operation: Operation): Mark[]
  /** The others are faded. */
  standsOut(operation: Operation): boolean
  measure: Measure
  noteColour: string
}

/** The bars of one strength, sorted by paint, so that thousands are drawn in a few layers. */
export interface Bars {
  runs: Map<string, Box[]>
  stripes: Map<string, Box[]>
  setups: Box[]
  /** Set-ups too narrow for hatching to show. */
  slivers: Box[]
  /** The thread that joins the pieces of a paused order. */
  links: Box[]
  lateLines: Box[]
  marks: Map<Mark, Box[]>
  labels: Label[]
}

/** All that is on screen, in pixels. */
export interface Scene {
  pauses: Box[]
  /** Downtime, and its reasons. */
  stops: Box[]
  notes: Label[]
  faded: Bars
  strong: Bars
}

/** Boxes are cut this far outside the chart, which hides their cut ends. */
const OVERHANG = 6
/** On narrower bars, stripes and triangles would only be noise: the line under a late one is mark enough. */
const NARROWEST_ADORNED = 8
const NARROWEST_HATCHED = 4

export function sceneOf(input: SceneInput): Scene {
  const { geometry, timeline } = input
  const scene: Scene = { pauses: [], stops: [], notes: [], faded: noBars(), strong: noBars() }
  const first = Math.max(0, Math.floor(geometry.scrollTop / geometry.laneHeight))
  for (let lane = first; lane < timeline.lanes.length && laneTop(geometry, lane) < geometry.height; lane++) {
    addPauses(scene, input, lane)
    for (const operation of timeline.lanes[lane]) {
      if (operation.end < geometry.from || operation.setupStart > geometry.to) continue
      addOperation(input.standsOut(operation) ? scene.strong : scene.faded, input, operation)
    }
  }
  return scene
}

function noBars(): Bars {
  return {
    runs: new Map(),
    stripes: new Map(),
    setups: [],
    slivers: [],
    links: [],
    lateLines: [],
    marks: new Map(),
    labels: [],
  }
}

function addPauses(scene: Scene, { geometry, lanes, pauses, measure, noteColour }: SceneInput, lane: number): void {
  const y = laneTop(geometry, lane)
  for (const [from, to] of pauses[lane]) {
    if (to < geometry.from || from > geometry.to) continue
    const [left, right] = [pixelOf(geometry, from), pixelOf(geometry, to)]
    if (right > left) scene.pauses.push({ x: left, y, width: right - left, height: geometry.laneHeight })
  }
  for (const { from, to, reason } of lanes[lane].calendar.downtime) {
    const box = boxOf(geometry, lane, { from: from!, to: to ?? Infinity })
    if (box.width > 0) scene.stops.push({ ...box, y, height: geometry.laneHeight })
    const text = headThatFits(reason, box.width - 8, measure)
    if (text) scene.notes.push({ text, x: box.x + 5, y: box.y + 3, isBold: false, colour: noteColour })
  }
}

function addOperation(bars: Bars, input: SceneInput, operation: Operation): void {
  const { geometry, pauses, lookOf, measure } = input
  const { y, height } = barBand(geometry, operation.lane)
  const secondsPerPixel = (geometry.to - geometry.from) / geometry.width
  const boxesOf = (from: Instant, to: Instant): Box[] => {
    if (to < geometry.from || from > geometry.to) return []
    const margin = OVERHANG * secondsPerPixel
    const [start, end] = [Math.max(from, geometry.from - margin), Math.min(to, geometry.to + margin)]
    return piecesBetween(pauses[operation.lane], start, end, 2 * secondsPerPixel).map((piece) => {
      const x = pixelOf(geometry, piece[0])
      return { x, y, width: Math.max(1, pixelOf(geometry, piece[1]) - x), height }
    })
  }

  const setups = operation.setupSeconds > 0 ? boxesOf(operation.setupStart, operation.setupEnd) : []
  const inset = Math.min(5, Math.floor(height * 0.14))
  for (const { x, width } of setups) {
    const list = width < NARROWEST_HATCHED ? bars.slivers : bars.setups
    list.push({ x, y: y + inset, width, height: height - 2 * inset })
  }

  const runs = boxesOf(operation.start, operation.end)
  const last = runs.at(-1)
  // A gap keeps two orders of one family apart.
  if (last && last.width > 2) last.width -= 1
  const { fill, ink, stripe } = lookOf(operation.family)
  for (const box of runs) {
    listIn(bars.runs, fill).push(box)
    if (stripe !== 'none' && box.width >= NARROWEST_ADORNED)
      listIn(bars.stripes, ink).push({ ...box, y: stripe === 'top' ? y : y + height - inset, height: inset })
    if (operation.lateness > 0) extend(bars.lateLines, { x: box.x, y: y + height + 1, width: box.width, height: 2 })
  }

  const [left, right] = [pixelOf(geometry, operation.setupStart), pixelOf(geometry, operation.end)]
  if (operation.end - operation.setupStart > operation.setupSeconds + operation.runSeconds) {
    bars.links.push({ x: left, y: y + Math.round(height / 2), width: Math.max(0, right - left - 1), height: 1 })
  }
  if (!last) return

  const pieces = runs.map((box) => onChart(geometry, box))
  const widest = pieces.reduce((wide, box) => (box.width > wide.width ? box : wide))
  for (const piece of pieces) {
    const labels = piece.width >= NARROWEST_LABELLED ? barLabels(operation, piece, ink, measure) : []
    // The other pieces of a paused order repeat its ID if they can hold all of it.
    if (piece === widest || labels[0]?.text === operation.order.id) bars.labels.push(...labels)
  }
  const marks = input.marksOf(operation)
  addMarks(bars, widest.width < NARROWEST_ADORNED ? marks.filter((mark) => mark !== 'late') : marks, widest)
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

function onChart({ width }: Geometry, box: Box): Box {
  const x = Math.max(0, box.x)
  return { ...box, x, width: Math.min(width, box.x + box.width) - x }
}

function pixelOf(geometry: Geometry, instant: Instant): number {
  return Math.round(Math.min(Math.max(xOf(geometry, instant), -OVERHANG), geometry.width + OVERHANG))
}

function listIn<Key>(lists: Map<Key, Box[]>, key: Key): Box[] {
  let list = lists.get(key)
  if (!list) lists.set(key, (list = []))
  return list
}
