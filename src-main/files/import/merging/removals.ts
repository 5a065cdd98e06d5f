// An import can take away machines, products and columns that others depend on. It says so first, and deletes nothing more.
import { dependentsOf } from '../../../domain/editing/dependents.ts'
import { patched, rowsOf, withRows, type Draft } from '../../../domain/editing/draft.ts'
import { followProducts } from '../../../domain/editing/references.ts'
import { isKept } from '../../../domain/editing/row-faults.ts'
import { removedNames } from '../../../domain/editing/row-names.ts'
import { attributeValue, recipeFinder } from '../../../domain/orders/recipe.ts'
import { distinctNames, nameKey, sameName } from '../../../domain/shop/names.ts'
import { attributesOf, type Row } from '../../../domain/shop/row.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { attributeField, attributeNamedBy, fieldsOf, NEW_ROW } from '../../../parsing/fields.ts'
import { fieldsFilled, isList, someOf, type Content, type Reading } from '../reading.ts'

/** Marks the orders whose product has gone, now or before: tomorrow's list from the ERP must not clear the mark. */
export function followImport(before: Draft, after: Draft): Draft {
  const gone = new Set(
    before.plan.orders.filter((order) => isKept(order, 'product')).map(({ product }) => nameKey(product)),
  )
  for (const { code } of after.shop.products) gone.delete(nameKey(code))
  const orders = patched(after.plan.orders, ({ product, family, typed }) =>
    gone.size > 0 && family === '' && gone.has(nameKey(product)) ? { typed: { ...typed, product } } : {},
  )
  const marked = withRows(after, 'orders', orders)
  const removed = removedNames('products', before, after)
  return removed.length > 0 ? followProducts(marked, before.shop.products, { renames: [], removed }) : marked
}

/** What a sheet of that content leaves without the thing that it refers to. */
export function lossesBy(content: Content, before: Draft, after: Draft): Fault[] {
  if (content === 'orders') return tablesLeftIdle(before, after)
  if (content !== 'machines' && content !== 'products') return []
  const names = removedNames(content, before, after)
  const { orders, shifts, stops, tables } = dependentsOf(after, { list: content, names })
  if (orders + shifts + stops + tables === 0) return []
  return [fault(`${content}-dropped`, { names: someOf(names), orders, rows: shifts + stops, tables })]
}

/** As when a file still has a column under the name that its attribute used to have. */
function tablesLeftIdle(before: Draft, after: Draft): Fault[] {
  const isUsed = ({ shop, plan }: Draft, attribute: string): boolean => {
    const recipeOf = recipeFinder(shop)
    return plan.orders.some((order) => attributeValue(recipeOf(order).attributes, attribute) !== '')
  }
  const known = new Set(before.plan.orders.map(({ key }) => key))
  const added = withRows(
    after,
    'orders',
    after.plan.orders.filter(({ key }) => !known.has(key)),
  )
  return distinctNames(after.shop.changeovers.map(({ attribute }) => attribute))
    .filter(
      (attribute) =>
        isUsed(before, attribute) &&
        (!isUsed(after, attribute) || (added.plan.orders.length > 0 && !isUsed(added, attribute))),
    )
    .map((attribute) => fault('attribute-unfilled', { attribute }))
}

/** The fields, an attribute's among them, that a list loses because the sheet has no column for them. */
export function fieldsEmptied(reading: Reading, before: Draft, after: Draft): string[] {
  const { content } = reading
  if (!isList(content)) return []
  const blank: Record<string, unknown> = { ...NEW_ROW[content]() }
  const isBlank = (row: Row, field: string): boolean => {
    const attribute = attributeNamedBy(field)
    if (attribute !== null) return attributeValue(attributesOf(row), attribute) === ''
    return JSON.stringify(row[field as keyof Row]) === JSON.stringify(blank[field])
  }
  const old = new Map<string, Row>(rowsOf(before, content).map((row) => [row.key, row]))
  const changed = rowsOf(after, content).filter((row) => (old.get(row.key) ?? row) !== row)
  const attributes = distinctNames(changed.flatMap((row) => Object.keys(attributesOf(old.get(row.key)!))))
  return [...Object.keys(fieldsOf(content)), ...attributes.map(attributeField)].filter(
    (field) =>
      !fieldsFilled(reading).some((filled) => sameName(filled, field)) &&
      changed.some((row) => isBlank(row, field) && !isBlank(old.get(row.key)!, field)),
  )
}
