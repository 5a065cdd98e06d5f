import type { Draft } from '../../domain/editing/draft.ts'
import type { Order } from '../../domain/orders/plan.ts'
import { distinctNames, nameKey } from '../../domain/shop/names.ts'
import type { Surroundings } from './reading.ts'

/** What a shop tells the reader before any list is read. `known` are the orders whose IDs are taken. */
export function surroundingsOf(draft: Draft, known: readonly Pick<Order, 'id'>[]): Surroundings {
  const { shop, plan } = draft
  return {
    unit: 'min',
    isUnitStated: false,
    priorityMeans: shop.priorityMeans,
    timeZone: shop.timeZone,
    today: plan.start,
    machineNames: [],
    ...attributesIn(draft),
    familyKeys: familyKeysOf(draft),
    orderKeys: new Set(known.map(({ id }) => nameKey(id))),
    toolKind: shop.toolKind,
    toolKeys: new Set(),
    familyHeaders: [],
    tables: shop.changeovers,
    firstNumber: 1,
    isOwnWorkbook: false,
  }
}

export function familyKeysOf({ shop, plan }: Draft): Set<string> {
  const labels = shop.changeovers.flatMap(({ basis, rows }) =>
    basis === 'family' ? rows.map(({ label }) => label) : [],
  )
  const families = new Set([...labels, ...[...shop.products, ...plan.orders].map(({ family }) => family)])
  return new Set([...families].filter(Boolean).map(nameKey))
}

/** The attributes that decide changeovers, and those that the products have. */
export function attributesIn({ shop }: Draft): Pick<Surroundings, 'attributes' | 'numericAttributes'> {
  const ofTables = [...shop.changeovers, shop.toolKind].map((kind) => kind?.attribute ?? '')
  return {
    attributes: distinctNames([...ofTables, ...shop.products.flatMap(({ attributes }) => Object.keys(attributes))]),
    numericAttributes: distinctNames(
      shop.changeovers.flatMap(({ attribute, rules }) => (rules.perUnit === null ? [] : attribute)),
    ),
  }
}
