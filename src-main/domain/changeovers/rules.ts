// Changeovers that follow from the two values, so that a new value needs no new cells.
import type { Seconds } from '../calendar/time.ts'
import { nameKey } from '../shop/names.ts'

/** A time between one value and any other. */
export interface Wildcard {
  label: string
  /** As a table's cell, but never blank. */
  value: Seconds | string
}

/** Behind a table's cells and before its default, in this order. Each label here is one of the table's rows too. */
export interface ChangeoverRules {
  /** From anything, an empty machine included, to the label. */
  to: Wildcard[]
  /** From the label to anything. */
  from: Wildcard[]
  /** Between two numbers: the table's default, plus so many seconds for each unit by which they differ. */
  perUnit: number | null
  /** Labels from lowest to highest, such as light to dark, and the times for going along it either way. */
  scale: string[]
  up: Seconds | null
  down: Seconds | null
}

export const WILDCARD_SIDES = ['to', 'from'] as const

/** A null value removes the wildcard. */
export interface WildcardEdit {
  side: (typeof WILDCARD_SIDES)[number]
  label: string
  value: Wildcard['value'] | null
}

export const NO_RULES: ChangeoverRules = { to: [], from: [], perUnit: null, scale: [], up: null, down: null }

export function hasRules({ to, from, perUnit, scale, up, down }: ChangeoverRules): boolean {
  return to.length + from.length > 0 || perUnit !== null || (scale.length > 0 && (up ?? down) !== null)
}

export function labelsInRules({ to, from, scale }: ChangeoverRules): string[] {
  return [...scale, ...[...to, ...from].map(({ label }) => label)]
}

/** By the key of each one's label. */
export function wildcardValues(wildcards: readonly Wildcard[]): Map<string, Wildcard['value']> {
  return new Map(wildcards.map(({ label, value }) => [nameKey(label), value]))
}

export function withWildcards(rules: ChangeoverRules, edits: readonly WildcardEdit[]): ChangeoverRules {
  const [to, from] = WILDCARD_SIDES.map((side) => {
    const byLabel = new Map(rules[side].map((wildcard) => [nameKey(wildcard.label), wildcard]))
    for (const { label, value } of edits.filter((edit) => edit.side === side)) {
      if (value === null) byLabel.delete(nameKey(label))
      else byLabel.set(nameKey(label), { label, value })
    }
    return [...byLabel.values()]
  })
  return { ...rules, to, from }
}

/** `rename` gives null for a label that goes. Rules that do not change keep their identity. */
export function withRuleLabels(rules: ChangeoverRules, rename: (label: string) => string | null): ChangeoverRules {
  if (labelsInRules(rules).every((label) => rename(label) === label)) return rules
  const renamed = (wildcards: Wildcard[]): Wildcard[] =>
    wildcards.flatMap(({ label, value }) => (rename(label) === null ? [] : { label: rename(label)!, value }))
  const scale = rules.scale.flatMap((label) => rename(label) ?? [])
  return { ...rules, to: renamed(rules.to), from: renamed(rules.from), scale }
}

/** The number that a label such as `140`, `1,5` or `140 cm` stands for; NaN if it is none. */
export function numberInLabel(label: string): number {
  const digits = /^[Øø⌀]?([-+]?(?:\d+(?:[.,]\d+)?|[.,]\d+))[\p{L}°º%"'/²³.]*$/u.exec(label.replace(/\s+/g, ''))?.[1]
  return digits === undefined ? NaN : Number(digits.replace(',', '.'))
}
