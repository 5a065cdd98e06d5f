import type { Kpis } from '../../domain/schedule/kpis.ts'
import type { OrderSequences, Schedule, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { viewOf, type ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import type { Store } from '../../storage/records/store.ts'
import { digestOf, fingerprintOf } from './fingerprint.ts'
import type { ScheduleSummary } from './state.ts'

const WORKLOADS_KEPT = 4

/** Derives views and summaries from stored schedules, and remembers the recent ones. */
export class ScheduleViews {
  private readonly store: Store
  private readonly workloads = new Map<string, Workload>()
  private readonly figures = new WeakMap<OrderSequences, { inputKey: string; kpis: Kpis; replanned: boolean }>()

  constructor(store: Store) {
    this.store = store
  }

  /** Stores an input for schedules to refer to. */
  freeze(input: ScheduleInput): Pick<Schedule, 'inputKey' | 'fingerprint'> {
    const fingerprint = fingerprintOf(input)
    const inputKey = digestOf([fingerprint, input.plan.key, input.plan.name, input.resume])
    this.store.writeInput(inputKey, input)
    return { inputKey, fingerprint }
  }

  view(schedule: Schedule): ScheduleView {
    const { inputKey } = schedule
    const workload = this.workloads.get(inputKey) ?? resolveWorkload(this.store.readInput(inputKey))
    this.workloads.delete(inputKey)
    this.workloads.set(inputKey, workload)
    if (this.workloads.size > WORKLOADS_KEPT) this.workloads.delete(this.workloads.keys().next().value!)
    return viewOf(schedule, workload)
  }

  summary(schedule: Schedule, currentFingerprint: string): ScheduleSummary {
    const { sequences, trace, ...header } = schedule
    let figures = this.figures.get(sequences)
    if (figures?.inputKey !== schedule.inputKey) {
      const { kpis, input } = this.view(schedule)
      figures = { inputKey: schedule.inputKey, kpis, replanned: input.resume !== null }
      this.figures.set(sequences, figures)
    }
    return {
      ...header,
      ...figures,
      outOfDate: schedule.fingerprint !== currentFingerprint,
      version: schedule.inputKey + digestOf(sequences),
    }
  }
}
