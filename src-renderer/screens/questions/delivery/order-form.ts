// The order that is tried, from the few fields that this shop needs to time one.
import type { Draft } from '@domain/editing/draft.ts'
import { hasRates, orderCheck, type RowFaults } from '@domain/editing/row-faults.ts'
import { newOrder, type Order } from '@domain/orders/plan.ts'
import { recipeFinder } from '@domain/orders/recipe.ts'
import { distinctNames, sameName } from '@domain/shop/names.ts'
import type { Conventions } from '@parsing/cell.ts'
import { attributeField } from '@parsing/fields.ts'
import { setField } from '@parsing/set-field.ts'
import { tabledAttributes } from '../../../widgets/grid/list/known-names.ts'

export type Typed = Record<string, string>

export function fieldsFor(draft: Draft): string[] {
  const { shop, plan } = draft
  const isUsed = (test: (order: Order) => unknown): boolean => plan.orders.some(test)
  const hasProducts = shop.products.length > 0 || isUsed(({ product }) => product)
  const hasOwnRates = isUsed(({ rate }) => rate !== null)
  const wanted = {
    id: true,
    product: hasProducts,
    family: isUsed(({ family }) => family) || !hasProducts,
    ...Object.fromEntries(distinctNames(tabledAttributes(draft)).map((name) => [attributeField(name), true])),
    quantity: hasRates(shop) || hasOwnRates,
    rate: hasOwnRates,
    duration: isUsed(({ duration }) => duration !== null) || !(hasRates(shop) || hasOwnRates),
    machines: isUsed(({ machines }) => machines.length),
    release: isUsed(({ release }) => release !== null),
    due: true,
    customer: isUsed(({ customer }) => customer),
  }
  return Object.entries(wanted).flatMap(([field, isWanted]) => (isWanted ? field : []))
}

/** A product that only the orders describe is made as the latest of them is. */
function modelFor({ shop, plan }: Draft, product: string): Partial<Order> {
  const isListed = shop.products.some(({ code }) => sameName(code, product))
  const model = product.trim() === '' ? undefined : plan.orders.findLast((order) => sameName(order.product, product))
  if (!model) return {}
  const { family, attributes, rate, machines, lotSize, noPause } = model
  return isListed ? { lotSize, noPause } : { family, attributes, rate, machines, lotSize, noPause }
}

export function readOrder(
  draft: Draft,
  typed: Typed,
  fallbackId: string,
  conventions: Conventions,
): { order: Order; faults: RowFaults } {
  let order = newOrder({ ...modelFor(draft, typed.product ?? ''), id: fallbackId })
  const unread: RowFaults = {}
  for (const field of fieldsFor(draft).filter((one) => typed[one]?.trim())) {
    const { row, fault } = setField('orders', order, field, typed[field], conventions)
    order = row
    if (fault) unread[field] = fault
  }
  return { order, faults: { ...orderCheck(draft.shop, [...draft.plan.orders, order])(order), ...unread } }
}

/** The order with its blanks filled from its product, to show what it will be taken for. */
export function withRecipe({ shop }: Draft, order: Order): Order {
  const { family, attributes, rate, duration } = recipeFinder(shop)(order)
  return { ...order, family, attributes, rate, duration: duration && Math.round(duration) }
}
