import { HOUR, type Seconds } from '../calendar/time.ts'
import { indexByName, nameKey, sameName } from '../shop/names.ts'
import type { Attributes } from '../shop/row.ts'
import type { Product } from '../shop/shop.ts'
import type { Order } from './plan.ts'

/** How an order is made, once its blanks are filled from its product. */
export interface Recipe {
  family: string
  attributes: Attributes
  rate: number | null
  /** Of the whole order at speed 1; null when neither a duration nor a quantity and rate is known. */
  duration: Seconds | null
  noPause: boolean
}

export function recipeFinder(products: readonly Product[]): (order: Order) => Recipe {
  const byCode = indexByName(products, (product) => product.code)
  return (order) => {
    const product = byCode.get(nameKey(order.product))
    const rate = order.rate ?? product?.rate ?? null
    const ownAttributes = Object.entries(order.attributes).filter(([, value]) => value !== '')
    return {
      family: order.family || product?.family || product?.code || order.product,
      attributes: { ...product?.attributes, ...Object.fromEntries(ownAttributes) },
      rate,
      duration: order.duration ?? (order.quantity !== null && rate ? (order.quantity / rate) * HOUR : null),
      noPause: order.noPause || product?.noPause === true,
    }
  }
}

export function attributeValue(attributes: Attributes, name: string): string {
  return Object.entries(attributes).findLast(([other]) => sameName(other, name))?.[1] ?? ''
}
