import { z } from 'zod'
import type { Draft } from '../../domain/editing/draft.ts'
import { successorOf, type Order } from '../../domain/orders/plan.ts'
import { isSameDraft } from '../../domain/questions/same-draft.ts'
import type { Outcome, ShopChange, WhatIf } from '../../domain/questions/what-if/what-if.ts'
import { FaultError } from '../../messages/fault.ts'
import type { ScheduleRecord } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import {
  DELIVERY_SECONDS,
  OFFERS,
  tryDelivery,
  withOrder,
  type Delivery,
  type Offer,
  type OfferName,
} from '../questions/delivery.ts'
import { Enquiry } from '../questions/enquiry.ts'
import { findHelp, HELP_SECONDS, type Help } from '../questions/help.ts'
import { asked, changes, type Asked } from '../questions/schemas.ts'
import { withAnswer, withWhatIfApplied } from '../questions/storing.ts'
import { describeWhatIf, tryWhatIf, type WhatIfResult } from '../questions/what-if.ts'
import { key, nothing, order, text } from '../schemas.ts'
import { fingerprintOfDraft } from '../workspace/basis.ts'
import { schedulesOf, withSchedule, withSchedules } from '../workspace/records.ts'

const MILLISECONDS_BETWEEN_EVENTS = 200

export interface HelpAnswer {
  before: Outcome
  unchanged: Outcome
  helpful: (Omit<WhatIf, 'realFingerprint'> & { outcome: Outcome })[]
  useless: ShopChange[][]
  untried: number
  isCancelled: boolean
}

/** An answer that waits for the planner to take it or leave it, and what it was worked out from. */
interface Pending<Answer> {
  answer: Answer
  enquiry: Enquiry
  draft: Draft
}

export const questionHandlers = ({ workspace, solver, emit }: Context) => {
  let running: Enquiry | null = null
  let delivery: Pending<{ order: Order; offers: Delivery }> | null = null
  let help: Pending<Help> | null = null

  /** An order or a record that is added to a day that is over would never reach the days after it. */
  function requireOpenDay(): void {
    if (successorOf(workspace.records.plans, workspace.draft.plan.key)) throw new FaultError('question-day-over')
  }

  async function ask<Answer>(
    { from, ...replan }: Asked,
    seconds: number,
    work: (enquiry: Enquiry) => Promise<Answer>,
  ): Promise<Pending<Answer>> {
    if (running) throw new FaultError('run-in-progress')
    requireOpenDay()
    const { draft, views, settings } = workspace
    const enquiry = new Enquiry(solver, draft, views.view(workspace.schedule(from)), replan, {
      ...settings.run,
      seconds,
    })
    running = enquiry
    const reporting = setInterval(
      () =>
        emit({
          type: 'question-progress',
          fraction: Math.min(1, enquiry.secondsUsed / seconds),
          secondsLeft: enquiry.secondsLeft,
        }),
      MILLISECONDS_BETWEEN_EVENTS,
    )
    try {
      return { answer: await work(enquiry), enquiry, draft }
    } finally {
      clearInterval(reporting)
      running = null
    }
  }

  function current<Answer>(pending: Pending<Answer> | null): Pending<Answer> {
    requireOpenDay()
    if (!pending || !isSameDraft(pending.draft, workspace.draft)) throw new FaultError('answer-out-of-date')
    return pending
  }

  function frozenWhatIf({ enquiry, draft }: Pending<unknown>, result: WhatIfResult, name: string): ScheduleRecord {
    const solved = enquiry.solved(result.trial)
    const whatIf = { ...describeWhatIf(enquiry, result), realFingerprint: fingerprintOfDraft(draft) }
    return workspace.views.freeze({ ...solved, name, origin: { ...solved.origin!, whatIf } }, result.trial.input)
  }

  return {
    /** Tries an order without touching the plan. */
    'delivery/try': handler(
      asked.extend({ order }),
      async ({ order, ...terms }): Promise<Partial<Record<OfferName, Offer>>> => {
        delivery = null
        delivery = await ask(terms, DELIVERY_SECONDS, async (enquiry) => ({
          order,
          offers: await tryDelivery(enquiry, order),
        }))
        const { harmless, unmoved, soonest } = delivery.answer.offers
        return { harmless: harmless?.offer, unmoved: unmoved?.offer, soonest: soonest?.offer }
      },
    ),

    /** Adds the order that was last tried, with the schedule of that offer, and gives the schedule's key. */
    'delivery/keep': handler(z.object({ offer: z.enum(OFFERS) }), ({ offer: name }) => {
      const { answer, enquiry } = current(delivery)
      const { offer, trial } = answer.offers[name] ?? {}
      if (!offer || !trial) throw new FaultError('gone')
      const promised = { ...answer.order, due: offer.due }
      const kept = enquiry.retimed(enquiry.workloadOf(withOrder(enquiry.real, promised)), trial)
      const schedule = workspace.views.freeze(enquiry.solved(kept), kept.input)
      workspace.rewrite(
        'delivery',
        withAnswer(workspace, enquiry.start.withRecord, (draft) => withOrder(draft, promised), schedule),
      )
      return schedule.key
    }),

    /** Stores the what-if, in place of the one that it `replaces`, and gives its key. Null if it was cancelled. */
    'what-if/run': handler(
      asked.extend({ name: text, changes, replaces: key.optional() }),
      async ({ name, changes, replaces, ...terms }) => {
        const pending = await ask(terms, workspace.settings.run.timeLimit, (enquiry) => tryWhatIf(enquiry, changes))
        if (pending.enquiry.isCancelled) return null
        const schedule = frozenWhatIf(pending, pending.answer, name.trim())
        const others = schedulesOf(workspace.records, schedule.planKey).filter(
          (one) => one.key !== replaces || !one.origin?.whatIf,
        )
        workspace.rewrite('what-if', withSchedules(workspace.records, schedule.planKey, [...others, schedule]))
        return schedule.key
      },
    ),

    /** The draft that it becomes takes `name`, by default the what-if's. */
    'what-if/apply': handler(z.object({ schedule: key, name: text.optional() }), ({ schedule, name }) => {
      requireOpenDay()
      const whatIf = workspace.schedule(schedule)
      workspace.rewrite('what-if', withWhatIfApplied(workspace, { ...whatIf, name: name ?? whatIf.name }))
    }),

    'help/find': handler(asked, async (terms): Promise<HelpAnswer> => {
      help = null
      help = await ask(terms, HELP_SECONDS, findHelp)
      const { enquiry, answer } = help
      return {
        before: answer.before.outcome,
        unchanged: answer.unchanged.outcome,
        helpful: answer.helpful.map((result) => ({
          ...describeWhatIf(enquiry, result),
          outcome: result.trial.outcome,
        })),
        useless: answer.useless,
        untried: answer.untried,
        isCancelled: enquiry.isCancelled,
      }
    }),

    /** Keeps one of the helpful changes as a what-if or, with no rank, the replan with none. Gives the schedule's key. */
    'help/keep': handler(z.object({ rank: z.int().min(0).nullable() }), ({ rank }) => {
      const pending = current(help)
      const { enquiry, answer } = pending
      if (rank === null) {
        const schedule = workspace.views.freeze(enquiry.solved(answer.unchanged), answer.unchanged.input)
        workspace.rewrite(
          'replan',
          withAnswer(workspace, enquiry.start.withRecord, (draft) => draft, schedule),
        )
        return schedule.key
      }
      if (!answer.helpful[rank]) throw new FaultError('gone')
      const schedule = frozenWhatIf(pending, answer.helpful[rank], '')
      workspace.rewrite('what-if', withSchedule(workspace.records, schedule))
      return schedule.key
    }),

    /** The question that is being worked out ends with what it has. */
    'question/cancel': handler(nothing, () => running?.cancel()),
  }
}
