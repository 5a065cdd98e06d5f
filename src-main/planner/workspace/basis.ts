// What a schedule rests on, with names taken out: two drafts with the same basis give the same times.
import { subjectOf, type ChangeoverCell, type LabelKind } from '../../domain/changeovers/changeover-table.ts'
import { labelIn, type Setting } from '../../domain/changeovers/changeovers.ts'
import { withRuleLabels } from '../../domain/changeovers/rules.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { lotsIn } from '../../domain/orders/lots.ts'
import { isDone, type Order } from '../../domain/orders/plan.ts'
import { rateOn, recipeFinder, type Recipe } from '../../domain/orders/recipe.ts'
import { cachedNameKey } from '../../domain/shop/names.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import { digestOf } from './fingerprint.ts'

export interface OrderBasis {
  /** All that decides where and when it can run, and how late that is. */
  terms: string
  progress: string
  isDone: boolean
  /** What is only shown. */
  words: string
}

export interface Basis {
  shop: string
  /** Apart, since only those within a schedule's time count. */
  stops: { from: number; to: number; machine: string }[]
  shopWords: string
  orders: Map<string, OrderBasis>
}

const FAMILIES: LabelKind = { basis: 'family', attribute: '' }

const cellDigests = new WeakMap<ChangeoverCell[], string>()
const fingerprints = new WeakMap<Basis, string>()
const known = new WeakMap<Order[], { parts: unknown[]; basis: Basis }>()

export function basisOf(draft: Draft): Basis {
  const parts = [
    ...Object.values(draft.shop),
    draft.plan.start,
    JSON.stringify([draft.plan.setupsBegun, draft.plan.handover]),
  ]
  const last = known.get(draft.plan.orders)
  if (last?.parts.every((part, index) => part === parts[index])) return last.basis
  const basis = workOut(draft)
  known.set(draft.plan.orders, { parts, basis })
  return basis
}

/** Equal for schedules of one problem, whatever has been renamed or noted between them. */
export function digestOfBasis({ shop, stops, orders }: Basis): string {
  const open = [...orders].flatMap(([key, order]) => (order.isDone ? [] : key + order.terms + order.progress))
  return digestOf([shop, stops, open.sort()])
}

export function fingerprintOfDraft(draft: Draft): string {
  const basis = basisOf(draft)
  return fingerprints.get(basis) ?? fingerprints.set(basis, digestOfBasis(basis)).get(basis)!
}

function workOut({ shop, plan }: Draft): Basis {
  const keyOf = cachedNameKey()
  const machineKeys = new Map(shop.machines.map(({ key, name }) => [keyOf(name), key]))
  const machine = (name: string): string => machineKeys.get(keyOf(name)) ?? name
  const { label, setting, subjects } = labelNumbers(shop, keyOf)
  const { toolKind } = shop
  const tool = (name: string): string | number => (toolKind ? label(toolKind, name) : '')
  const recipeOf = recipeFinder(shop)
  const digests = new Map<Recipe['rates'], [places: string, rates: string]>()
  const byMachine = (recipe: Recipe): unknown[] => {
    if (!digests.has(recipe.rates)) {
      const rates = shop.machines.map((one) => rateOn({ ...recipe, rate: null }, one))
      digests.set(recipe.rates, [recipe.rates ? digestOf(rates.map(Boolean)) : '', digestOf(rates)])
    }
    const [places, rates] = digests.get(recipe.rates)!
    return [recipe.machines.map(machine), places, recipe.duration === null && rates]
  }
  const ids = new Set([''])

  const orders = lotsIn(shop, plan.orders).map((order): [string, OrderBasis] => {
    const { id, quantity, due, release, priority, pinnedStart, status, done, percentDone } = order
    const recipe = recipeOf(order)
    const { family, attributes, duration, noPause, description } = recipe
    const isNamed = !ids.has(keyOf(id)) || (order.lot?.number ?? 1) > 1
    ids.add(keyOf(id))
    const dates = [due, release, priority, pinnedStart, plan.setupsBegun[order.key]]
    const faults = [isNamed, Object.keys(order.typed)]
    return [
      order.key,
      {
        terms: JSON.stringify([
          setting({ orderId: id, family, attributes }),
          duration,
          quantity,
          dates,
          order.machines.map(machine),
          faults,
          noPause,
          order.onHold,
          byMachine(recipe),
        ]),
        progress: JSON.stringify([status, done, percentDone, machine(order.pinnedMachine)]),
        isDone: isDone(order),
        words: JSON.stringify([id, order.product, family, attributes, order.customer, order.notes, description]),
      },
    ]
  })
  return {
    shop: digestOf([
      [shop.timeZone, shop.combine, plan.start, shop.priorityMeans === 'rank'],
      shop.machines.map(({ key, speed, availableFrom, families, lastFamily, lastAttributes, ...rules }) => [
        [key, speed, availableFrom, families.map((family) => label(FAMILIES, family))],
        setting({ orderId: '', family: lastFamily, attributes: lastAttributes }),
        [
          rules.noPause,
          rules.washEvery,
          rules.washTakes,
          rules.changeoverWashes,
          rules.ownShiftsOnly,
          plan.handover[key],
        ],
      ]),
      shop.shifts.map(({ date, days, from, to, kind, machine: name }) => [date ?? days, from, to, kind, machine(name)]),
      shop.changeovers.map((table) => [
        [table.basis, subjects.indexOf(subjectOf(table)), machine(table.machine), table.mode, table.fallback],
        table.needsSetter || shop.setters.length === 0,
        withRuleLabels(table.rules, (name) => String(label(table, name))),
        table.rows.map((row) => [label(table, row.label), row.startup, digestOfCells(row.cells)]),
      ]),
      shop.setters.map(({ date, days, from, to, count }) => [date ?? days, from, to, count]),
      toolKind && [
        subjects.indexOf(subjectOf(toolKind)),
        shop.tools.flatMap(({ name, copies }) => (copies === 1 ? [] : [tool(name), copies])),
      ],
    ]),
    stops: shop.downtime.flatMap(({ from, to, machine: name, tool: away }) =>
      from === null ? [] : { from, to: to ?? Infinity, machine: machine(name) + (away && ` ${tool(away)}`) },
    ),
    shopWords: digestOf([
      digestOf(shop.machines),
      digestOf(shop.downtime),
      shop.changeovers.map(({ attribute, rows }) => [attribute, rows.map((row) => row.label)]),
    ]),
    orders: new Map(orders),
  }
}

/** Blanks at the end of a row say nothing, and a file does not keep them. */
function digestOfCells(cells: ChangeoverCell[]): string {
  if (!cellDigests.has(cells)) {
    const stated = cells.at(-1) === null ? cells.slice(0, cells.findLastIndex((cell) => cell !== null) + 1) : cells
    cellDigests.set(cells, digestOf(stated))
  }
  return cellDigests.get(cells)!
}

/** A label is known by its place in the tables, which a rename leaves alone. One that no table has keeps its name. */
function labelNumbers(
  { changeovers, toolKind }: Shop,
  keyOf: (name: string) => string,
): { subjects: string[]; label(kind: LabelKind, name: string): string | number; setting(of: Setting): unknown[] } {
  const kinds = new Map([FAMILIES, ...changeovers, toolKind ?? FAMILIES].map((kind) => [subjectOf(kind), kind]))
  const numbers = new Map([...kinds.keys()].map((subject) => [subject, new Map<string, number>()]))
  for (const table of changeovers) {
    const own = numbers.get(subjectOf(table))!
    for (const row of table.rows) if (!own.has(keyOf(row.label))) own.set(keyOf(row.label), own.size)
  }
  const numbered = (own: Map<string, number>, name: string): string | number => own.get(keyOf(name)) ?? keyOf(name)
  const bySubject = [...kinds].map(([subject, kind]) => ({ kind, own: numbers.get(subject)! }))
  return {
    subjects: [...kinds.keys()],
    label: (kind, name) => numbered(numbers.get(subjectOf(kind))!, name),
    setting: (of) => bySubject.map(({ kind, own }) => numbered(own, labelIn(kind, of))),
  }
}
