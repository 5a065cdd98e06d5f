import { isDone } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { barKeyOf, useBoard } from '../board/board.ts'
import { campaignOf, rangeOf } from './campaign.ts'

type Modifiers = Pick<MouseEvent, 'ctrlKey' | 'metaKey' | 'shiftKey'>

/** Where a range begins, and the bars that were selected before it. */
interface Anchor {
  key: string | null
  others: string[]
}

/** The orders that are moved and pinned as one. The board's selected order is where the keys go on from. */
export const useSelection = defineStore('selection', () => {
  const board = useBoard()
  /** Null while it is just the board's selected order. */
  const keys = shallowRef<ReadonlySet<string> | null>(null)
  let anchor: Anchor = { key: null, others: [] }

  /** In the order in which they run, which a move keeps. */
  const operations = computed(() => {
    const own = keys.value
    const found = own ? board.operations.filter((operation) => own.has(barKeyOf(operation))) : []
    return found.length > 0 ? found.sort((a, b) => a.start - b.start) : board.selected ? [board.selected] : []
  })
  const members = computed(() => new Set(operations.value))
  const isGroup = computed(() => operations.value.some((operation) => operation !== board.selected))

  /** A range or a campaign leaves out what the floor has begun, even since the schedule was made. */
  function isWaiting({ fixed, order }: Operation): boolean {
    const today = board.todays(order)
    return !fixed && today?.status !== 'started' && !(today && isDone(today))
  }

  function select(group: readonly Operation[], cursor: Operation, from?: Anchor): void {
    board.selectedKey = barKeyOf(cursor)
    // A part's key is that of the rest of its order, which would be moved in its place.
    keys.value = new Set(group.filter(({ isPart }) => !isPart).map(barKeyOf))
    anchor = from ?? { key: board.selectedKey, others: [...keys.value] }
  }

  function only(operation: Operation | null): void {
    board.selectedKey = operation && barKeyOf(operation)
    reset()
  }

  function reset(): void {
    keys.value = null
    anchor = { key: board.selectedKey, others: [] }
  }

  /** The keys go on from an order that they take out; after a click, no ring should be left on it. */
  function toggle(operation: Operation, by: 'pointer' | 'keyboard'): void {
    const rest = operations.value.filter((other) => other !== operation)
    if (!members.value.has(operation)) select([...rest, operation], operation)
    else if (rest.length > 0) select(rest, by === 'keyboard' ? operation : rest.at(-1)!)
    else if (by === 'pointer') only(null)
  }

  /** Along `line`, which is its machine's orders unless a list shows them otherwise. */
  function extendTo(operation: Operation, line = board.view!.timeline.lanes[operation.lane]): void {
    const from = line.find((one) => barKeyOf(one) === anchor.key)
    if (!from) return select([...operations.value, operation], operation)
    const others = board.operations.filter((one) => anchor.others.includes(barKeyOf(one)))
    select([...others, ...rangeOf(line, from, operation).filter(isWaiting)], operation, anchor)
  }

  /** Moves on to another order and leaves the selection as it is. */
  function passTo(operation: Operation): void {
    select(operations.value, operation)
  }

  function takeCampaign(operation: Operation): void {
    const campaign = campaignOf(board.view!.timeline.lanes[operation.lane], operation).filter(isWaiting)
    if (campaign.length > 0) select(campaign, campaign.includes(operation) ? operation : campaign[0])
  }

  function click(operation: Operation | null, { ctrlKey, metaKey, shiftKey }: Modifiers, line?: Operation[]): void {
    if (!ctrlKey && !metaKey && !shiftKey) only(operation)
    else if (operation && shiftKey) extendTo(operation, line)
    else if (operation) toggle(operation, 'pointer')
  }

  // An order that is chosen from elsewhere, as by the search, is chosen alone.
  watch(() => board.selectedKey, reset, { flush: 'sync', immediate: true })

  return { operations, members, isGroup, only, toggle, extendTo, passTo, takeCampaign, click }
})
