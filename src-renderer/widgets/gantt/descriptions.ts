import type { Order } from '@domain/orders/plan.ts'
import { indexByName, nameKey, sameName } from '@domain/shop/names.ts'
import type { Product, Shop } from '@domain/shop/shop.ts'

const indexes = new WeakMap<Product[], Map<string, Product>>()

/** Without those whose description only repeats the code. */
function describedProducts({ products }: Shop): Map<string, Product> {
  if (!indexes.has(products)) {
    const described = products.filter(({ code, description }) => description !== '' && !sameName(code, description))
    indexes.set(
      products,
      indexByName(described, ({ code }) => code),
    )
  }
  return indexes.get(products)!
}

export function hasDescriptions(shop: Shop): boolean {
  return describedProducts(shop).size > 0
}

/** Its product's, on one line. */
export function descriptionOf(shop: Shop, { product }: Order): string {
  const described = hasDescriptions(shop) ? describedProducts(shop).get(nameKey(product)) : undefined
  return described?.description.replace(/\s+/g, ' ').trim() ?? ''
}

/** For where the description is shown too: an ERP's orders often carry it as their note. */
export function notesBesideDescription(shop: Shop, order: Order): string {
  return sameName(order.notes, descriptionOf(shop, order)) ? '' : order.notes.trim()
}
