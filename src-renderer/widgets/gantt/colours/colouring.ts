import { DAY } from '@domain/calendar/time.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { orderKeyOf } from '@domain/orders/lots.ts'
import type { Order } from '@domain/orders/plan.ts'
import { attributeValue, recipeFinder } from '@domain/orders/recipe.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { coloursOfKind, DEALT_HUES, hueNamedIn, type ColourKind, type Hue, type Look } from '@domain/shop/colours.ts'
import { cachedNameKey, indexByName } from '@domain/shop/names.ts'
import { sum } from '@domain/sum.ts'
import { barLook, NO_VALUE, type BarLook } from './palette.ts'
import { t } from './texts.ts'

export type ColourBy = ColourKind | { basis: 'lateness'; attribute: '' }

/** A value as the legend lists it. The bars of one value share one of these. */
export interface LegendEntry {
  key: string
  name: string
  look: BarLook
  /** What it is a value of; null if its look cannot be chosen. */
  kind: ColourKind | null
  isChosen: boolean
  /** Entries are listed by this, and then by name. */
  rank: number
}

export interface Colouring {
  by: ColourBy
  entryOf(operation: Operation): LegendEntry
}

/** It goes by today's shop and not by each schedule's frozen copy, so that all schedules agree. */
export function colouringOf(today: Draft, by: ColourBy): Colouring {
  return { by, entryOf: by.basis === 'lateness' ? byLateness() : byValue(today, by) }
}

export function kindName({ basis, attribute }: ColourBy): string {
  return basis === 'attribute' ? attribute : t(basis)
}

/** Each once, in the legend's order. */
export function entriesOf({ entryOf }: Colouring, operations: readonly Operation[], locale: string): LegendEntry[] {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  return [...new Set(operations.map(entryOf))].sort((a, b) => a.rank - b.rank || compare(a.name, b.name))
}

function byValue({ shop, plan }: Draft, kind: ColourKind): Colouring['entryOf'] {
  const colours = indexByName(coloursOfKind(shop.colours, kind), ({ name }) => name)
  const orders = new Map(plan.orders.map((order) => [order.key, order]))
  const recipeOf = recipeFinder(shop)
  const keyOf = cachedNameKey()
  const values = new WeakMap<Order, string>()
  const entries = new Map<string, LegendEntry>()
  const bySpelling = new Map<string, LegendEntry>()

  function valueOf(order: Order): string {
    if (kind.basis === 'customer') return order.customer
    if (!values.has(order)) {
      const { family, attributes } = recipeOf(order)
      values.set(order, kind.basis === 'family' ? family : attributeValue(attributes, kind.attribute))
    }
    return values.get(order)!
  }

  function newEntry(name: string): LegendEntry {
    const key = keyOf(name)
    const colour = colours.get(key)
    if (key !== '') {
      const look = barLook(colour ?? standIn(kind, name, key))
      return { key, name, look, kind, isChosen: colour?.chosen ?? false, rank: 0 }
    }
    const look = colours.size > 0 ? NO_VALUE : barLook({ hue: DEALT_HUES[0], stripe: 'none' })
    return { key, name: t(`no-${kind.basis}`), look, kind: null, isChosen: false, rank: 1 }
  }

  // It is asked for every bar of every frame.
  return ({ order, family }) => {
    let name = kind.basis === 'family' ? family : valueOf(order)
    const known = bySpelling.get(name)
    if (known) return known
    const hasColour = colours.has(keyOf(name))
    if (!hasColour) {
      // An old schedule has the names of its day, and its order today's.
      const now = orders.get(orderKeyOf(order.key))
      name = (now && valueOf(now)) || name
    }
    const key = keyOf(name)
    const entry = entries.get(key) ?? entries.set(key, newEntry(name)).get(key)!
    if (hasColour) bySpelling.set(name, entry)
    return entry
  }
}

/** For a value that no plan has, as that of an order that is only tried. */
function standIn(kind: ColourKind, name: string, key: string): Look {
  const hue =
    hueNamedIn(kind, name) ?? DEALT_HUES[sum([...key], (letter) => letter.codePointAt(0)!) % DEALT_HUES.length]
  return { hue, stripe: 'both' }
}

function byLateness(): Colouring['entryOf'] {
  const grades: [Parameters<typeof t>[0], Hue | null][] = [
    ['veryLate', 'wine'],
    ['late', 'red'],
    ['tight', 'yellow'],
    ['onTime', 'green'],
    ['noDueDate', null],
  ]
  const [veryLate, late, tight, onTime, noDueDate] = grades.map(([key, hue], rank): LegendEntry => {
    const look = hue ? barLook({ hue, stripe: 'none' }) : NO_VALUE
    return { key, name: t(key), look, kind: null, isChosen: false, rank }
  })
  return ({ order: { due }, end, lateness }) => {
    if (lateness > 0) return lateness > DAY ? veryLate : late
    if (due === null) return noDueDate
    return due - end < DAY ? tight : onTime
  }
}
