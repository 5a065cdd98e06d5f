import { systemTimeZone } from '../../domain/calendar/time.ts'
import { checkLimits, type Draft } from '../../domain/editing/draft.ts'
import { newPlan, usualStart } from '../../domain/orders/plan.ts'
import type { Schedule } from '../../domain/schedule/schedule.ts'
import { newShop } from '../../domain/shop/shop.ts'
import type { Records, Store } from '../../storage/records/store.ts'
import type { PlannerEvent } from '../events.ts'
import { fingerprintOf } from './fingerprint.ts'
import { History, travel } from './history.ts'
import { existing, openPlanOf, withDraft } from './records.ts'
import { ScheduleViews } from './schedule-views.ts'
import { DEFAULT_SETTINGS, type Settings } from './settings.ts'
import type { EditAction, WorkspaceState } from './state.ts'

/**
 * The planner's data in memory, in step with the database. Every change goes through here: it is stored first, and
 * only then becomes visible and is announced.
 */
export class Workspace {
  store!: Store
  records!: Records
  settings!: Settings
  views!: ScheduleViews
  /** Counts the changes announced. */
  revision = 0
  private history!: History
  private readonly emit: (event: PlannerEvent) => void

  constructor(store: Store, emit: (event: PlannerEvent) => void) {
    this.emit = emit
    this.load(store)
  }

  get draft(): Draft {
    return { shop: this.records.shop, plan: openPlanOf(this.records, this.settings.openPlan) }
  }

  get state(): WorkspaceState {
    const { shop, plan } = this.draft
    const schedules = this.records.schedules.filter(({ planKey }) => planKey === plan.key)
    const fingerprint = schedules.length > 0 ? fingerprintOf(this.draft) : ''
    return {
      settings: this.settings,
      shop,
      plan,
      plans: this.records.plans.map(({ orders, ...header }) => ({ ...header, orderCount: orders.length })),
      schedules: schedules.map((schedule) => this.views.summary(schedule, fingerprint)),
      undo: this.history.done.at(-1)?.action ?? null,
      redo: this.history.undone.at(-1)?.action ?? null,
    }
  }

  schedule(key: string): Schedule {
    return existing(this.records.schedules, key)
  }

  /** One undoable change to the shop or the open plan. */
  edit(action: EditAction, change: (draft: Draft) => Draft): void {
    this.rewrite(action, withDraft(this.records, change(this.draft)))
  }

  /** One undoable change to any record. The settings are stored with it; of them, undo restores the open plan. */
  rewrite(action: EditAction, records: Records, settings: Partial<Settings> = {}): void {
    const openPlan = settings.openPlan ?? this.draft.plan.key
    checkLimits({ shop: records.shop, plan: openPlanOf(records, openPlan) })
    const before = { records: this.records, openPlan: this.draft.plan.key }
    const after = { records, openPlan }
    this.commit(records, { ...settings, openPlan }, () => this.history.record({ action, before, after }))
  }

  /** What a run adds is no step of the history: undo after a run takes back the last edit, not the result. */
  setSchedules(schedules: Schedule[]): void {
    this.commit({ ...this.records, schedules }, {})
  }

  setSettings(changes: Partial<Settings>): void {
    this.commit(this.records, changes)
  }

  undo(): EditAction | null {
    return this.step('done', 'undone', 'after', 'before')
  }

  redo(): EditAction | null {
    return this.step('undone', 'done', 'before', 'after')
  }

  /** Starts afresh from another database, as after a restore. */
  switchTo(store: Store): void {
    const shown = this.draft
    this.load(store)
    this.announce(shown)
  }

  private load(store: Store): void {
    store.dropOrphans()
    let records = store.read()
    if (!records) {
      const timeZone = systemTimeZone()
      records = { shop: newShop(timeZone), plans: [newPlan(usualStart(timeZone))], schedules: [] }
      store.write(null, records)
    }
    this.settings = { ...DEFAULT_SETTINGS, ...store.readSettings() }
    this.records = records
    this.store = store
    this.views = new ScheduleViews(store)
    this.history = new History()
  }

  private step(source: Stack, target: Stack, from: Side, to: Side): EditAction | null {
    const step = this.history[source].at(-1)
    if (!step) return null
    const records = travel(this.records, step[from].records, step[to].records)
    this.commit(records, { openPlan: step[to].openPlan }, () => this.history[target].push(this.history[source].pop()!))
    return step.action
  }

  private commit(records: Records, settings: Partial<Settings>, onStored?: () => void): void {
    const shown = this.draft
    this.store.atomically(() => {
      this.store.write(this.records, records)
      this.store.writeSettings(changedParts<Partial<Settings>>(this.settings, settings))
    })
    this.records = records
    this.settings = { ...this.settings, ...settings }
    onStored?.()
    this.announce(shown)
  }

  private announce(shown: Draft): void {
    const { state } = this
    const changes = { ...state, shop: changedParts(shown.shop, state.shop), plan: changedParts(shown.plan, state.plan) }
    this.emit({ type: 'workspace', revision: ++this.revision, changes })
  }
}

type Stack = 'done' | 'undone'
type Side = 'before' | 'after'

function changedParts<Whole extends object>(before: Whole, after: Whole): Partial<Whole> {
  const changed = Object.entries(after).filter(([part, value]) => before[part as keyof Whole] !== value)
  return Object.fromEntries(changed) as Partial<Whole>
}
