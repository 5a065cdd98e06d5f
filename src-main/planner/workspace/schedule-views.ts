import type { Draft } from '../../domain/editing/draft.ts'
import { changesToday } from '../../domain/questions/what-if/renaming.ts'
import { inputInTodaysWords, operationsInTodaysWords } from '../../domain/schedule/in-todays-words.ts'
import { kpisOf } from '../../domain/schedule/kpis.ts'
import {
  withoutWhatIfs,
  type Schedule,
  type ScheduleHeader,
  type ScheduleInput,
} from '../../domain/schedule/schedule.ts'
import { viewOf, type ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { timelineOf } from '../../domain/schedule/stored-timeline.ts'
import type { Timetable } from '../../domain/schedule/timetable.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { FaultError } from '../../messages/fault.ts'
import type { ScheduleRecord } from '../../storage/records/records.ts'
import type { Store } from '../../storage/records/store.ts'
import { digestOfBasis, fingerprintOfDraft } from './basis.ts'
import { fingerprintOf, inputKeyOf } from './fingerprint.ts'
import { footingOf, standingOf, type Footing } from './standing.ts'
import type { ScheduleSummary, WhatIfSummary } from './state.ts'

const INPUTS_KEPT = 4

type Figures = Pick<ScheduleSummary, 'kpis' | 'replanned' | 'objective' | 'fingerprint'> & {
  footing: Footing
  /** Of a what-if, by which the names in its changes are followed. */
  shop: Shop | null
}

interface Recalled {
  input: ScheduleInput
  workload?: Workload
}

/** Turns schedules into records and back, and remembers what it has lately worked out from them. */
export class ScheduleViews {
  private readonly store: Store
  private readonly onUnreadable: (error: FaultError) => void
  private readonly today: () => Draft | null
  private readonly inputs = new Map<string, Recalled>()
  /** Null for a schedule that cannot be read. */
  private readonly figures = new WeakMap<ScheduleRecord, Figures | null>()

  /** `today` gives the open plan unless its day is over: an earlier day keeps the names that it had. */
  constructor(store: Store, onUnreadable: (error: FaultError) => void, today: () => Draft | null) {
    this.store = store
    this.onUnreadable = onUnreadable
    this.today = today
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
    this.figures.set(record, figuresOf(record, schedule, input))
    return record
  }

  schedule(record: ScheduleRecord): Schedule {
    const stored = this.stored(record)
    const wording = this.wordingOf(record)
    if (wording === '') return stored
    const operations = operationsInTodaysWords(stored.operations, this.recall(record.inputKey).input, this.today()!)
    return { ...stored, inputKey: record.inputKey + wording, operations }
  }

  read(record: ScheduleRecord): { schedule: Schedule; input: ScheduleInput } {
    return { schedule: this.schedule(record), input: this.recallWorded(record).input }
  }

  view(record: ScheduleRecord): ScheduleView {
    const recalled = this.recallWorded(record)
    return viewOf(this.schedule(record), (recalled.workload ??= resolveWorkload(recalled.input)))
  }

  isReadable(record: ScheduleRecord): boolean {
    return this.figuresFor(record) !== null
  }

  /** One that cannot be read is left out, so that it does not keep the planner from the rest. */
  summaries(records: ScheduleRecord[], draft: Draft): ScheduleSummary[] {
    const isToday = records.length > 0 && this.today() !== null
    return withoutWhatIfs(records).flatMap((record) => {
      if (!this.isReadable(record)) return []
      const { footing, shop, ...figures } = this.figuresFor(record)!
      const { wording, ...standing } = standingOf(footing, draft)
      const inputKey = record.inputKey + (isToday ? wording : '')
      const revision = draft.plan.releases.findLast(({ schedule }) => schedule === record.key)?.revision ?? null
      return { ...headerOf(record), ...figures, ...standing, inputKey, revision, version: inputKey + record.contentKey }
    })
  }

  whatIfs(records: ScheduleRecord[], draft: Draft): WhatIfSummary[] {
    return records.flatMap((record) => {
      const { origin, inputKey, contentKey } = record
      if (!origin?.whatIf || !this.isReadable(record)) return []
      const { footing, shop, ...figures } = this.figuresFor(record)!
      const whatIf = { ...origin.whatIf, changes: changesToday(origin.whatIf.changes, shop!, draft.shop) }
      const isOvertaken = (draft.plan.released ?? origin.against) !== origin.against
      const outOfDate = isOvertaken || whatIf.realFingerprint !== fingerprintOfDraft(draft)
      const standing = { outOfDate, missing: 0, revision: null }
      return {
        ...headerOf(record),
        ...figures,
        ...standing,
        origin: { ...origin, whatIf },
        whatIf,
        version: inputKey + contentKey,
      }
    })
  }

  private stored(record: ScheduleRecord): Schedule {
    return { ...headerOf(record), ...this.store.archive.readContent(record.contentKey) }
  }

  private wordingOf(record: ScheduleRecord): string {
    const today = this.today()
    const figures = today?.plan.key === record.planKey && !record.origin?.whatIf ? this.figuresFor(record) : null
    return figures ? standingOf(figures.footing, today!).wording : ''
  }

  private figuresFor(record: ScheduleRecord): Figures | null {
    if (!this.figures.has(record)) this.figures.set(record, this.readFigures(record))
    return this.figures.get(record)!
  }

  private readFigures(record: ScheduleRecord): Figures | null {
    try {
      return figuresOf(record, this.stored(record), this.recall(record.inputKey).input)
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      this.onUnreadable(error)
      return null
    }
  }

  private recallWorded(record: ScheduleRecord): Recalled {
    const frozen = this.recall(record.inputKey)
    const wording = this.wordingOf(record)
    return wording === ''
      ? frozen
      : this.recall(record.inputKey + wording, () => inputInTodaysWords(frozen.input, this.today()!))
  }

  private recall(key: string, read = (): ScheduleInput => this.store.archive.readInput(key)): Recalled {
    const known = this.inputs.get(key) ?? { input: read() }
    this.inputs.delete(key)
    this.inputs.set(key, known)
    if (this.inputs.size > INPUTS_KEPT) this.inputs.delete(this.inputs.keys().next().value!)
    return known
  }
}

function headerOf({ contentKey, ...header }: ScheduleRecord): ScheduleHeader {
  return header
}

function figuresOf({ basedOn, origin }: ScheduleRecord, timetable: Timetable, input: ScheduleInput): Figures {
  const { plan, resume } = input
  const timeline = timelineOf(timetable, input)
  const footing = footingOf(input, timeline)
  // A plain run also resumes, at the plan's start, once orders have been ticked off.
  const replanned = resume !== null && (resume.from > plan.start || basedOn !== null)
  return {
    kpis: kpisOf(timeline),
    replanned,
    objective: plan.objective,
    fingerprint: digestOfBasis(footing.basis),
    footing,
    shop: origin?.whatIf ? input.shop : null,
  }
}
