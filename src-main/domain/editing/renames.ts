// Rows refer to each other by name, so a rename rewrites every reference, in every plan.
import { FaultError } from '../../messages/fault.ts'
import { subjectOf, withoutLabels, type ChangeoverTable, type LabelKind } from '../changeovers/changeover-table.ts'
import { labelsInRules, withRuleLabels } from '../changeovers/rules.ts'
import { attributeValue, recipeFinder } from '../orders/recipe.ts'
import { coloursOfKind } from '../shop/colours.ts'
import { cachedNameKey, distinctNames, indexByName, nameKey, sameName } from '../shop/names.ts'
import { attributesOf, newKey, type Attributes } from '../shop/row.ts'
import type { MachineRates, Shop } from '../shop/shop.ts'
import { allPlans, mapChanged, patched, patchedEverywhere, type Draft } from './draft.ts'

/** All happen at once, so two names can change places. */
export type Renames = readonly { from: string; to: string }[]

export function renamer(renames: Renames): (name: string) => string {
  const keyOf = cachedNameKey()
  const names = new Map(renames.map(({ from, to }) => [nameKey(from), to]))
  return (name) => names.get(keyOf(name)) ?? name
}

/** Renames families, an attribute's values or orders. A name that is taken merges the two. */
export function renameLabels(before: Draft, subject: LabelKind, renames: Renames): Draft {
  const draft = withColoursRenamed(withToolsRenamed(before, subject, renames), subject, renames)
  const { shop } = draft
  const rename = renamer(renames)
  const changeovers = withLabelsRenamed(shop, subject, renames)
  if (subject.basis === 'order') {
    return patchedEverywhere(
      draft,
      { changeovers },
      ({ id }) => ({ id: rename(id) }),
      ({ orderId }) => (orderId === undefined ? {} : { orderId: rename(orderId) }),
    )
  }
  if (subject.basis === 'attribute') {
    return withAttributes(draft, changeovers, ([name, value]) => [
      name,
      sameName(name, subject.attribute) ? rename(value) : value,
    ])
  }

  // A product with no family is its own, so renaming that family gives the product one.
  const listed = new Set(shop.products.map((product) => nameKey(product.code)))
  const familyOr = (family: string, product: string): string =>
    family === '' && rename(product) !== product ? rename(product) : rename(family)
  const machines = patched(shop.machines, (machine) => ({
    lastFamily: rename(machine.lastFamily),
    families: distinctNames(machine.families.map(rename)),
  }))
  const products = patched(shop.products, (product) => ({ family: familyOr(product.family, product.code) }))
  const rates = withFamilyRatesRenamed(shop, rename)
  return patchedEverywhere(
    draft,
    { changeovers, machines, products, rates },
    (order) => ({
      family: familyOr(order.family, listed.has(nameKey(order.product)) ? '' : order.product),
    }),
    ({ family }) => ({ family: rename(family) }),
  )
}

/** A row with a product's name is that product's. If the product was its own family, the family gets a copy. */
function withFamilyRatesRenamed({ rates, products }: Shop, rename: (name: string) => string): MachineRates[] {
  const listed = indexByName(products, ({ code }) => code)
  const rows = withRowsRenamed(rates, (name) => (listed.has(nameKey(name)) ? name : rename(name)))
  const taken = new Set([...listed.keys(), ...rows.map(({ name }) => nameKey(name))])
  const copies = rates
    .filter(({ name }) => listed.get(nameKey(name))?.family === '' && !taken.has(nameKey(rename(name))))
    .map((row) => ({ ...row, key: newKey(), name: rename(row.name) }))
  return copies.length > 0 ? [...rows, ...copies] : rows
}

/** In a merge, the name that stays keeps its own row, if it has one. */
export function withRowsRenamed<Named extends { name: string }>(
  rows: Named[],
  rename: (name: string) => string,
): Named[] {
  const staying = new Set(rows.flatMap(({ name }) => (sameName(rename(name), name) ? nameKey(name) : [])))
  const kept = rows.filter(({ name }) => sameName(rename(name), name) || !staying.has(nameKey(rename(name))))
  return patched(kept.length < rows.length ? kept : rows, ({ name }) => ({ name: rename(name) }) as Partial<Named>)
}

function withToolsRenamed(draft: Draft, subject: LabelKind, renames: Renames): Draft {
  const { shop } = draft
  if (!shop.toolKind || subjectOf(shop.toolKind) !== subjectOf(subject)) return draft
  const rename = renamer(renames)
  const tools = withRowsRenamed(shop.tools, rename)
  const downtime = patched(shop.downtime, ({ tool }) => ({ tool: rename(tool) }))
  return { ...draft, shop: { ...shop, tools, downtime } }
}

/** In a merge, the name that stays keeps its colour. One that nothing has any more makes way. */
function withColoursRenamed(draft: Draft, subject: LabelKind, renames: Renames): Draft {
  const { shop, plan } = draft
  const own = new Set(coloursOfKind(shop.colours, subject))
  if (own.size === 0) return draft
  const rename = renamer(renames)
  const settings = [...plan.orders.map(recipeFinder(shop)), ...shop.products]
  const inUse = new Set(
    [
      ...settings.map((one) =>
        subject.basis === 'family' ? one.family : attributeValue(one.attributes, subject.attribute),
      ),
      ...shop.changeovers
        .flatMap((table) => (subjectOf(table) === subjectOf(subject) ? table.rows : []))
        .map(({ label }) => label),
    ].map(nameKey),
  )
  const freed = new Set(renames.filter(({ to }) => !inUse.has(nameKey(to))).map(({ to }) => nameKey(to)))
  const kept = [...own].filter(({ name }) => rename(name) !== name || !freed.has(nameKey(name)))
  const colours = [...shop.colours.filter((colour) => !own.has(colour)), ...withRowsRenamed(kept, rename)]
  return { ...draft, shop: { ...shop, colours } }
}

/** Whether any table of that kind states a time to or from the label. */
export function hasTimes({ changeovers }: Shop, subject: LabelKind, label: string): boolean {
  return changeovers.some(({ rows, rules, ...table }) => {
    const position = subjectOf(table) === subjectOf(subject) ? rows.findIndex((row) => sameName(row.label, label)) : -1
    if (position < 0) return false
    const cells = [rows[position].startup, ...rows[position].cells, ...rows.map((row) => row.cells[position] ?? null)]
    return cells.some((cell) => cell !== null) || labelsInRules(rules).some((other) => sameName(other, label))
  })
}

/** In a merge, the times of the name that stays apply on every machine; only if it has none does it take the other's. */
function withLabelsRenamed(shop: Shop, subject: LabelKind, renames: Renames): ChangeoverTable[] {
  const rename = renamer(renames)
  const merges = renames.filter(({ to }) => !renames.some(({ from }) => sameName(from, to)))
  const dropped = merges.map(({ from, to }) => (hasTimes(shop, subject, to) ? from : to))
  return mapChanged(shop.changeovers, (table) => {
    if (subjectOf(table) !== subjectOf(subject)) return table
    const kept = withoutLabels(table, dropped)
    const rows = patched(kept.rows, ({ label }) => ({ label: rename(label) }))
    return rows === table.rows ? table : { ...table, rows, rules: withRuleLabels(kept.rules, rename) }
  })
}

export function renameAttribute(draft: Draft, from: string, to: string): Draft {
  const { shop } = draft
  const rows = [...shop.machines, ...shop.products, ...allPlans(draft).flatMap(({ orders }) => orders)]
  const names = new Set([
    ...shop.changeovers.map(({ attribute }) => attribute),
    ...rows.flatMap((row) => Object.keys(attributesOf(row))),
  ])
  if (!sameName(from, to) && [...names].some((name) => sameName(name, to)))
    throw new FaultError('attribute-taken', { name: to })
  const rename = renamer([{ from, to }])
  const changeovers = patched(shop.changeovers, ({ attribute }) => ({ attribute: rename(attribute) }))
  const [toolKind = null] = patched(shop.toolKind ? [shop.toolKind] : [], ({ attribute }) => ({
    attribute: rename(attribute),
  }))
  // An attribute that had the new name once, and is gone, has left its colours behind.
  const left = new Set(sameName(from, to) ? [] : coloursOfKind(shop.colours, { basis: 'attribute', attribute: to }))
  const colours = patched(
    shop.colours.filter((colour) => !left.has(colour)),
    ({ attribute }) => ({ attribute: rename(attribute) }),
  )
  return withAttributes({ ...draft, shop: { ...shop, toolKind, colours } }, changeovers, ([name, value]) => [
    rename(name),
    value,
  ])
}

function withAttributes(
  draft: Draft,
  changeovers: ChangeoverTable[],
  change: (entry: [name: string, value: string]) => [string, string],
): Draft {
  const changed = (attributes: Attributes): Attributes => Object.fromEntries(Object.entries(attributes).map(change))
  const machines = patched(draft.shop.machines, (machine) => ({ lastAttributes: changed(machine.lastAttributes) }))
  const products = patched(draft.shop.products, (product) => ({ attributes: changed(product.attributes) }))
  const patchOf = ({ attributes }: { attributes: Attributes }): { attributes: Attributes } => ({
    attributes: changed(attributes),
  })
  return patchedEverywhere(draft, { changeovers, machines, products }, patchOf, patchOf)
}
