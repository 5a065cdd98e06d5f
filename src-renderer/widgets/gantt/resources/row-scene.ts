import type { Interval } from '@domain/calendar/calendar.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { Colouring } from '../colours/colouring.ts'
import { addRuns } from '../drawing/bars.ts'
import { lanesShown, onChart, widestOf, type Box, type Geometry } from '../drawing/geometry.ts'
import { headThatFits, NARROWEST_LABELLED, type Label, type Measure } from '../drawing/labels.ts'
import { boxesBetween } from '../drawing/pauses.ts'
import { addGround } from '../drawing/scene.ts'
import { emptyScene, type Scene } from '../drawing/shapes.ts'
import type { ResourceRow, Use } from './rows.ts'

export interface RowSceneInput {
  geometry: Geometry
  rows: readonly ResourceRow[]
  /** Per machine, the pauses to leave out of a block: a setter does not work through them, but a tool stays put. */
  pauses: readonly Interval[][] | null
  colouring: Colouring
  standsOut(operation: Operation): boolean
  measure: Measure
  noteColour: string
}

const PADDING = 3

/** Each use has the colour of its order's bar, and each block the name of its machine. */
export function rowSceneOf(input: RowSceneInput): Scene {
  const { geometry, rows } = input
  const scene = emptyScene()
  for (const index of lanesShown(geometry, rows.length)) {
    const { blocks, offDuty, away } = rows[index]
    addGround(scene, input, index, offDuty, away)
    for (const block of blocks) addBlock(scene, input, index, block)
  }
  return scene
}

function addBlock(scene: Scene, input: RowSceneInput, row: number, block: readonly Use[]): void {
  const { geometry, rows, pauses, colouring, standsOut, measure } = input
  const absent = [...rows[row].offDuty, ...rows[row].away.map(({ from, to }): Interval => [from, to])]
  let home: { box: Box; operation: Operation } | undefined
  for (const { operation, from, to } of block) {
    const breaks = absent.filter(([start, end]) => start < to && end > from)
    const boxes = boxesBetween(geometry, row, pauses?.[operation.lane] ?? [], [from, to], breaks)
    if (boxes.length === 0) continue
    const bars = standsOut(operation) ? scene.strong : scene.faded
    const [first, last] = [boxes[0], boxes.at(-1)!]
    if (last.width > 2) last.width -= 1
    // Across a tool's absence the thread would strike out the reason.
    if (pauses && first !== last)
      bars.links.push({ x: first.x, y: first.y + Math.round(first.height / 2), width: last.x - first.x, height: 1 })
    addRuns(bars, boxes, colouring.entryOf(operation).look)
    const box = widestOf(boxes.map((one) => onChart(geometry, one)))
    // The name goes on the first use that has room for it, or else on the widest.
    const isNamed = home && home.box.width > measure(operation.machine, false) + 2 * PADDING
    if (!isNamed && box.width > (home?.box.width ?? 0)) home = { box, operation }
  }
  if (!home || home.box.width < NARROWEST_LABELLED) return
  const { box, operation } = home
  const text = machineLabel(operation.machine, box.width - PADDING - 1, measure)
  const colour = colouring.entryOf(operation).look.ink
  const label: Label = { text, x: box.x + PADDING, y: box.y + box.height / 2, isBold: false, colour }
  if (text !== '') scene[standsOut(operation) ? 'strong' : 'faded'].labels.push(label)
}

/** "Press 12", else "P12", else "12": machines mostly differ in their numbers. */
function machineLabel(name: string, room: number, measure: Measure): string {
  const [, initial, number] = /^(\p{L}).*?(\d+)$/u.exec(name) ?? []
  if (!number) return headThatFits(name, room, measure)
  return [name, initial + number, number].find((text) => measure(text, false) <= room) ?? ''
}
