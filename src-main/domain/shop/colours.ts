import { nameKey } from './names.ts'

/** In the order in which they are dealt. The first eight are the ones that colour-blind readers tell apart best. */
// prettier-ignore
export const DEALT_HUES = [
  'blue', 'red', 'yellow', 'green', 'pink', 'cyan', 'lime', 'olive',
  'purple', 'orange', 'navy', 'wine', 'forest', 'brown', 'plum', 'teal',
] as const
/** The last four go only to values that are called so, or by choice. */
export const HUES = [...DEALT_HUES, 'white', 'cream', 'grey', 'black'] as const
export const STRIPES = ['none', 'bottom', 'top', 'both'] as const

export type Hue = (typeof HUES)[number]
export type Stripe = (typeof STRIPES)[number]

/** How a value's bars are drawn. The stripe tells apart the values that share a hue. */
export interface Look {
  hue: Hue
  stripe: Stripe
}

/** What of an order has a colour. `attribute` is blank for the others. */
export interface ColourKind {
  basis: 'family' | 'attribute' | 'customer'
  attribute: string
}

/** The look that a family, a customer or an attribute's value has for good. */
export interface Colour extends ColourKind, Look {
  name: string
  /** By the planner; else it was dealt. */
  chosen: boolean
}

export function kindKey({ basis, attribute }: { basis: string; attribute: string }): string {
  return `${basis}:${nameKey(attribute)}`
}

export function coloursOfKind(colours: readonly Colour[], kind: { basis: string; attribute: string }): Colour[] {
  const key = nameKey(kind.attribute)
  const names = [...new Set(colours.map(({ attribute }) => attribute))].filter((name) => nameKey(name) === key)
  return colours.filter(({ basis, attribute }) => basis === kind.basis && names.includes(attribute))
}

/** The more exact come first: "Navy blue" is navy. */
const WORDS: [Hue, RegExp][] = [
  ['navy', /^(navy|marino|indigo|índigo)$/],
  ['wine', /^(wine|burgundy|maroon|burdeos|granate|vino)$/],
  ['teal', /^(teal|turquoise|turquesa)$/],
  ['lime', /^(lime|lima)$/],
  ['olive', /^(olive|oliva)$/],
  ['blue', /^(blue|azul)$/],
  ['red', /^(red|roj[oa])$/],
  ['yellow', /^(yellow|amarill[oa])$/],
  ['green', /^(green|verde)$/],
  ['pink', /^(pink|magenta|rosa)$/],
  ['cyan', /^(cyan|sky|clear|natural|cian|celeste|transparente)$/],
  ['white', /^(white|blanc[oa])$/],
  ['cream', /^(cream|beige|ivory|ecru|crema|marfil|crudo)$/],
  ['black', /^(black|negr[oa])$/],
  ['grey', /^(gr[ae]y|silver|gris|plata)$/],
  ['orange', /^(orange|naranja)$/],
  ['purple', /^(purple|violet|morad[oa]|violeta)$/],
  ['brown', /^(brown|marrón)$/],
]

/** A planner would misread "Black" drawn in yellow. A customer called Brown is no colour. */
export function hueNamedIn({ basis }: ColourKind, name: string): Hue | undefined {
  if (basis === 'customer') return undefined
  const words = name.toLowerCase().split(/\P{L}+/u)
  return WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0]
}
