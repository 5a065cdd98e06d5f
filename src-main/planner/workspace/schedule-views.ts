import type { Draft } from '../../domain/editing/draft.ts'
import { isDone } from '../../domain/orders/plan.ts'
import { kpisOf } from '../../domain/schedule/kpis.ts'
import type { Schedule, ScheduleHeader, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { viewOf, type ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { timelineOf } from '../../domain/schedule/stored-timeline.ts'
import type { Timetable } from '../../domain/schedule/timetable.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { FaultError } from '../../messages/fault.ts'
import type { ScheduleRecord } from '../../storage/records/records.ts'
import type { Store } from '../../storage/records/store.ts'
import { fingerprintOf, inputKeyOf } from './fingerprint.ts'
import type { ScheduleSummary } from './state.ts'

const INPUTS_KEPT = 4

type Figures = Pick<ScheduleSummary, 'kpis' | 'replanned' | 'objective'> & { orderKeys: Set<string> }

/** Turns schedules into records and back, and remembers what it has lately worked out from them. */
export class ScheduleViews {
  private readonly store: Store
  private readonly onUnreadable: (error: FaultError) => void
  private readonly inputs = new Map<string, { input: ScheduleInput; workload?: Workload }>()
  /** Null for a schedule that cannot be read. */
  private readonly figures = new WeakMap<ScheduleRecord, Figures | null>()

  constructor(store: Store, onUnreadable: (error: FaultError) => void) {
    this.store = store
    this.onUnreadable = onUnreadable
  }

  /** Stores a schedule's content and input, and gives the record that refers to them. */
  freeze(schedule: Omit<Schedule, 'inputKey' | 'fingerprint'>, input: ScheduleInput): ScheduleRecord {
    const { sequences, operations, unplanned, workingSeconds, trace, ...header } = schedule
    const { archive } = this.store
    const inputKey = inputKeyOf(input)
    const contentKey = this.store.atomically(() => {
      archive.writeInput(inputKey, input)
      return archive.writeContent(schedule)
    })
    const record = { ...header, inputKey, fingerprint: fingerprintOf(input), contentKey }
    this.figures.set(record, figuresOf(schedule, input))
    return record
  }

  schedule(record: ScheduleRecord): Schedule {
    return { ...headerOf(record), ...this.store.archive.readContent(record.contentKey) }
  }

  read(record: ScheduleRecord): { schedule: Schedule; input: ScheduleInput } {
    return { schedule: this.schedule(record), input: this.recall(record.inputKey).input }
  }

  view(record: ScheduleRecord): ScheduleView {
    const { schedule, input } = this.read(record)
    return viewOf(schedule, (this.recall(record.inputKey).workload ??= resolveWorkload(input)))
  }

  /** One that cannot be read is left out, so that it does not keep the planner from the rest. */
  summaries(records: ScheduleRecord[], draft: Draft): ScheduleSummary[] {
    const { orders, releases } = draft.plan
    const unfinished = records.length > 0 ? orders.filter((order) => !isDone(order)) : []
    return records.flatMap((record) => {
      if (!this.figures.has(record)) this.figures.set(record, this.readFigures(record))
      if (!this.figures.get(record)) return []
      const { orderKeys, ...figures } = this.figures.get(record)!
      return {
        ...headerOf(record),
        ...figures,
        outOfDate: record.fingerprint !== fingerprintOf(draft),
        missing: unfinished.filter(({ key }) => !orderKeys.has(key)).length,
        revision: releases.findLast(({ schedule }) => schedule === record.key)?.revision ?? null,
        version: record.inputKey + record.contentKey,
      }
    })
  }

  private readFigures(record: ScheduleRecord): Figures | null {
    try {
      const { schedule, input } = this.read(record)
      return figuresOf(schedule, input)
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      this.onUnreadable(error)
      return null
    }
  }

  private recall(inputKey: string): { input: ScheduleInput; workload?: Workload } {
    const known = this.inputs.get(inputKey) ?? { input: this.store.archive.readInput(inputKey) }
    this.inputs.delete(inputKey)
    this.inputs.set(inputKey, known)
    if (this.inputs.size > INPUTS_KEPT) this.inputs.delete(this.inputs.keys().next().value!)
    return known
  }
}

function headerOf({ contentKey, ...header }: ScheduleRecord): ScheduleHeader {
  return header
}

function figuresOf(timetable: Timetable, input: ScheduleInput): Figures {
  return {
    kpis: kpisOf(timelineOf(timetable, input)),
    replanned: input.resume !== null,
    objective: input.plan.objective,
    orderKeys: new Set([
      ...timetable.operations.flatMap((one) => ('orderKey' in one ? one.orderKey : [])),
      ...timetable.unplanned.map(({ orderKey }) => orderKey),
    ]),
  }
}
