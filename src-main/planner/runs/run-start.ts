// What a run starts from: the record brought up to date, and how firmly it keeps to the schedule on the floor.
import type { Instant, Seconds } from '../../domain/calendar/time.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { newsSince } from '../../domain/execution/news.ts'
import { resumeAt } from '../../domain/execution/resume.ts'
import { DEFAULT_LEAST_GAIN, type StayingPut } from '../../domain/execution/staying-put.ts'
import { knownUntil, recordUpTo } from '../../domain/record/assumption.ts'
import { lanesOn, type Followed } from '../../domain/record/followed.ts'
import { isOnMachine } from '../../domain/record/stays.ts'
import type { Origin, Resume } from '../../domain/schedule/schedule.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { precedenceOf } from '../../domain/schedule/timeline.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import type { SchedulingOptions } from './scheduling.ts'

export interface Replan {
  at: Instant
  assumeOnPlan: boolean
  /** From `at`. */
  frozen?: Seconds
  leastGain?: Seconds
}

export interface RunStart {
  /** It is asked again when the run ends, since the planner may have reported more meanwhile. */
  withRecord(draft: Draft): Draft
  resumeOf(recorded: Draft): Resume | null
  options: Pick<SchedulingOptions, 'initial' | 'formerStarts' | 'stayingPut'>
  origin: Origin | null
}

export function previousOn(shop: Shop, followed: Followed): StayingPut['previous'] {
  return lanesOn(shop, followed).map((lane) =>
    lane.flatMap(({ order, setupStart, isPart }) => (isPart ? [] : { orderKey: order.key, setupStart })),
  )
}

export function replanStart(draft: Draft, followed: ScheduleView, replan: Replan): RunStart {
  const { assumeOnPlan, frozen = 0, leastGain = DEFAULT_LEAST_GAIN } = replan
  const at = Math.max(replan.at, draft.plan.start)
  const previous = previousOn(draft.shop, followed)
  const kind = at > draft.plan.start ? 'replan' : 'fit-in'
  const against = draft.plan.released ?? followed.schedule.key
  return {
    withRecord: (now) => recordUpTo(now, followed, at, assumeOnPlan),
    resumeOf: (recorded) => resumeAt(recorded, at),
    options: { initial: null, stayingPut: { previous, frozenUntil: at + frozen, leastGain } },
    origin: { kind, at, against, frozenUntil: frozen > 0 ? at + frozen : null, ...newsSince(followed, draft) },
  }
}

/** A run that is free to move all but what the record has. It covers the time of `base`, and may begin from it. */
export function freeStart(
  draft: Draft,
  floor: Followed | null,
  base: ScheduleView | null,
  isAfresh: boolean,
): RunStart {
  const { shop, plan } = draft
  const earlier = base?.input.resume
  const at = Math.max(knownUntil(plan), earlier?.from ?? -Infinity)
  const isOldReplan = earlier?.kept.some(({ recorded }) => !recorded) && !plan.record.some(isOnMachine)
  const from = base?.schedule.origin
  return {
    withRecord: (now) => (now.plan.record.length === 0 || isOldReplan ? now : recordUpTo(now, floor, at, false)),
    resumeOf(recorded) {
      const resume = isOldReplan ? earlier! : resumeAt(recorded, at)
      return resume.kept.length > 0 || resume.from > plan.start ? resume : null
    },
    options: {
      initial:
        base && !isAfresh
          ? lanesOn(shop, base).map((lane) => lane.flatMap(({ order, isPart }) => (isPart ? [] : order.key)))
          : null,
      ...(base && !isAfresh && precedenceOf(base.timeline)),
    },
    origin: from
      ? { ...from, kind: 'afresh', at, against: plan.released ?? from.against ?? base.schedule.key, frozenUntil: null }
      : null,
  }
}
