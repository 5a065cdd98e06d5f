import type { Operation } from '@domain/schedule/operation.ts'
import { useBoard } from '../board/board.ts'
import { useSelection } from './selection.ts'

/** Goes to an order by an arrow key: with Shift the selection grows to it, and with Ctrl it stays as it is. */
export function stepTo(operation: Operation, event: KeyboardEvent, line?: Operation[]): void {
  const selection = useSelection()
  if (event.shiftKey) selection.extendTo(operation, line)
  else if (event.ctrlKey || event.metaKey) selection.passTo(operation)
  else selection.only(operation)
  useBoard().reveal(operation)
}

/** The other keys that select, on the chart and in the list. Says whether it was one of them. */
export function pressToSelect({ key, ctrlKey, metaKey }: KeyboardEvent, at: Operation): boolean {
  const selection = useSelection()
  const withControl = ctrlKey || metaKey
  if (withControl && key === ' ') selection.toggle(at, 'keyboard')
  else if (!withControl && key.toLowerCase() === 'c') selection.takeCampaign(at)
  else if (key === 'Escape') selection.only(selection.isGroup ? at : null)
  else return false
  return true
}
