// A value is dealt its look when it first appears in the open plan, and has it from then on.
import { recipeFinder } from '../orders/recipe.ts'
import {
  coloursOfKind,
  DEALT_HUES,
  hueNamedIn,
  kindKey,
  STRIPES,
  type Colour,
  type ColourKind,
  type Hue,
  type Look,
} from '../shop/colours.ts'
import { distinctNames, indexByName, nameKey, sameName } from '../shop/names.ts'
import type { Draft } from './draft.ts'

/** Of one kind, besides the plan's and the chosen ones. An attribute such as a batch number has new values each day. */
export const ABSENT_COLOURS_KEPT = 2000

export interface KindInUse extends ColourKind {
  values: string[]
}

/** What the plan's orders can be coloured by: the family, each attribute and the customer, where any has a value. */
export function kindsInUse({ shop, plan }: Draft): KindInUse[] {
  const recipeOf = recipeFinder(shop)
  const recipes = plan.orders.map(recipeOf)
  const entries = Map.groupBy(
    recipes.flatMap(({ attributes }) => Object.entries(attributes)),
    ([name]) => name,
  )
  const attributes = [...Map.groupBy(entries.keys(), nameKey).values()].map((spellings): KindInUse => ({
    basis: 'attribute',
    attribute: spellings[0],
    values: spellings.flatMap((name) => entries.get(name)!.map(([, value]) => value)),
  }))
  const kinds: KindInUse[] = [
    { basis: 'family', attribute: '', values: recipes.map(({ family }) => family) },
    ...attributes,
    { basis: 'customer', attribute: '', values: plan.orders.map(({ customer }) => customer) },
  ]
  return kinds
    .map((kind) => ({ ...kind, values: distinctNames(kind.values) }))
    .filter(({ values }) => values.length > 0)
}

/** The shop's colours with one for each value of the plan; the same list, if none was lacking. */
export function dealColours(draft: Draft): Colour[] {
  let { colours } = draft.shop
  for (const kind of kindsInUse(draft)) {
    const own = coloursOfKind(colours, kind)
    const known = indexByName(own, ({ name }) => name)
    const lacking = kind.values.filter((value) => !known.has(nameKey(value)))
    if (lacking.length === 0) continue
    const present = new Set(kind.values.flatMap((value) => known.get(nameKey(value)) ?? []))
    const absent = own.filter((colour) => !present.has(colour) && !colour.chosen)
    const forgotten = new Set(absent.slice(0, -ABSENT_COLOURS_KEPT))
    const dealt = deal(kind, inTableOrder(draft, kind, lacking), [...present], own)
    colours = [...colours.filter((colour) => !forgotten.has(colour)), ...dealt]
  }
  return colours
}

/** With no look, the value is dealt one again. */
export function chooseColour(draft: Draft, kind: ColourKind, name: string, look: Look | null): Draft {
  const old = coloursOfKind(draft.shop.colours, kind).find((colour) => sameName(colour.name, name))
  const others = draft.shop.colours.filter((colour) => colour !== old)
  const colours = look ? [...others, { ...kind, name, ...look, chosen: true }] : others
  return { ...draft, shop: { ...draft.shop, colours } }
}

function inTableOrder({ shop }: Draft, kind: ColourKind, values: string[]): string[] {
  const labels = shop.changeovers.flatMap((table) => (kindKey(table) === kindKey(kind) ? table.rows : []))
  const byKey = indexByName(values, (value) => value)
  return distinctNames([...labels.flatMap(({ label }) => byKey.get(nameKey(label)) ?? []), ...values])
}

/**
 * Each gets the look that the plan has least of and, of those, that the shop has least of. So no two values share one
 * until all are taken, and after that a new value still differs from those that it is first seen with.
 */
function deal(kind: ColourKind, names: string[], inPlan: Look[], inShop: Look[]): Colour[] {
  const [plan, shop] = [new Tally(inPlan), new Tally(inShop)]
  const costs = [
    (look: Look): number => plan.ofLook(look),
    (look: Look): number => shop.ofLook(look),
    (look: Look): number => plan.ofHue(look),
  ]
  const named = Map.groupBy(names, (name) => hueNamedIn(kind, name) !== undefined)
  return [...(named.get(true) ?? []), ...(named.get(false) ?? [])].map((name) => {
    const hue = hueNamedIn(kind, name)
    const look = (hue ? looksIn([hue]) : DEALT_LOOKS).reduce((best, other) => {
      const decisive = costs.find((costOf) => costOf(other) !== costOf(best))
      return decisive && decisive(other) < decisive(best) ? other : best
    })
    plan.add(look)
    shop.add(look)
    return { basis: kind.basis, attribute: kind.attribute, name, ...look, chosen: false }
  })
}

const looksIn = (hues: readonly Hue[]): Look[] => STRIPES.flatMap((stripe) => hues.map((hue) => ({ hue, stripe })))
const DEALT_LOOKS = looksIn(DEALT_HUES)

class Tally {
  private readonly counts = new Map<Hue, Record<Look['stripe'] | 'all', number>>()

  constructor(looks: readonly Look[]) {
    for (const look of looks) this.add(look)
  }

  add({ hue, stripe }: Look): void {
    const counts = this.counts.get(hue) ?? { none: 0, bottom: 0, top: 0, both: 0, all: 0 }
    counts[stripe]++
    counts.all++
    this.counts.set(hue, counts)
  }

  ofLook({ hue, stripe }: Look): number {
    return this.counts.get(hue)?.[stripe] ?? 0
  }

  ofHue({ hue }: Look): number {
    return this.counts.get(hue)?.all ?? 0
  }
}
