import type { Hue, Look } from '@domain/shop/colours.ts'

/** A look with its colours, the same in both themes. `hue` is null for the bars that have no value. */
export interface BarLook {
  hue: Hue | null
  stripe: Look['stripe']
  fill: string
  /** The colour of text and of the stripe on that fill. */
  ink: string
}

const DARK_INK = '#161b26'
const WHITE_INK = '#ffffff'

/** The first eight are Paul Tol's "light" scheme, made for labelled cells and for colour-blind readers. */
const FILLS: Record<Hue, [fill: string, ink?: string]> = {
  blue: ['#77aadd'],
  red: ['#ee8866'],
  yellow: ['#eedd88'],
  green: ['#44bb99'],
  pink: ['#ffaabb'],
  cyan: ['#99ddff'],
  lime: ['#bbcc33'],
  olive: ['#aaaa00'],
  purple: ['#c0a5e3'],
  orange: ['#ffbb66'],
  navy: ['#39549c', WHITE_INK],
  wine: ['#9c3550', WHITE_INK],
  forest: ['#39702f', WHITE_INK],
  brown: ['#c19a78'],
  plum: ['#85479e', WHITE_INK],
  teal: ['#16747f', WHITE_INK],
  white: ['#f6f5f0'],
  cream: ['#f7e3c8'],
  grey: ['#b9bdc5'],
  black: ['#454b57', WHITE_INK],
}

export const NO_VALUE: BarLook = { hue: null, stripe: 'none', fill: '#d8dbe1', ink: DARK_INK }

/** Those that hardly stand out from the ground of one of the themes. */
export const FAINT_FILLS: ReadonlySet<string> = new Set([FILLS.white[0], FILLS.cream[0], FILLS.black[0], NO_VALUE.fill])

export function barLook({ hue, stripe }: Look): BarLook {
  const [fill, ink = DARK_INK] = FILLS[hue]
  return { hue, stripe, fill, ink }
}

export function edgesOf(stripe: Look['stripe']): readonly ('top' | 'bottom')[] {
  return stripe === 'none' ? [] : stripe === 'both' ? ['top', 'bottom'] : [stripe]
}
