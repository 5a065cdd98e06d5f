import type { ChangeoverTable, LabelKind } from './changeover-table.ts'
import { labelIn, type Setting } from './changeovers.ts'
import type { Draft } from '../editing/draft.ts'
import { numberInLabel, type ChangeoverRules } from './rules.ts'
import { LIMITS } from '../limits.ts'
import { isDone } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { distinctNames, nameKey } from '../shop/names.ts'

/** The labels that the open plan needs in a table: those of its unfinished orders, and of what the machines last ran. */
export function labelsInUse({ shop, plan }: Draft, table: LabelKind): string[] {
  const recipeOf = recipeFinder(shop)
  const settings: Setting[] = [
    ...plan.orders.filter((order) => !isDone(order)).map((order) => ({ orderId: order.id, ...recipeOf(order) })),
    ...shop.machines.map(({ lastFamily, lastAttributes }) => ({
      orderId: '',
      family: lastFamily,
      attributes: lastAttributes,
    })),
  ]
  return distinctNames(settings.map((setting) => labelIn(table, setting)))
}

/** A table's own labels first, in their stored places, then others that it could do with, as far as there is room. */
export function allLabels(table: ChangeoverTable, others: readonly string[]): string[] {
  return distinctNames([...table.rows.map(({ label }) => label), ...others]).slice(0, LIMITS.families)
}

/** Along the scale, and then by their numbers if a rule goes by those. The others follow as they are. */
export function inRuleOrder(labels: readonly string[], { scale, perUnit }: ChangeoverRules): string[] {
  const steps = new Map(scale.map((label, step) => [nameKey(label), step]))
  const places = labels.map((label) => {
    const number = perUnit === null ? NaN : numberInLabel(label)
    return {
      label,
      step: steps.get(nameKey(label)) ?? scale.length,
      number: Number.isNaN(number) ? Number.MAX_VALUE : number,
    }
  })
  return places.sort((a, b) => a.step - b.step || a.number - b.number).map(({ label }) => label)
}
