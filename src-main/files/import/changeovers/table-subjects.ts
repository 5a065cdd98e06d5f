import { labelPositions, type ChangeoverTable, type LabelKind } from '../../../domain/changeovers/changeover-table.ts'
import { hasRules } from '../../../domain/changeovers/rules.ts'
import type { Draft } from '../../../domain/editing/draft.ts'
import { attributeValue, recipeFinder } from '../../../domain/orders/recipe.ts'
import { distinctNames, nameKey, sameName } from '../../../domain/shop/names.ts'
import { plainText } from '../../../parsing/cell.ts'
import type { FoundTable } from './found-table.ts'
import { isAnyWord } from './rules/wildcards.ts'

/** A column of the orders or products that a table could be about. */
export interface Attribute {
  name: string
  values: string[]
}

/** What the labels of a changeover table could stand for. */
export interface KnownLabels {
  ids: string[]
  /** One for every order; with no orders, for every product. Likewise an attribute's values. */
  families: string[]
  attributes: Attribute[]
  /** The keys of the orders' IDs and families. */
  inOrders: Set<string>
  /** Those, and the keys of the families that the shop names. */
  keys: Set<string>
  /** The keys of the words for "any" that an order or a product really has as a name. */
  names: Set<string>
  /** What the rows of a matrix with no labels could be, the likeliest first. */
  lists: string[][]
}

export function knownLabels({ shop, plan }: Draft, spareColumns: Attribute[]): KnownLabels {
  const recipes =
    plan.orders.length > 0
      ? plan.orders.map(recipeFinder(shop))
      : shop.products.map(({ code, family, attributes }) => ({ family: family || code, attributes }))
  const ids = plan.orders.map(({ id }) => id)
  const families = recipes.map(({ family }) => family)
  const attributeNames = distinctNames([
    ...shop.changeovers.map(({ attribute }) => attribute),
    ...recipes.flatMap((recipe) => Object.keys(recipe.attributes)),
  ])
  const attributes = [
    ...attributeNames.map((name) => ({
      name,
      values: recipes.map((recipe) => attributeValue(recipe.attributes, name)),
    })),
    ...spareColumns,
  ]

  const ofOrders = plan.orders.length > 0 ? families : []
  const inOrders = distinctNames(ofOrders)
  const inTables = shop.changeovers
    .filter(({ basis }) => basis === 'family')
    .map(({ rows }) => rows.map(({ label }) => label))
  const inProducts = distinctNames(shop.products.map(({ code, family }) => family || code))
  const areNumbered =
    new Set(inOrders.map((family) => family.replace(/\d+$/, ''))).size === 1 &&
    inOrders.every((family) => /\d$/.test(family))
  const ordered = areNumbered ? inOrders.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })) : inOrders
  const areOwnFamilies = plan.orders.every(
    (order, index) => families[index] === '' || sameName(families[index], order.id),
  )
  return {
    ids,
    families,
    attributes,
    inOrders: new Set([...ids, ...ofOrders].filter(Boolean).map(nameKey)),
    keys: new Set(
      [...ids, ...ofOrders, ...inTables.flat(), ...shop.machines.map(({ lastFamily }) => lastFamily)]
        .filter(Boolean)
        .map(nameKey),
    ),
    names: new Set(
      [
        ...ids,
        ...families,
        ...inProducts,
        ...attributes.slice(0, attributeNames.length).flatMap(({ values }) => values),
      ]
        .filter(isAnyWord)
        .map(nameKey),
    ),
    lists: [...inTables, ...(areOwnFamilies ? [ids] : []), inProducts, ordered, ids],
  }
}

/**
 * The share of some values that a table has labels for. Rules name only a few values, so for them the share of their
 * labels that are among the values counts too.
 */
export function coverBy(table: ChangeoverTable): (values: string[]) => number {
  const labels = labelPositions(table)
  return (values) => {
    const stating = values.filter(Boolean)
    const covered = stating.map(nameKey).filter((key) => labels.has(key))
    const found = hasRules(table.rules) ? new Set(covered).size / Math.max(1, labels.size) : 0
    return Math.max(covered.length / Math.max(1, stating.length), found)
  }
}

/** What a table's labels are, by which of the orders' values they cover. */
export function basisOf({ table, names }: FoundTable, sheetName: string, known: KnownLabels): LabelKind {
  const cover = coverBy(table)
  const [byFamily, byOrder] = [cover(known.families), cover(known.ids)]
  const isNamed = ({ name }: Attribute): boolean => [...names, sheetName].some((title) => mentions(title, name))
  const attribute = known.attributes
    .map((one) => ({ ...one, score: cover(one.values) + (isNamed(one) ? 0.5 : 0) }))
    .filter(
      (one) =>
        cover(one.values) > Math.max(byFamily, byOrder, 0.5) || (isNamed(one) && byFamily === 0 && byOrder === 0),
    )
    .sort((a, b) => b.score - a.score)[0]
  if (attribute) return { basis: 'attribute', attribute: attribute.name }

  // Where each order is its own family, only the paper's reading gives the diagonal a meaning.
  const isPapers =
    table.rows.length === known.ids.length &&
    known.ids.every((id, index) => sameName(id, known.families[index])) &&
    table.rows.some((row, position) => typeof row.cells[position] === 'number' && row.cells[position] !== 0)
  return { basis: byOrder > byFamily || (byOrder === 1 && isPapers) ? 'order' : 'family', attribute: '' }
}

const MACHINE_WORD = /\b(line|linea|machine|maquina|press|prensa)\b|^[lm] ?\d+$/

/** Whether a title is that of one machine's table. */
export function namesMachine(title: string, machines: readonly string[]): boolean {
  return machines.some((name) => mentions(title, name)) || (MACHINE_WORD.test(title) && title.split(' ').length <= 4)
}

function mentions(title: string, name: string): boolean {
  const words = (text: string): string =>
    ` ${
      plainText(text)
        .match(/[\p{L}\d]+/gu)
        ?.join(' ') ?? ''
    } `
  if (sameName(title, name)) return true
  return words(title).includes(words(name)) && (/\p{L}./u.test(name) || MACHINE_WORD.test(plainText(title)))
}

/**
 * The machine that a table's titles name. One of several alike tables must be some machine's, so there a mention
 * within a title is enough, and so is a title that looks like a machine which the shop does not have.
 */
export function machineOf(
  { stated, names }: FoundTable,
  sheetName: string,
  machines: string[],
  isOneOfSeveral: boolean,
): string {
  if (stated.machine !== undefined) return stated.machine
  const titles = [...names, sheetName]
  for (const title of titles) {
    const named = machines.filter((name) => (isOneOfSeveral ? mentions(title, name) : sameName(title, name)))
    if (named.length > 0) return named.sort((a, b) => b.length - a.length)[0]
  }
  return (isOneOfSeveral && titles.find((title) => MACHINE_WORD.test(plainText(title)))) || ''
}
