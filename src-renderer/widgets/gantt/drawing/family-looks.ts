import type { Draft } from '@domain/editing/draft.ts'
import { recipeFinder } from '@domain/orders/recipe.ts'
import { distinctNames, nameKey } from '@domain/shop/names.ts'

/** How a family's bars are drawn, the same in both themes and on paper. */
export interface FamilyLook {
  fill: string
  /** The colour of text and of the stripe on that fill. */
  ink: string
  /** Tells apart the families that share a fill. */
  stripe: 'none' | 'bottom' | 'top'
}

export type LookOf = (family: string) => FamilyLook

const DARK_INK = '#161b26'

/** Paul Tol's "light" scheme, made for labelled cells and for colour-blind readers, and the words each hue suits. */
const HUES = [
  { fill: '#77aadd', words: /^(blue|navy|azul)$/ },
  { fill: '#ee8866', words: /^(red|roj[oa])$/ },
  { fill: '#eedd88', words: /^(yellow|amarill[oa])$/ },
  { fill: '#44bb99', words: /^(green|verde)$/ },
  { fill: '#ffaabb', words: /^(pink|magenta|rosa)$/ },
  { fill: '#99ddff', words: /^(cyan|clear|natural|cian|celeste|transparente)$/ },
  { fill: '#bbcc33', words: /^(lime|lima)$/ },
  { fill: '#aaaa00', words: /^(olive|oliva)$/ },
]

/** Only for families called so: a planner would misread "Black" drawn in yellow. */
const NAMED_ONLY = [
  { fill: '#f6f5f0', words: /^(white|blanc[oa])$/ },
  { fill: '#f7e3c8', words: /^(cream|beige|ivory|crema|marfil)$/ },
  { fill: '#454b57', words: /^(black|negr[oa])$/, ink: '#ffffff' },
  { fill: '#b9bdc5', words: /^(gr[ae]y|silver|gris|plata)$/ },
  { fill: '#ffbb66', words: /^(orange|naranja)$/ },
  { fill: '#c0a5e3', words: /^(purple|violet|morad[oa]|violeta)$/ },
  { fill: '#c19a78', words: /^(brown|marrón)$/ },
]

const STRIPES = ['none', 'bottom', 'top'] as const
const DISTINCT_LOOKS = HUES.length * STRIPES.length

/**
 * Gives each family a look. They are dealt in the shop's own order of families, so that a family keeps its look from
 * day to day; a shop with more families than looks deals them to the plan's families only.
 */
export function familyLooks({ shop, plan }: Draft): LookOf {
  const recipeOf = recipeFinder(shop)
  const inUse = distinctNames(plan.orders.map((order) => recipeOf(order).family))
  const listed = shop.changeovers.flatMap(({ basis, rows }) => (basis === 'family' ? rows : []))
  const known = distinctNames([...listed.map(({ label }) => label), ...inUse])
  const families = known.length <= DISTINCT_LOOKS ? known : inUse

  const looks = new Map<string, FamilyLook>()
  const uses = new Map<string, number>()
  const timesUsed = (fill: string): number => uses.get(fill) ?? 0

  function lookOf(family: string): FamilyLook {
    let look = looks.get(family) ?? looks.get(nameKey(family))
    if (!look) {
      const leastUsed = HUES.reduce((least, hue) => (timesUsed(hue.fill) < timesUsed(least.fill) ? hue : least))
      const { fill, ink = DARK_INK }: Hue = hueNamedIn(family) ?? leastUsed
      look = { fill, ink, stripe: STRIPES[timesUsed(fill) % STRIPES.length] }
      uses.set(fill, timesUsed(fill) + 1)
      looks.set(nameKey(family), look)
    }
    looks.set(family, look)
    return look
  }

  for (const family of [...families.filter(hueNamedIn), ...families]) lookOf(family)
  return lookOf
}

interface Hue {
  fill: string
  ink?: string
}

function hueNamedIn(family: string): Hue | undefined {
  const words = family.toLowerCase().split(/\P{L}+/u)
  return [...HUES, ...NAMED_ONLY].find((hue) => words.some((word) => hue.words.test(word)))
}
