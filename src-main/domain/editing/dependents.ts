import { subjectOf, type LabelKind } from '../changeovers/changeover-table.ts'
import { labelIn } from '../changeovers/changeovers.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { cachedNameKey } from '../shop/names.ts'
import { allPlans, type Draft } from './draft.ts'

/** Things that others refer to by name. */
export type Referents = { names: string[] } & (
  { list: 'machines' | 'products' } | ({ list: 'changeovers' } & LabelKind)
)

/** How many of each thing refer to them. Orders are the open plan's unfinished ones. */
export interface Dependents {
  orders: number
  /** Of those orders, the ones that no other machine may run. */
  stranded: number
  otherPlans: number
  products: number
  machines: number
  shifts: number
  stops: number
  tables: number
}

export function dependentsOf(draft: Draft, referents: Referents): Dependents {
  const { shop } = draft
  const keyOf = cachedNameKey()
  const keys = new Set(referents.names.map(keyOf).filter(Boolean))
  const isNamed = (name: string): boolean => keys.has(keyOf(name))
  const count = <Item>(items: Item[], test: (item: Item) => boolean): number => items.filter(test).length
  const inPlans = (depends: (order: Order) => boolean): Dependents => {
    const [orders, ...others] = allPlans(draft).map((plan) => count(plan.orders, (one) => !isDone(one) && depends(one)))
    return {
      orders,
      stranded: 0,
      otherPlans: count(others, Boolean),
      products: 0,
      machines: 0,
      shifts: 0,
      stops: 0,
      tables: 0,
    }
  }

  if (referents.list === 'changeovers') {
    const recipeOf = recipeFinder(shop)
    const isUsed = (family: string, attributes: Order['attributes'], orderId = ''): boolean =>
      isNamed(labelIn(referents, { orderId, family, attributes }))
    return {
      ...inPlans((order) => isNamed(labelIn(referents, { orderId: order.id, ...recipeOf(order) }))),
      products: count(shop.products, ({ family, code, attributes }) => isUsed(family || code, attributes)),
      machines: count(shop.machines, ({ lastFamily, families, lastAttributes }) =>
        [lastFamily, ...families].some((family) => isUsed(family, lastAttributes)),
      ),
      tables: count(
        shop.changeovers,
        (table) => subjectOf(table) === subjectOf(referents) && table.rows.some(({ label }) => isNamed(label)),
      ),
    }
  }
  if (referents.list === 'products') return inPlans(({ product }) => isNamed(product))

  const isOwned = ({ machine }: { machine: string }): boolean => isNamed(machine)
  const recipeOf = recipeFinder(shop)
  const isStranded = (order: Order): boolean => {
    const { machines, rates } = recipeOf(order)
    const rated = [...(rates ?? [])].flatMap(([machine, rate]) => (rate > 0 ? machine : []))
    const lists = [[order.pinnedMachine], order.machines, machines, rated]
    return lists.some((names) => names.length > 0 && names.every(isNamed))
  }
  return {
    ...inPlans(({ machines, pinnedMachine, lots }) =>
      [pinnedMachine, ...machines, ...lots.map((lot) => lot.pinnedMachine)].some(isNamed),
    ),
    stranded: count(draft.plan.orders, (order) => !isDone(order) && isStranded(order)),
    products:
      count(shop.products, ({ machines }) => machines.some(isNamed)) +
      count(shop.rates, ({ rates }) => Object.keys(rates).some(isNamed)),
    shifts: count(shop.shifts, isOwned),
    stops: count(shop.downtime, isOwned),
    tables: count(shop.changeovers, isOwned),
  }
}

export function hasAny(dependents: Dependents): boolean {
  return Object.values(dependents).some((count) => count > 0)
}
