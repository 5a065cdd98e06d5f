import { labelPositions, type LabelKind } from '../../../domain/changeovers/changeover-table.ts'
import type { Draft } from '../../../domain/editing/draft.ts'
import { attributeValue, recipeFinder } from '../../../domain/orders/recipe.ts'
import { distinctNames, nameKey, sameName } from '../../../domain/shop/names.ts'
import { plainText } from '../../../parsing/cell.ts'
import type { FoundTable } from './found-table.ts'

/** A column of the orders or products that a table could be about. */
export interface Attribute {
  name: string
  values: string[]
}

/** What the labels of a changeover table could stand for. */
export interface KnownLabels {
  /** One of each for every order. */
  ids: string[]
  families: string[]
  attributes: Attribute[]
  /** The keys of the orders' IDs and families. */
  inOrders: Set<string>
  /** Those, and the keys of the families that the shop names. */
  keys: Set<string>
  /** What the rows of a matrix with no labels could be, the likeliest first. */
  lists: string[][]
}

export function knownLabels({ shop, plan }: Draft, spareColumns: Attribute[]): KnownLabels {
  const recipes = plan.orders.map(recipeFinder(shop))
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

  const inOrders = distinctNames(families)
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
    inOrders: new Set([...ids, ...families].filter(Boolean).map(nameKey)),
    keys: new Set(
      [...ids, ...families, ...inTables.flat(), ...shop.machines.map(({ lastFamily }) => lastFamily)]
        .filter(Boolean)
        .map(nameKey),
    ),
    lists: [...inTables, ...(areOwnFamilies ? [ids] : []), inProducts, ordered, ids],
  }
}

/** What a table's labels are, by which of the orders' values they cover. */
export function basisOf({ table, stated, names }: FoundTable, sheetName: string, known: KnownLabels): LabelKind {
  if (stated.basis) return { basis: stated.basis, attribute: stated.attribute ?? '' }
  const labels = labelPositions(table)
  const cover = (values: string[]): number => {
    const stating = values.filter(Boolean)
    return stating.filter((value) => labels.has(nameKey(value))).length / Math.max(1, stating.length)
  }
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
    labels.size === known.ids.length &&
    known.ids.every((id, index) => sameName(id, known.families[index])) &&
    table.rows.some((row, position) => typeof row.cells[position] === 'number' && row.cells[position] !== 0)
  return { basis: byOrder > byFamily || (byOrder === 1 && isPapers) ? 'order' : 'family', attribute: '' }
}

const MACHINE_WORD = /\b(line|linea|machine|maquina|press|prensa)\b|^[lm] ?\d+$/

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
