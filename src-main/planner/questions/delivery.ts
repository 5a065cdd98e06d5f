// "When can you deliver?": an order is put in where it ends soonest, and a search then tries to better that.
import { DAY, startOfDay, toInstant, toWall, type Instant } from '../../domain/calendar/time.ts'
import { withRows, type Draft } from '../../domain/editing/draft.ts'
import { frozenSequences } from '../../domain/execution/staying-put.ts'
import { orderKeyOf } from '../../domain/orders/lots.ts'
import type { Order } from '../../domain/orders/plan.ts'
import { guarded } from '../../domain/questions/delivery/guarded.ts'
import { insertEarliest } from '../../domain/questions/delivery/insertion.ts'
import { endsOf, orderEffects } from '../../domain/questions/effects.ts'
import type { OrderEffect } from '../../domain/questions/what-if/what-if.ts'
import { changesSince } from '../../domain/schedule/changes.ts'
import { precedenceOf } from '../../domain/schedule/timeline.ts'
import { distinctNames } from '../../domain/shop/names.ts'
import { sum } from '../../domain/sum.ts'
import { problemOf, toJobSequences, toJobTimes, toOrderSequences } from '../../domain/workload/problem.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { fault, FaultError } from '../../messages/fault.ts'
import { previousOn } from '../runs/run-start.ts'
import { sequencesOf, type Enquiry, type Trial } from './enquiry.ts'

/** It leaves room, within three seconds, for starting the solver and for the last search to end. */
export const DELIVERY_SECONDS = 2.3
/** Of the time that is left when each begins. */
const SHARE = { insertion: 0.15, harmless: 0.75 }
const HARMLESS_ROUNDS = 3
/** Against the others' weights, when it must be soonest at any price. */
const RUSH_WEIGHT = 1000

export const OFFERS = ['harmless', 'unmoved', 'soonest'] as const
export type OfferName = (typeof OFFERS)[number]

export interface Offer {
  end: Instant
  /** What the order is given if it is kept: its own due date if that is met, else the end of the day it is ready. */
  due: Instant
  machines: string[]
  harmed: OrderEffect[]
  /** How many other orders change machine or turn. */
  moved: number
  /** It changes what was to begin in the frozen hours. */
  entersFrozen: boolean
  /** Of the whole schedule, without the order and with it. */
  finish: [before: Instant, after: Instant]
}

/**
 * `harmless` is missing if every place that was found harms another order, and `soonest` if it is no sooner. `unmoved` is
 * the harmless date with every other order in its place, if that is later.
 */
export type Delivery = Partial<Record<OfferName, { offer: Offer; trial: Trial }>>

export function withOrder(draft: Draft, order: Order): Draft {
  return withRows(draft, 'orders', [...draft.plan.orders, order])
}

export async function tryDelivery(enquiry: Enquiry, order: Order): Promise<Delivery> {
  const draft = withOrder(enquiry.real, order)
  const workload = enquiry.workloadOf(draft)
  const refusal = ({ unplanned }: Pick<Workload, 'unplanned'>): FaultError => {
    const cause = unplanned.find((one) => orderKeyOf(one.order.key) === order.key)?.reason ?? fault('no-place')
    return new FaultError('delivery-impossible', { order: order.id, cause })
  }
  if (workload.unplanned.some((one) => orderKeyOf(one.order.key) === order.key)) throw refusal(workload)

  const search = new DeliverySearch(enquiry, draft, workload, await enquiry.asItStands(), order)
  const delivery = await search.run()
  if (!delivery.harmless && !delivery.soonest) throw refusal(enquiry.retimed(workload, enquiry.base).timeline)
  return delivery
}

class DeliverySearch {
  private readonly enquiry: Enquiry
  private readonly draft: Draft
  private readonly workload: Workload
  private readonly before: Trial
  private readonly order: Order
  /** Per machine. */
  private readonly frozen: string[][]

  constructor(enquiry: Enquiry, draft: Draft, workload: Workload, before: Trial, order: Order) {
    this.enquiry = enquiry
    this.draft = draft
    this.workload = workload
    this.before = before
    this.order = order
    this.frozen = frozenSequences(workload, { ...enquiry.stayingPut, previous: previousOn(draft.shop, before) })
  }

  async run(): Promise<Delivery> {
    const { enquiry } = this
    const inserted = this.inserted(true)
    const rushed =
      inserted ?? (await this.searched(this.before, enquiry.at, RUSH_WEIGHT, enquiry.secondsLeft / 3, true))
    const unmoved = this.inserted(false)
    const bettered = await this.bettered(unmoved, this.endIn(rushed))
    const isSooner = this.endIn(rushed) < this.endIn(bettered)
    const soonest = isSooner ? await this.cheapened(rushed) : null
    const answer = (trial: Trial | null): Delivery[OfferName] =>
      trial ? { trial, offer: this.offerOf(trial) } : undefined
    const isFree = soonest && this.harmIn(soonest) === 0 && !this.entersFrozen(soonest)
    const harmless = isFree ? soonest : bettered
    return {
      harmless: answer(harmless),
      unmoved: answer(this.endIn(unmoved) > this.endIn(harmless) ? unmoved : null),
      soonest: answer(isFree ? null : soonest),
    }
  }

  private inserted(atAnyPrice: boolean): Trial | null {
    const { enquiry, before, order } = this
    const workload = this.guardedWorkload(null, 1)
    const keys = [...workload.tasks.keys()]
    const until = enquiry.secondsUsed + SHARE.insertion * enquiry.secondsLeft
    const given = {
      sequences: toJobSequences(workload, sequencesOf(before)),
      formerStarts: toJobTimes(workload, precedenceOf(before.timeline).formerStarts!),
    }
    const lots = [...keys.keys()].filter((job) => orderKeyOf(keys[job]) === order.key)
    const found = insertEarliest(problemOf(workload), given, lots, {
      frozen: atAnyPrice ? [] : this.frozen.map(({ length }) => length),
      mayHarm: atAnyPrice,
      isTimeUp: () => enquiry.secondsUsed > until,
    })
    if (!found) return null
    const formerStarts = new Map(keys.map((key, job) => [key, workload.input.plan.start + found.formerStarts[job]]))
    const trial = enquiry.timed(this.workload, toOrderSequences(workload, found.sequences), { formerStarts })
    return atAnyPrice || this.harmIn(trial) === 0 ? trial : null
  }

  /** Asks for an end halfway to the soonest there is, again and again. Moving other orders must gain enough. */
  private async bettered(first: Trial | null, soonest: Instant): Promise<Trial | null> {
    const { enquiry } = this
    const { leastGain } = enquiry.stayingPut
    const until = enquiry.secondsUsed + SHARE.harmless * enquiry.secondsLeft
    let [best, tooSoon] = [first, soonest]
    for (let left = HARMLESS_ROUNDS; left > 0 && enquiry.secondsUsed < until && !enquiry.isCancelled; left--) {
      if (soonest === Infinity || this.endIn(best) - tooSoon <= leastGain) break
      const due = best && Math.floor((tooSoon + this.endIn(best)) / 2)
      const found = await this.searched(best ?? this.before, due, 1, (until - enquiry.secondsUsed) / left, false)
      const isHarmless = this.harmIn(found) === 0 && !this.entersFrozen(found)
      if (isHarmless && this.endIn(found) + leastGain < this.endIn(best)) best = found
      if (due !== null && this.endIn(best) > due) tooSoon = due
    }
    return best
  }

  /** The same end or a sooner one, at a lower price. */
  private async cheapened(rushed: Trial): Promise<Trial> {
    const { enquiry } = this
    if (this.harmIn(rushed) === 0 || enquiry.secondsLeft === 0) return rushed
    const found = await this.searched(rushed, this.endIn(rushed), RUSH_WEIGHT, enquiry.secondsLeft, true)
    return this.endIn(found) <= this.endIn(rushed) && this.harmIn(found) < this.harmIn(rushed) ? found : rushed
  }

  /** Only the order itself may enter the frozen hours: a search keeps whatever `from` has in them. */
  private async searched(
    from: Trial,
    due: Instant | null,
    weight: number,
    seconds: number,
    atAnyPrice: boolean,
  ): Promise<Trial> {
    const firmness = atAnyPrice && from === this.before ? { frozenUntil: -Infinity } : {}
    const found = await this.enquiry.search(this.guardedWorkload(due, weight), from, seconds, firmness)
    return this.enquiry.retimed(this.workload, found)
  }

  private guardedWorkload(due: Instant | null, weight: number): Workload {
    return this.enquiry.workloadOf(guarded(this.draft, this.before.timeline, { key: this.order.key, due, weight }))
  }

  private endIn(trial: Trial | null): Instant {
    return (trial && endsOf(trial.timeline).get(this.order.key)?.end) ?? Infinity
  }

  /** By how much the other orders end later than they may, in all. */
  private harmIn(trial: Trial): number {
    return sum(orderEffects(this.before.timeline, trial.timeline).harmed, ({ due, before, after }) =>
      after === null ? Number.MAX_SAFE_INTEGER : after - Math.max(due!, before!),
    )
  }

  private entersFrozen(trial: Trial): boolean {
    return sequencesOf(trial).some((keys, lane) => this.frozen[lane].some((key, turn) => keys[turn] !== key))
  }

  private offerOf(trial: Trial): Offer {
    const { before, order } = this
    const { timeZone } = this.draft.shop
    const end = this.endIn(trial)
    const own = trial.timeline.lanes.flat().filter((operation) => orderKeyOf(operation.order.key) === order.key)
    const moved = changesSince(this.enquiry.base, trial).filter(({ kind }) => kind === 'machine' || kind === 'sequence')
    const endOfDay = toInstant(startOfDay(toWall(end - 1, timeZone)) + DAY, timeZone)
    return {
      end,
      due: order.due !== null && order.due >= end ? order.due : endOfDay,
      machines: distinctNames(own.map(({ machine }) => machine)),
      harmed: orderEffects(before.timeline, trial.timeline).harmed,
      moved: new Set(moved.map((change) => orderKeyOf(change.order.key))).size,
      entersFrozen: this.entersFrozen(trial),
      finish: [before.timeline.end, trial.timeline.end],
    }
  }
}
