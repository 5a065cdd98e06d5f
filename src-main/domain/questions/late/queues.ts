// What stands before a late order on its machine.
import type { Instant, Seconds } from '../../calendar/time.ts'
import { wholeOrder } from '../../orders/lots.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { workIn } from '../../schedule/floor/waits.ts'
import type { Operation } from '../../schedule/operation.ts'
import { sum } from '../../sum.ts'
import { plannedFrom } from '../../workload/workload.ts'
import { machineInTime } from './any-schedule/any-schedule.ts'
import { phrase, type Phrase } from './sentences.ts'
import { itOrLot, neededWith, runWindow, timeLeft } from './shortfall.ts'

/** An order's work still to do on one machine, up to some place in its sequence. */
interface Queued {
  due: Instant
  seconds: Seconds
  last: Operation
}

/** A sentence for each of those operations, which end their orders late. */
export function whyQueued(floor: Floor, late: ReadonlySet<Operation>): Map<Operation, Phrase> {
  const { workload, timeline } = floor
  const reasons = new Map<Operation, Phrase>()
  const from = plannedFrom(workload)
  for (const lane of workload.lanes) {
    const queue = new Map<string, Queued>()
    for (const operation of timeline.lanes[lane.index]) {
      if (operation.past) continue
      const { key, due } = wholeOrder(operation.order)
      const own = queue.get(key)?.seconds ?? 0
      queue.delete(key)
      if (late.has(operation)) reasons.set(operation, reasonOf(floor, operation, [...queue.values()], own))
      const { setupSeconds, runSeconds, setupStart, end, washes } = operation
      const washing = sum(washes, (wash) => workIn(lane, [Math.max(from, wash.start), wash.end]))
      const seconds = setupStart < from ? workIn(lane, [from, end]) : setupSeconds + runSeconds + washing
      queue.set(key, { due: due ?? Infinity, seconds: own + seconds, last: operation })
    }
  }
  return reasons
}

/** `otherLots` is the time of its order's earlier lots on the machine. */
function reasonOf({ workload }: Floor, operation: Operation, others: Queued[], otherLots: Seconds): Phrase {
  const { order, machine, runSeconds, setupSeconds, start, end, washes, waitedFor } = operation
  const lane = workload.lanes[operation.lane]
  const due = order.due!
  const free = Math.max(plannedFrom(workload), lane.machine.availableFrom ?? -Infinity)
  const window = runWindow(order, free)
  const isTooLong = runSeconds > workIn(lane, [window.from, due])
  const isHeldBack = isTooLong || waitedFor === 'release' || waitedFor === 'pin'
  if (others.length > 0 && !isHeldBack) return standsBehind(operation, others)

  // All the machine's time from then to its end, which is more than there is until it is due.
  const { from, when } = isHeldBack ? window : { from: free, when: phrase('beforeDue') }
  const washing = sum(washes, (wash) => workIn(lane, [Math.max(wash.start, isHeldBack ? start : from), wash.end]))
  const parts = { otherLots: isHeldBack ? 0 : otherLots, setup: isHeldBack ? 0 : setupSeconds, washing }
  const waiting = workIn(lane, [from, end]) - runSeconds - sum(Object.values(parts), Number)
  const other = otherLots > 0 ? null : machineInTime(workload, order)
  return phrase(other === null || other === machine ? 'needs' : 'needsHere', {
    where: phrase('on', { machine }),
    what: itOrLot(order),
    need: neededWith(runSeconds, isTooLong ? {} : { ...parts, waiting }),
    left: timeLeft(workIn(lane, [from, due]), due - from, when),
    other: other ?? '',
  })
}

function standsBehind({ order, machine }: Operation, others: readonly Queued[]): Phrase {
  const { last } = others.at(-1)!
  const count = others.length
  const params = {
    machine,
    count,
    time: { seconds: sum(others, ({ seconds }) => seconds) },
    end: { instant: last.end },
  }
  const lessUrgent = sum(others, ({ due }) => Number(due > order.due!))
  if (count === 1) {
    const remark = last.fixed ? phrase('thatHasStarted') : lessUrgent > 0 ? phrase('thatIsLessUrgent') : ''
    return phrase('behindOne', { ...params, order: last.order.id, remark })
  }
  const word = lessUrgent === count ? 'allLessUrgent' : lessUrgent === 1 ? 'oneLessUrgent' : 'someLessUrgent'
  const remark = phrase(word, { count: lessUrgent })
  return phrase('behindSeveral', { ...params, remark: lessUrgent > 0 ? remark : '' })
}
