import {
  labelPositions,
  subjectOf,
  withLabelRenamed,
  withoutLabels,
  type LabelKind,
} from '../changeovers/changeover-table.ts'
import { distinctNames, nameKey, sameName } from '../shop/names.ts'
import type { Attributes } from '../shop/row.ts'
import { mapChanged, type Draft } from './draft.ts'

/** Changes the named fields of the rows in which they differ, and leaves the other rows as they are. */
function patched<Item extends object>(items: Item[], patchOf: (item: Item) => Partial<Item>): Item[] {
  return mapChanged(items, (item) => {
    const patch = patchOf(item)
    const isSame = Object.entries(patch).every(
      ([field, value]) => JSON.stringify(value) === JSON.stringify(item[field as keyof Item]),
    )
    return isSame ? item : { ...item, ...patch }
  })
}

export function renameMachine({ shop, plan }: Draft, from: string, to: string): Draft {
  const rename = (name: string): string => (sameName(name, from) ? to : name)
  const owned = <Item extends { machine: string }>(items: Item[]): Item[] =>
    patched(items, (item) => ({ machine: rename(item.machine) }) as Partial<Item>)
  const orders = patched(plan.orders, (order) => ({
    machines: order.machines.map(rename),
    pinnedMachine: rename(order.pinnedMachine),
  }))
  return {
    shop: { ...shop, shifts: owned(shop.shifts), downtime: owned(shop.downtime), changeovers: owned(shop.changeovers) },
    plan: { ...plan, orders },
  }
}

/** Drops what was the machine's alone. An order that depends on it keeps the name, and so is marked. */
export function withoutMachine({ shop, plan }: Draft, name: string): Draft {
  const others = <Item extends { machine: string }>(items: Item[]): Item[] =>
    items.filter((item) => !sameName(item.machine, name))
  const orders = patched(plan.orders, (order) => {
    const machines = order.machines.filter((machine) => !sameName(machine, name))
    return machines.length > 0 ? { machines } : {}
  })
  return {
    shop: {
      ...shop,
      shifts: others(shop.shifts),
      downtime: others(shop.downtime),
      changeovers: others(shop.changeovers),
    },
    plan: { ...plan, orders },
  }
}

/** Renames a family, an attribute's value or an order everywhere. A name that is taken merges the two, and wins. */
export function renameLabel({ shop, plan }: Draft, subject: LabelKind, from: string, to: string): Draft {
  const rename = (name: string): string => (sameName(name, from) ? to : name)
  const changeovers = mapChanged(shop.changeovers, (table) => {
    if (subjectOf(table) !== subjectOf(subject)) return table
    const isTaken = !sameName(from, to) && labelPositions(table).has(nameKey(to))
    return isTaken ? withoutLabels(table, [from]) : withLabelRenamed(table, from, to)
  })

  if (subject.basis === 'order') {
    const orders = patched(plan.orders, (order) => ({ id: rename(order.id) }))
    return { shop: { ...shop, changeovers }, plan: { ...plan, orders } }
  }

  if (subject.basis === 'attribute') {
    const renamed = (attributes: Attributes): Attributes =>
      Object.fromEntries(
        Object.entries(attributes).map(([name, value]) => [
          name,
          sameName(name, subject.attribute) ? rename(value) : value,
        ]),
      )
    const machines = patched(shop.machines, (machine) => ({ lastAttributes: renamed(machine.lastAttributes) }))
    const products = patched(shop.products, (product) => ({ attributes: renamed(product.attributes) }))
    const orders = patched(plan.orders, (order) => ({ attributes: renamed(order.attributes) }))
    return { shop: { ...shop, changeovers, machines, products }, plan: { ...plan, orders } }
  }

  // A product with no family is its own, so renaming that family gives the product one.
  const listed = new Set(shop.products.map((product) => nameKey(product.code)))
  const familyOr = (family: string, product: string): string =>
    family === '' && sameName(product, from) ? to : rename(family)
  const machines = patched(shop.machines, (machine) => ({
    lastFamily: rename(machine.lastFamily),
    families: distinctNames(machine.families.map(rename)),
  }))
  const products = patched(shop.products, (product) => ({ family: familyOr(product.family, product.code) }))
  const orders = patched(plan.orders, (order) => ({
    family: familyOr(order.family, listed.has(nameKey(order.product)) ? '' : order.product),
  }))
  return { shop: { ...shop, changeovers, machines, products }, plan: { ...plan, orders } }
}
