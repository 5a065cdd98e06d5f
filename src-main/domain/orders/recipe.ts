import { HOUR, type Seconds } from '../calendar/time.ts'
import { cachedNameKey, indexByName, nameKey, sameName } from '../shop/names.ts'
import type { Attributes } from '../shop/row.ts'
import type { Machine, MachineRates, Product, Shop } from '../shop/shop.ts'
import type { Order } from './plan.ts'

/** How an order is made, once its blanks are filled from its product. */
export interface Recipe {
  family: string
  attributes: Attributes
  description: string
  quantity: number | null
  /** Null if it is unknown, or depends on the machine: see `rateOn`. */
  rate: number | null
  /** Of the whole order at speed 1. Likewise: see `durationOn`. */
  duration: Seconds | null
  /** Its product's or else its family's, by the key of a machine's name. Null if neither has any. */
  rates: ReadonlyMap<string, number> | null
  /** Where its product may run; none means anywhere. */
  machines: string[]
  noPause: boolean
}

type Rated = Pick<Machine, 'name' | 'rate'>

type RatesIndex = Map<string, ReadonlyMap<string, number>>

const machineKey = cachedNameKey()
const indexes = new WeakMap<MachineRates[], RatesIndex>()

/** Worked out once for a list, which may have a rate for each of thousands of products on each machine. */
function indexOfRates(list: MachineRates[]): RatesIndex {
  if (!indexes.has(list)) {
    const stated = indexByName(
      list.filter(({ rates }) => Object.keys(rates).length > 0),
      ({ name }) => name,
    )
    const byMachine = ({ rates }: MachineRates): Map<string, number> =>
      new Map(Object.entries(rates).map(([machine, rate]) => [machineKey(machine), rate]))
    indexes.set(list, new Map([...stated].map(([key, row]) => [key, byMachine(row)])))
  }
  return indexes.get(list)!
}

export function recipeFinder({ products, rates }: Pick<Shop, 'products' | 'rates'>): (order: Order) => Recipe {
  const byCode = indexByName(products, (product) => product.code)
  const ratesByName = indexOfRates(rates)
  // A row is its product's alone, if that is of another family than its namesake.
  const ratesOfFamily = (key: string): ReadonlyMap<string, number> | undefined =>
    nameKey(byCode.get(key)?.family || key) === key ? ratesByName.get(key) : undefined
  return (order) => {
    const code = nameKey(order.product)
    const product = byCode.get(code)
    const family = order.family || product?.family || product?.code || order.product
    const byMachine = ratesByName.size > 0 ? (ratesByName.get(code) ?? ratesOfFamily(nameKey(family)) ?? null) : null
    const rate = order.rate ?? (product && !byMachine ? productRate(product) : null)
    const ownAttributes = Object.entries(order.attributes).filter(([, value]) => value !== '')
    return {
      family,
      attributes: { ...product?.attributes, ...Object.fromEntries(ownAttributes) },
      description: product?.description ?? '',
      quantity: order.quantity,
      rate,
      duration: order.duration ?? timeToMake(order.quantity, rate),
      rates: byMachine,
      machines: product?.machines ?? [],
      noPause: order.noPause || product?.noPause === true,
    }
  }
}

/** Units an hour, as stated or by its cycle. */
export function productRate({
  rate,
  cycleTime,
  cavities,
}: Pick<Product, 'rate' | 'cycleTime' | 'cavities'>): number | null {
  return rate ?? (cycleTime ? (HOUR * (cavities || 1)) / cycleTime : null)
}

/** Units an hour at speed 1. */
export function rateOn({ rate, rates }: Recipe, machine: Rated): number | null {
  return rate ?? (rates ? (rates.get(machineKey(machine.name)) ?? null) : machine.rate)
}

/** Of the whole order at speed 1; null if nothing gives it a time there. */
export function durationOn(recipe: Recipe, machine: Rated): Seconds | null {
  return recipe.duration ?? timeToMake(recipe.quantity, rateOn(recipe, machine))
}

/** Its duration on the machine that needs least, speeds aside; null if it has none on any. */
export function leastDuration(recipe: Recipe, machines: readonly Rated[]): Seconds | null {
  if (recipe.duration !== null) return recipe.duration
  const durations = machines.flatMap((machine) => durationOn(recipe, machine) ?? [])
  return durations.length > 0 ? Math.min(...durations) : null
}

function timeToMake(quantity: number | null, rate: number | null): Seconds | null {
  return quantity !== null && rate ? (quantity / rate) * HOUR : null
}

export function attributeValue(attributes: Attributes, name: string): string {
  return Object.entries(attributes).findLast(([other]) => sameName(other, name))?.[1] ?? ''
}
