import { lotSizeFinder } from '@domain/orders/lots.ts'
import type { Order } from '@domain/orders/plan.ts'
import { attributeValue, durationOn, leastDuration, rateOn, recipeFinder, type Recipe } from '@domain/orders/recipe.ts'
import type { Shop } from '@domain/shop/shop.ts'
import { runTimer } from '@domain/workload/task.ts'
import { attributeNamedBy } from '@parsing/fields.ts'
import type { Spread } from '../../widgets/grid/list/list-spec.ts'

/** What an order's blank fields stand for. */
export function inheritedFinder(shop: Shop): (order: Order, field: string) => unknown {
  const recipeOf = recipeFinder(shop)
  const lotSizeOf = lotSizeFinder(shop)
  const runsOf = runTimer(shop.machines)
  const hasMachineRates = shop.machines.some(({ rate }) => rate !== null)

  /** Over the machines that may run it. */
  function spreadOf(order: Order, recipe: Recipe, on: typeof rateOn): Spread | number | null {
    if (order.duration !== null || (!recipe.rates && !hasMachineRates)) return null
    const { runSeconds } = runsOf(order, recipe)
    const figures = shop.machines.flatMap((machine, index) =>
      runSeconds[index] === null ? [] : (on(recipe, machine) ?? []),
    )
    if (figures.length === 0) return null
    const [least, most] = [Math.min(...figures), Math.max(...figures)]
    return least === most ? least : { least, most }
  }

  return (order, field) => {
    if (field === 'lotSize') return lotSizeOf(order)
    if (field === 'onHold') return false
    const recipe = recipeOf(order)
    const attribute = attributeNamedBy(field)
    if (attribute !== null) return attributeValue(recipe.attributes, attribute)
    if (field === 'rate') return recipe.rate ?? spreadOf(order, recipe, rateOn)
    if (field === 'duration')
      return recipe.duration ?? spreadOf(order, recipe, durationOn) ?? leastDuration(recipe, shop.machines)
    return field === 'family' || field === 'noPause' || field === 'machines' ? recipe[field] : null
  }
}
