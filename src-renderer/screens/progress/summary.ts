import type { Draft } from '@domain/editing/draft.ts'
import { lotCutter } from '@domain/orders/lots.ts'
import { isDone } from '@domain/orders/plan.ts'
import { entriesByOrder } from '@domain/record/stays.ts'
import { common } from '../../app/texts.ts'
import { t } from './texts.ts'

export interface Tally {
  reported: number
  assumed: number
  running: number
  waiting: number
  held: number
}

/** The first two are the orders that are done. One in lots counts once, as assumed if any of them is. */
export function tallyOf({ shop, plan }: Draft): Tally {
  const entries = entriesByOrder(plan.record)
  const lotsOf = lotCutter(shop)
  const tally = { reported: 0, assumed: 0, running: 0, waiting: 0, held: 0 }
  for (const order of plan.orders) {
    const isAssumed = lotsOf(order).some(({ key }) => entries.get(key)?.at(-1)!.source === 'assumed')
    if (!isDone(order)) tally[order.onHold ? 'held' : order.status === 'started' ? 'running' : 'waiting']++
    else tally[isAssumed ? 'assumed' : 'reported']++
  }
  return tally
}

/** "12 done (9 of them assumed) · 5 under way · 39 waiting" */
export function tallyText({ reported, assumed, running, waiting, held }: Tally): string {
  const done = reported + assumed
  const doneText = t(assumed === 0 ? 'tallyDone' : reported === 0 ? 'tallyAllAssumed' : 'tallyAssumed', {
    count: done,
    assumed,
  })
  return [
    done > 0 && doneText,
    running > 0 && t('tallyRunning', { count: running }),
    waiting > 0 && t('tallyWaiting', { count: waiting }),
    held > 0 && common('onHoldCount', { count: held }),
  ]
    .filter(Boolean)
    .join(' · ')
}
