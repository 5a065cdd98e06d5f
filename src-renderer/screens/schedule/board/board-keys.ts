import type { Operation } from '@domain/schedule/operation.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import { nearestOperation } from '../../../widgets/gantt/drawing/geometry.ts'
import { steerByKey, type TimeWindow } from '../../../widgets/gantt/time/time-window.ts'
import { pin } from '../actions.ts'
import { canSplit, split } from '../lots/actions.ts'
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

/** Does what a key means on the chart, and says whether it meant anything. */
export function pressOnBoard({ key, shiftKey }: KeyboardEvent, window: TimeWindow): boolean {
  const board = useBoard()
  const moving = useMoving()
  const { selected } = board
  const step = shiftKey ? undefined : STEPS[key]
  const isConfirm = key === ' ' || key === 'Enter'

  if (moving.held && key === 'Escape') moving.abandon()
  else if (moving.held && isConfirm) void moving.drop()
  else if (moving.held && step) moving.step(...step)
  else if (step) {
    const next = selected
      ? neighbourOf(board.view!.timeline, selected, step)
      : board.operations.find(({ end }) => end > window.shown.value.from)
    if (next) board.reveal(next)
  } else if (selected && key === 'Escape') board.selectedKey = null
  else if (selected && isConfirm) moving.pickUp(selected, 'keyboard')
  else if (selected && key.toLowerCase() === 'p' && board.isEditable && !moving.held) {
    void pin(selected, selected.order.pinnedMachine ? 'none' : 'start')
  } else if (selected && key.toLowerCase() === 's' && canSplit(selected) && !moving.held) void split(selected)
  else {
    const { from, to } = window.shown.value
    const middle = selected ? (selected.start + selected.end) / 2 : NaN
    return steerByKey(window, key, middle > from && middle < to ? middle : undefined)
  }
  return true
}

function neighbourOf({ lanes }: Timeline, from: Operation, [down, along]: [number, number]): Operation | null {
  const own = lanes[from.lane]
  if (down === 0) return own[Math.min(Math.max(own.indexOf(from) + along, 0), own.length - 1)]
  let lane = from.lane + down
  while (lanes[lane]?.length === 0) lane += down
  return nearestOperation(lanes[lane] ?? [], (from.start + from.end) / 2)
}
