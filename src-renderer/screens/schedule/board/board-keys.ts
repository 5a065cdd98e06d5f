import type { Operation } from '@domain/schedule/operation.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import { nearestOperation } from '../../../widgets/gantt/drawing/geometry.ts'
import { steerByKey, type TimeWindow } from '../../../widgets/gantt/time/time-window.ts'
import { canSplit, split } from '../lots/actions.ts'
import { askWhenToPin, canPin, pin } from '../pinning/actions.ts'
import { usePinOffer } from '../pinning/pin-offer.ts'
import { useSelection } from '../selection/selection.ts'
import { pressToSelect, stepTo } from '../selection/selection-keys.ts'
import { useBoard } from './board.ts'
import { useMoving } from './moving.ts'

const STEPS: Record<string, [lanes: number, positions: number]> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
}

const PANS: Record<string, string> = { PageUp: 'ArrowLeft', PageDown: 'ArrowRight' }

/** Does what a key means on the chart, and says whether it meant anything. */
export function pressOnBoard(event: KeyboardEvent, window: TimeWindow): boolean {
  const { key, ctrlKey, metaKey, altKey } = event
  const { selected } = useBoard()
  if (altKey) return false
  if (useMoving().held ? pressWhileMoving(event) : pressAtRest(event, window)) return true
  if (ctrlKey || metaKey) return false
  const { from, to } = window.shown.value
  const middle = selected ? (selected.start + selected.end) / 2 : NaN
  return steerByKey(window, PANS[key] ?? key, middle > from && middle < to ? middle : undefined)
}

function pressWhileMoving({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const moving = useMoving()
  if (ctrlKey || metaKey) return false
  if (key === 'Escape') moving.abandon()
  else if (key === ' ' || key === 'Enter') void moving.drop()
  else if (key in STEPS && !shiftKey) moving.step(...STEPS[key])
  else return false
  return true
}

function pressAtRest(event: KeyboardEvent, window: TimeWindow): boolean {
  const board = useBoard()
  const offer = usePinOffer()
  const { selected } = board
  // With nothing to select from, Shift and an arrow pan.
  if (event.key in STEPS && (selected || !event.shiftKey)) {
    const next = selected
      ? neighbourOf(board.view!.timeline, selected, STEPS[event.key])
      : board.operations.find(({ end }) => end > window.shown.value.from)
    if (next) stepTo(next, event)
  } else if (offer.current && event.key === 'Escape') offer.withdraw()
  else return selected !== null && (pressToSelect(event, selected) || pressToAct(event, selected))
  return true
}

function pressToAct({ key, ctrlKey, metaKey }: KeyboardEvent, selected: Operation): boolean {
  const { operations, isGroup } = useSelection()
  const letter = key.toLowerCase()
  if (ctrlKey || metaKey) return false
  if (key === ' ' || key === 'Enter') void useMoving().pickUpByKeys()
  else if (letter === 'p' && useBoard().isEditable)
    void pin(operations, operations.every(({ order }) => order.pinnedMachine) ? 'none' : 'start')
  else if (letter === 't' && canPin(operations)) void askWhenToPin(operations)
  else if (letter === 's' && !isGroup && canSplit(selected)) void split(selected)
  else return false
  return true
}

function neighbourOf({ lanes }: Timeline, from: Operation, [down, along]: [number, number]): Operation | null {
  const own = lanes[from.lane]
  if (down === 0) return own[Math.min(Math.max(own.indexOf(from) + along, 0), own.length - 1)]
  let lane = from.lane + down
  while (lanes[lane]?.length === 0) lane += down
  return nearestOperation(lanes[lane] ?? [], (from.start + from.end) / 2)
}
