import type { Draft } from '@domain/editing/draft.ts'
import { newOrder } from '@domain/orders/plan.ts'
import { rateOn, recipeFinder, type Recipe } from '@domain/orders/recipe.ts'
import { distinctNames, nameKey, sameName } from '@domain/shop/names.ts'
import { newMachineRates, type Machine, type MachineRates, type Product, type Shop } from '@domain/shop/shop.ts'

/** How an order of a product is made if it says nothing itself. */
export function productRecipeFinder(shop: Shop): (product: Product) => Recipe {
  const [recipeOf, blank] = [recipeFinder(shop), newOrder()]
  return ({ code }) => recipeOf({ ...blank, product: code })
}

/** For the products that have no rates by machine. Each starts with the rates that apply now, so no time changes. */
export function productRows(shop: Shop): MachineRates[] {
  const recipeOf = productRecipeFinder(shop)
  const taken = new Set(['', ...shop.rates.map(({ name }) => nameKey(name))])
  return shop.products.flatMap((product) => {
    const recipe = recipeOf(product)
    if (recipe.rates || taken.has(nameKey(product.code)) || taken.has(nameKey(recipe.family))) return []
    taken.add(nameKey(product.code))
    const rates = shop.machines.flatMap((machine): [string, number][] => {
      const rate = mayRun(recipe, machine) && rateOn(recipe, machine)
      return rate ? [[machine.name, rate]] : []
    })
    return newMachineRates({ name: product.code, rates: Object.fromEntries(rates) })
  })
}

/** They start blank, and so without effect: the products of a family need not share a rate. */
export function familyRows({ shop, plan }: Draft): MachineRates[] {
  const families = distinctNames([...shop.products, ...plan.orders].map(({ family }) => family))
  return families.map((name) => newMachineRates({ name }))
}

function mayRun({ machines, family }: Recipe, { name, families }: Machine): boolean {
  const admits = (names: string[], one: string): boolean =>
    names.length === 0 || names.some((other) => sameName(other, one))
  return name !== '' && admits(machines, name) && admits(families, family)
}
