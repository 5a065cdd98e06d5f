import { systemTimeZone } from '../../domain/calendar/time.ts'
import { checkLimits, type Draft } from '../../domain/editing/draft.ts'
import { newPlan, successorOf, usualStart } from '../../domain/orders/plan.ts'
import { newShop } from '../../domain/shop/shop.ts'
import type { FaultError } from '../../messages/fault.ts'
import { readEdition, type Edition } from '../../storage/records/edition.ts'
import { newRecords, type Records, type ScheduleRecord } from '../../storage/records/records.ts'
import type { Store } from '../../storage/records/store.ts'
import type { PlannerEvent } from '../events.ts'
import { History, travel } from './history.ts'
import { changedParts, draftOf, existing, schedulesOf, wholeDraftOf, withChange, withColours } from './records.ts'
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
  private readonly onUnreadable: (error: FaultError) => void

  /** `onUnreadable` hears of each stored schedule that had to be left out. */
  constructor(store: Store, emit: (event: PlannerEvent) => void, onUnreadable: (error: FaultError) => void) {
    this.onUnreadable = onUnreadable
    this.emit = emit
    this.load(store)
  }

  get draft(): Draft {
    return draftOf(this.records, this.settings.openPlan)
  }

  get state(): WorkspaceState {
    const { shop, plan } = this.draft
    const schedules = schedulesOf(this.records, plan.key)
    return {
      settings: this.settings,
      shop,
      plan,
      plans: this.records.plans.map(
        ({ orders, record, machineStates, setupsBegun, predatesRecord, releases, handover, washes, ...summary }) =>
          summary,
      ),
      schedules: this.views.summaries(schedules, { shop, plan }),
      whatIfs: this.views.whatIfs(schedules, { shop, plan }),
      undo: this.history.done.at(-1)?.action ?? null,
      redo: this.history.undone.at(-1)?.action ?? null,
    }
  }

  /** Of any plan. */
  schedule(key: string): ScheduleRecord {
    return existing(schedulesOf(this.records, this.store.planKeyOf(key) ?? ''), key)
  }

  get wholeDraft(): Draft {
    return wholeDraftOf(this.records, this.draft)
  }

  /** One undoable change to the shop or the open plan, and to the other plans if it reaches for them. */
  edit(action: EditAction, change: (draft: Draft) => Draft): void {
    this.rewrite(action, withChange(this.records, this.wholeDraft, change))
  }

  /** One undoable change to any record. The settings are stored with it; of them, undo restores the open plan. */
  rewrite(action: EditAction, records: Records, settings: Partial<Settings> = {}, edition?: Edition): void {
    const openPlan = settings.openPlan ?? this.draft.plan.key
    checkLimits(draftOf(records, openPlan))
    const before = { records: this.records, openPlan: this.draft.plan.key }
    const after = { records, openPlan }
    this.commit(records, { ...settings, openPlan }, () => this.history.record({ action, before, after }), edition)
  }

  /** What a run adds is no step of the history: undo after a run takes back the last edit, not the result. */
  addResult(records: Records): void {
    this.commit(records, {})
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
    let records = store.read()
    if (!records) {
      const timeZone = systemTimeZone()
      records = newRecords(newShop(timeZone), newPlan(usualStart(timeZone)))
      store.write(null, records)
    }
    this.settings = { ...DEFAULT_SETTINGS, ...store.readSettings() }
    // Data of an earlier version has no colours yet. Dealing them is no work of the planner's, so the edition stays.
    this.records = withColours(records, this.settings.openPlan)
    store.write(records, this.records, readEdition(store.database) ?? undefined)
    this.store = store
    this.views = new ScheduleViews(store, this.onUnreadable, () => {
      const { draft } = this
      return successorOf(this.records.plans, draft.plan.key) ? null : draft
    })
    this.history = new History()
  }

  private step(source: Stack, target: Stack, from: Side, to: Side): EditAction | null {
    const step = this.history[source].at(-1)
    if (!step) return null
    const records = travel(this.records, step[from].records, step[to].records)
    this.commit(records, { openPlan: step[to].openPlan }, () => this.history[target].push(this.history[source].pop()!))
    return step.action
  }

  private commit(changed: Records, settings: Partial<Settings>, onStored?: () => void, edition?: Edition): void {
    const shown = this.draft
    const isSame = changed === this.records && settings.openPlan === undefined
    const records = isSame ? changed : withColours(changed, settings.openPlan ?? this.settings.openPlan)
    this.store.atomically(() => {
      this.store.write(this.records, records, edition)
      this.store.writeSettings(changedParts<Partial<Settings>>(this.settings, settings))
    })
    this.records = records
    this.settings = { ...this.settings, ...settings }
    this.store.unloadAllBut(records, this.draft.plan.key)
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
