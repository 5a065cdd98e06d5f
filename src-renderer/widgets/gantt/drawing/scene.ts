import type { Interval } from '@domain/calendar/calendar.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { goesOnFrom } from '@domain/schedule/floor/lot-groups.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { addBar, type BarInput } from './bars.ts'
import { barBand, boxOf, lanesShown, laneTop, pixelOf, type Geometry } from './geometry.ts'
import { headThatFits, type Measure } from './labels.ts'
import { emptyScene, type Scene } from './shapes.ts'
import { addWaitsAndWashes } from './waits-and-washes.ts'

export interface SceneInput extends BarInput {
  /** The others are faded. */
  standsOut(operation: Operation): boolean
  /** While a move is tried: how the operations that it shifts on other machines stood before. */
  shifted?: ReadonlyMap<Operation, Operation>
}

export interface Stop {
  from: number
  to: number
  reason: string
}

export function sceneOf(input: SceneInput): Scene {
  const { geometry, floor, pauses, shifted } = input
  const scene = emptyScene()
  const lanes = lanesShown(geometry, floor.timeline.lanes.length)
  let shadedFrom = 0
  for (const lane of lanes) {
    // Lanes that pause together share their boxes, which are drawn sooner than many.
    const isAsAbove = lane > lanes[0] && pauses[lane] === pauses[lane - 1]
    if (isAsAbove) for (const box of scene.pauses.slice(shadedFrom)) box.height += geometry.laneHeight
    else shadedFrom = scene.pauses.length
    addGround(scene, input, lane, isAsAbove ? [] : pauses[lane], stopsOf(floor, lane))
    const operations = floor.timeline.lanes[lane]
    for (let first = 0, next = 1; first < operations.length; first = next++) {
      while (next < operations.length && goesOnFrom(operations[next - 1], operations[next])) next++
      if (operations[next - 1].end < geometry.from) continue
      // What an order waits for is drawn from the end of the one before.
      if (first > 0 && operations[first - 1].end > geometry.to) break
      const lots = operations.slice(first, next)
      const bars = lots.some(input.standsOut) ? scene.strong : scene.faded
      addBar(bars, input, lots)
      for (const operation of lots) {
        addWaitsAndWashes(bars, input, operation)
        if (shifted?.has(operation)) addShift(scene, geometry, operation, shifted.get(operation)!)
      }
    }
  }
  return scene
}

/** An arrow above the bar, from where it began, or else ended, to where it would. */
function addShift(scene: Scene, geometry: Geometry, operation: Operation, before: Operation): void {
  const edge = operation.start === before.start ? (operation.end === before.end ? 'setupStart' : 'end') : 'start'
  const [from, to] = [before, operation].map((one) => pixelOf(geometry, one[edge]))
  const y = barBand(geometry, operation.lane).y - 4
  scene[operation[edge] > before[edge] ? 'later' : 'earlier'].push({ from, to, y })
}

function stopsOf({ workload }: Floor, lane: number): Stop[] {
  return workload.lanes[lane].calendar.downtime.map(({ from, to, reason }) => ({
    from: from!,
    to: to ?? Infinity,
    reason,
  }))
}

/** Shades the times at which a lane does not work, and says why it is stopped. */
export function addGround(
  scene: Scene,
  { geometry, measure, noteColour }: { geometry: Geometry; measure: Measure; noteColour: string },
  lane: number,
  pauses: readonly Interval[],
  stops: readonly Stop[],
): void {
  const y = laneTop(geometry, lane)
  for (const [from, to] of pauses) {
    if (to < geometry.from || from > geometry.to) continue
    const [left, right] = [pixelOf(geometry, from), pixelOf(geometry, to)]
    if (right > left) scene.pauses.push({ x: left, y, width: right - left, height: geometry.laneHeight })
  }
  for (const stop of stops) {
    const box = boxOf(geometry, lane, stop)
    if (box.width > 0) scene.stops.push({ ...box, y, height: geometry.laneHeight })
    const text = headThatFits(stop.reason, box.width - 8, measure)
    const level = box.y + (geometry.hasNoMarks ? box.height / 2 : 3)
    if (text) scene.notes.push({ text, x: box.x + 5, y: level, isBold: false, colour: noteColour })
  }
}
