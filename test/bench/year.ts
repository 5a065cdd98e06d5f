import { DAY, HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newChangeoverTable } from '../../src-main/domain/changeovers/changeover-table.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { editRows } from '../../src-main/domain/editing/row-edits.ts'
import { resumeAt } from '../../src-main/domain/execution/resume.ts'
import { recordUpTo } from '../../src-main/domain/record/assumption.ts'
import { newOrder, newPlan } from '../../src-main/domain/orders/plan.ts'
import { PAPER_DEFAULTS } from '../../src-main/domain/schedule/methods.ts'
import { timetableOf } from '../../src-main/domain/schedule/stored-timeline.ts'
import { newKey } from '../../src-main/domain/shop/row.ts'
import { newProduct, newShop, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { resolveWorkload } from '../../src-main/domain/workload/resolve.ts'
import { withDraft, withSchedule } from '../../src-main/planner/workspace/records.ts'
import { Workspace } from '../../src-main/planner/workspace/workspace.ts'
import { Random } from '../../src-main/solver/random.ts'
import { openDatabase } from '../../src-main/storage/database.ts'
import { newRecords } from '../../src-main/storage/records/records.ts'
import { Store } from '../../src-main/storage/records/store.ts'
import { at, shift, WEEKDAYS, ZONE } from '../support/shops.ts'

const [ORDERS, SCHEDULES, PRODUCTS, MACHINES, FAMILIES, TRACE_POINTS] = [300, 10, 500, 10, 30, 100]

/**
 * Fills a data file through the planner's workspace, a plan a day, with orders that are all new and a product that
 * changes. Of a day's schedules, three share an input, four follow an edit and three are replans. The sequences are
 * random, which is quick and compresses worst.
 */
export function writeDays(file: string, days: number) {
  const random = new Random(1)
  const labels = Array.from({ length: FAMILIES }, (_, family) => `Family ${family}`)
  const cells = () => labels.map(() => MINUTE * (10 + random.below(120)))
  const shop = newShop(ZONE, {
    machines: numberedMachines(MACHINES),
    shifts: [shift(WEEKDAYS, 6, 22)],
    changeovers: [newChangeoverTable({ rows: labels.map((label) => ({ label, startup: null, cells: cells() })) })],
    products: Array.from({ length: PRODUCTS }, (_, index) =>
      newProduct({ code: `P-${10_000 + index}`, family: labels[index % FAMILIES], rate: 200 + random.below(900) }),
    ),
  })
  const any = <Item>(items: Item[]) => items[random.below(items.length)]
  const database = openDatabase(file)
  database.pragma('synchronous = OFF')
  const workspace = new Workspace(new Store(database), () => {}, console.error)

  function addSchedule(draft: Draft, resume) {
    const workload = resolveWorkload({ ...draft, resume })
    const sequences = workload.lanes.map((): string[] => [])
    for (const key of random.shuffle([...workload.tasks.keys()])) any(sequences).push(key)
    const trace = Array.from({ length: TRACE_POINTS }, () => ({
      seconds: 10 * random.fraction(),
      makespan: random.below(1e6),
      weightedTardiness: random.below(1e7),
    }))
    const header = {
      key: newKey(),
      planKey: draft.plan.key,
      name: '',
      createdAt: draft.plan.start,
      basedOn: null,
      origin: null,
    }
    const run = {
      method: 'optimize',
      settings: { seed: 1, timeLimit: 10, paper: PAPER_DEFAULTS },
      seconds: 10,
    } as const
    const outcome = { edited: false, cancelled: false, provenOptimal: false, lowerBound: 0, sequences, trace }
    const record = workspace.views.freeze(
      { ...header, ...run, ...outcome, ...timetableOf(workload, sequences) },
      workload.input,
    )
    workspace.rewrite('schedule', withSchedule(workspace.records, record))
    return record
  }

  for (let day = 0; day < days; day++) {
    const start = at('2026-01-05T06:00') + (day + 2 * Math.floor(day / 5)) * DAY
    const orders = Array.from({ length: ORDERS }, (_, index) =>
      newOrder({
        id: `OF-${day * ORDERS + index}`,
        product: any(shop.products).code,
        quantity: 50 + random.below(2000),
        due: start + (1 + random.below(8)) * DAY,
        priority: 1 + random.below(3),
        customer: `Customer ${random.below(200)}`,
      }),
    )
    const plan = newPlan(start, { orders })
    const records = day === 0 ? newRecords(shop, plan) : withDraft(workspace.records, { ...workspace.draft, plan })
    workspace.rewrite('plan', records, { openPlan: plan.key, welcomed: true })
    workspace.edit('products', (draft) => editRows(draft, 'products', [{ ...any(shop.products), rate: 200 + day }]))
    for (let count = 0, latest; count < SCHEDULES; count++) {
      if (count >= 3) workspace.edit('orders', (draft) => editRows(draft, 'orders', [{ ...any(orders), priority: 9 }]))
      const now = start + count * HOUR
      if (count >= 7) workspace.edit('record', (draft) => recordUpTo(draft, workspace.views.view(latest), now, true))
      latest = addSchedule(workspace.draft, count < 7 ? null : resumeAt(workspace.draft, now))
    }
  }
  database.close()
}
