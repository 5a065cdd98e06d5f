// What follows when machines, products or orders are renamed or removed.
import { FaultError } from '../../messages/fault.ts'
import { labelPositions, withoutLabels, type ChangeoverTable, type LabelKind } from '../changeovers/changeover-table.ts'
import { lotSizeFinder } from '../orders/lots.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { indexByName, nameKey, sameName } from '../shop/names.ts'
import { machineRatedBy, rateField } from '../shop/machine-rates.ts'
import { withoutTyped } from '../shop/row.ts'
import type { Product } from '../shop/shop.ts'
import { allPlans, patched, patchedEverywhere, withRows, type Draft } from './draft.ts'
import { renameLabels, renamer, withRowsRenamed, type Renames } from './renames.ts'
import type { NameChanges } from './row-names.ts'

const FAMILIES: LabelKind = { basis: 'family', attribute: '' }
const ORDERS: LabelKind = { basis: 'order', attribute: '' }

/** A removed machine's own rows go with it. What can run nowhere else keeps its name, and so is marked. */
export function followMachines(draft: Draft, changes: NameChanges): Draft {
  const rename = renamerOf(changes)
  const gone = new Set(changes.removed.map(nameKey))
  const stays = (name: string): boolean => gone.size === 0 || !gone.has(nameKey(name))
  const owned = <Item extends { machine: string }>(items: Item[]): Item[] => {
    const kept = items.filter(({ machine }) => stays(machine))
    return patched(
      kept.length < items.length ? kept : items,
      (item) => ({ machine: rename(item.machine) }) as Partial<Item>,
    )
  }
  const { shifts, downtime, changeovers } = draft.shop
  const left = (names: string[]): string[] => (names.some(stays) ? names.filter(stays) : names)
  const products = patched(draft.shop.products, ({ machines }) => ({ machines: left(machines).map(rename) }))
  const rates = patched(draft.shop.rates, (row) => ({
    rates: Object.fromEntries(left(Object.keys(row.rates)).map((name) => [rename(name), row.rates[name]])),
    typed: Object.fromEntries(
      Object.entries(row.typed).flatMap(([field, text]) => {
        const name = machineRatedBy(field)
        return name === null ? [[field, text]] : stays(name) ? [[rateField(rename(name)), text]] : []
      }),
    ),
  }))
  const shop = { shifts: owned(shifts), downtime: owned(downtime), changeovers: owned(changeovers), products, rates }
  return patchedEverywhere(draft, shop, ({ machines, pinnedMachine, lots }) => ({
    machines: left(machines).map(rename),
    pinnedMachine: rename(pinnedMachine),
    lots: lots.map((lot) => ({ ...lot, pinnedMachine: rename(lot.pinnedMachine) })),
  }))
}

/** `before` is the list that the draft's has replaced. Nothing that an order takes from its product changes unmarked. */
export function followProducts(draft: Draft, before: Product[], changes: NameChanges): Draft {
  const rename = renamerOf(changes)
  const gone = new Set(changes.removed.map(nameKey))
  const [recipeOf, recipeAlone] = [before, []].map((products) => recipeFinder({ ...draft.shop, products }))
  const lotSizeOf = lotSizeFinder({ products: before })
  const families = new Set(before.map(({ family }) => nameKey(family)))
  const isSharedFamily = (name: string): boolean => families.has(nameKey(name))
  const followed = patchedEverywhere(
    draft,
    { rates: withRowsRenamed(draft.shop.rates, (name) => (isSharedFamily(name) ? name : rename(name))) },
    (order): Partial<Order> => {
      const product = rename(order.product)
      if (!gone.has(nameKey(order.product)))
        return product === order.product ? {} : { product, typed: withoutTyped(order, 'product') }
      const { family, attributes, rate, machines, noPause } = recipeOf(order)
      const lotSize = lotSizeOf(order) ?? order.lotSize
      const alone = recipeAlone({ ...order, product })
      if (
        JSON.stringify([family, attributes, rate, machines, noPause, lotSize]) ===
        JSON.stringify([alone.family, alone.attributes, alone.rate, alone.machines, alone.noPause, order.lotSize])
      )
        return { product }
      // Finished work is history, and still tells what its machine ran last.
      return isDone(order) ? { product, family, attributes, rate } : { product, typed: { ...order.typed, product } }
    },
    ({ product }) => (product === undefined ? {} : { product: rename(product) }),
  )

  const familyless = indexByName(before, ({ code }) => code)
  const now = indexByName(draft.shop.products, ({ code }) => code)
  const own = changes.renames.filter(
    ({ from, to }) => familyless.get(nameKey(from))!.family === '' && now.get(nameKey(to))!.family === '',
  )
  return own.length > 0 ? followOwnFamilies(followed, own) : followed
}

/** A product that is its own family takes that along, unless others share it or the new name is a family already. */
function followOwnFamilies(draft: Draft, renames: Renames): Draft {
  const oldCode = renamer(renames.map(({ from, to }) => ({ from: to, to: from })))
  const products = patched(draft.shop.products, ({ code, family }) => ({
    family: family === '' && oldCode(code) !== code ? oldCode(code) : family,
  }))
  const kept = withRows(draft, 'products', products)
  const taken = familyKeys(kept)
  const users = Map.groupBy(products, ({ family }) => nameKey(family))
  const moving = renames.filter(
    ({ from, to }) => users.get(nameKey(from))?.length === 1 && (sameName(from, to) || !taken.has(nameKey(to))),
  )
  if (moving.length === 0) return kept
  const moved = renameLabels(kept, FAMILIES, moving)
  const codes = new Set(moving.map(({ to }) => to))
  return withRows(
    moved,
    'products',
    patched(moved.shop.products, ({ code }) => (codes.has(code) ? { family: '' } : {})),
  )
}

function familyKeys(draft: Draft): Set<string> {
  const { machines, products, changeovers } = draft.shop
  const recipeOf = recipeFinder(draft.shop)
  const names = new Set([
    ...changeovers.flatMap(({ basis, rows }) => (basis === 'family' ? rows.map(({ label }) => label) : [])),
    ...machines.flatMap(({ lastFamily, families }) => [lastFamily, ...families]),
    ...products.map(({ family, code }) => family || code),
    ...allPlans(draft).flatMap(({ orders }) => orders.map((order) => recipeOf(order).family)),
  ])
  return new Set([...names].map(nameKey))
}

/** An order takes its times in a table by order along. A row that no order has any more makes way for it. */
export function followOrders(draft: Draft, { renames }: NameChanges): Draft {
  const isByOrder = ({ basis }: ChangeoverTable): boolean => basis === 'order'
  const labels = new Set(draft.shop.changeovers.filter(isByOrder).flatMap((table) => [...labelPositions(table).keys()]))
  const moving = renames.filter(({ from }) => labels.has(nameKey(from)))
  if (moving.length === 0) return draft
  const freed = new Set(moving.map(({ from }) => nameKey(from)))
  const inTheWay = moving.map(({ to }) => to).filter((to) => !freed.has(nameKey(to)))
  const elsewhere = new Set(draft.otherPlans?.().flatMap(({ orders }) => orders.map(({ id }) => nameKey(id))))
  const taken = inTheWay.find((id) => elsewhere.has(nameKey(id)))
  if (taken !== undefined) throw new FaultError('id-in-other-plan', { id: taken })
  const changeovers = draft.shop.changeovers.map((table) => (isByOrder(table) ? withoutLabels(table, inTheWay) : table))
  const renamed = renameLabels({ ...draft, shop: { ...draft.shop, changeovers } }, ORDERS, moving)
  // The open plan has its new IDs already.
  return { ...renamed, plan: draft.plan }
}

/** What refers to a removed row must not pass to the row that takes its name in the same edit. */
function renamerOf({ renames, removed }: NameChanges): (name: string) => string {
  const reused = removed.filter((name) => renames.some(({ to }) => sameName(to, name)))
  return renamer([...renames, ...reused.map((from) => ({ from, to: `${from} ×` }))])
}
