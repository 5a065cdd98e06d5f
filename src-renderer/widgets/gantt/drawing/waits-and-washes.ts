import type { Interval } from '@domain/calendar/calendar.ts'
import { asDrawn, waitsOf } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { floorText, waitLabels } from '../floor-texts.ts'
import type { BarInput } from './bars.ts'
import { insetOf, onChart, widestOf, type Box } from './geometry.ts'
import { centredLabel } from './labels.ts'
import { boxesBetween } from './pauses.ts'
import type { Bars } from './shapes.ts'

/** Nothing that there is to say fits a box that is smaller either way. */
const ROOM = { across: 14, along: 26 }

export function addWaitsAndWashes(bars: Bars, input: BarInput, operation: Operation): void {
  const { geometry, floor, pauses, measure } = input
  const { lane, washes } = operation
  const waits = waitsOf(floor, operation)
  if (waits.length + washes.length === 0) return
  const boxesOf = (span: Interval): Box[] => boxesBetween(geometry, lane, pauses[lane], span)
  const name = (boxes: Box[], wordings: () => string[], colour: string): void => {
    const home = boxes.length > 0 && widestOf(boxes.map((box) => onChart(geometry, box)))
    if (home && home.width >= ROOM.across && Math.max(home.width, home.height) >= ROOM.along)
      bars.labels.push(...centredLabel(wordings(), home, colour, measure))
  }

  for (const { wait, spans } of asDrawn(waits)) {
    const boxes = spans.flatMap(boxesOf).map((box) => {
      const inset = insetOf(box.height)
      return { ...box, y: box.y + inset, height: box.height - 2 * inset }
    })
    bars.waits.push(...boxes)
    name(boxes, () => waitLabels(wait, operation), input.waitColour)
  }
  for (const { start, end } of washes) {
    const boxes = boxesOf([start, end])
    bars.washes.push(...boxes)
    name(boxes, () => [floorText('wash')], input.washColour)
  }
}
