import { setImmediate } from 'node:timers/promises'
import { currentInstant, type Instant } from '../domain/calendar/time.ts'
import { evidenceOf, type Evidence } from '../domain/history/corrections/evidence.ts'
import { EVIDENCE_DAYS } from '../domain/history/corrections/offers.ts'
import { figuresOf, type DayFigures } from '../domain/history/day-figures.ts'
import { turnsOf } from '../domain/history/machine-turns.ts'
import { baselineOf, type PastDay } from '../domain/history/past-day.ts'
import { planDays, type PlanDay } from '../domain/history/period.ts'
import { withoutWhatIfs } from '../domain/schedule/schedule.ts'
import type { Shop } from '../domain/shop/shop.ts'
import { FaultError } from '../messages/fault.ts'
import { planOf, type PlanRecord } from '../storage/records/records.ts'
import { schedulesOf } from './workspace/records.ts'
import type { Workspace } from './workspace/workspace.ts'

/** How long plans are read before other requests get their turn. */
const SLICE_MS = 20

export interface DaySummary {
  day: DayFigures & { key: string; name: string; start: Instant }
  evidence: Evidence | null
}

interface Known {
  /** What it was worked out from, compared by identity. */
  sources: unknown[]
  /** The shop too, for a day with no schedule to tell how the shop was. */
  shop: Shop | null
  figures: DayFigures
  evidence: Evidence | null
}

/** Reads plans for History one at a time, and remembers of each only what it worked out. */
export class PastDays {
  private readonly workspace: Workspace
  private readonly known = new WeakMap<PlanRecord['record'], Known>()

  constructor(workspace: Workspace) {
    this.workspace = workspace
  }

  /** The plans of so many days, or all, oldest first. `use` gets them as they stand, with no change in between. */
  async withDays<Result>(days: number | null, use: (summaries: DaySummary[]) => Result): Promise<Result> {
    for (;;) {
      const summaries = this.readFor(SLICE_MS, days)
      if (summaries) return use(summaries)
      await setImmediate()
    }
  }

  /** Null if the time ran out first. */
  private readFor(milliseconds: number, days: number | null): DaySummary[] | null {
    const { records, draft } = this.workspace
    const period = planDays(records.plans, draft.plan.key, currentInstant(), records.shop.timeZone)
    const summaries: DaySummary[] = []
    let deadline: number | undefined
    for (const day of period.filter(({ age }) => age < (days ?? Infinity))) {
      const { key, name, start, record } = day.plan
      const sources = this.sourcesOf(day)
      let known = this.known.get(record)
      if (
        !known?.sources.every((one, index) => one === sources[index]) ||
        (known.shop ?? records.shop) !== records.shop
      ) {
        if (performance.now() > (deadline ??= performance.now() + milliseconds)) return null
        this.known.set(record, (known = { sources, ...this.read(day) }))
      }
      summaries.push({ day: { key, name, start, ...known.figures }, evidence: known.evidence })
    }
    return summaries
  }

  private sourcesOf({ plan, end, age }: PlanDay<PlanRecord>): unknown[] {
    const { shop, schedules } = this.workspace.records
    const stops = shop.downtime
      .filter(({ from, to }) => from !== null && from < (end ?? Infinity) && (to ?? Infinity) > plan.start)
      .map(({ from, to, machine, tool }) => [from, to, machine, tool])
    return [plan, schedules.get(plan.key), end, age < EVIDENCE_DAYS, JSON.stringify(stops)]
  }

  private read({ plan, end, age }: PlanDay<PlanRecord>): Omit<Known, 'sources'> {
    const { records, store, draft } = this.workspace
    try {
      const day = { plan: planOf(plan), end, baseline: this.readBaseline(plan), shop: records.shop }
      const turns = turnsOf(day)
      return {
        shop: day.baseline ? null : records.shop,
        figures: figuresOf(day, turns),
        evidence: age < EVIDENCE_DAYS ? evidenceOf(day, turns) : null,
      }
    } finally {
      store.unloadAllBut(records, draft.plan.key)
    }
  }

  /** A schedule that cannot be read is as good as none, so that it does not hide the day's record. */
  private readBaseline(plan: PlanRecord): PastDay['baseline'] {
    const { records, store } = this.workspace
    const schedule = baselineOf(withoutWhatIfs(schedulesOf(records, plan.key)), plan)
    if (!schedule) return null
    try {
      const { operations } = store.archive.readContent(schedule.contentKey)
      return { operations, input: store.archive.readInput(schedule.inputKey) }
    } catch (error) {
      if (error instanceof FaultError) return null
      throw error
    }
  }
}
