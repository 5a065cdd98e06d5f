import { productCheck } from '@domain/editing/row-faults.ts'
import { productRate, type Recipe } from '@domain/orders/recipe.ts'
import { nameKey } from '@domain/shop/names.ts'
import type { Product, Shop } from '@domain/shop/shop.ts'
import { confirmRemoval } from '../../widgets/dependents/confirm.ts'
import type { ListSpec } from '../../widgets/grid/list/list-spec.ts'
import { productRecipeFinder } from './rate-rows.ts'
import { hints, t } from './texts.ts'

/** A rate that was worked out from the cycle and rounded is the same rate. */
const ROUNDING = 0.01

export const PRODUCTS: ListSpec<'products'> = {
  list: 'products',
  title: () => t('title'),
  nameField: 'code',
  usualFields: ({ shop }) => [
    'code',
    'family',
    'rate',
    ...(shop.products.some(({ cycleTime }) => cycleTime !== null) ? ['cavities'] : []),
  ],
  placedAfter: { description: 'code', cycleTime: 'rate', cavities: 'cycleTime', machines: 'cavities' },
  check: ({ shop }) => productCheck(shop),
  doubts: ({ shop }) => rateDoubts(shop),
  hints,
  confirmRemoval: (keys) => confirmRemoval('products', keys),
  inherited: ({ shop }) => {
    const recipeOf = productRecipeFinder(shop)
    return (product, field) => {
      if (field === 'rate') return recipeOf(product).rates ? null : productRate(product)
      if (field === 'machines') return ratedMachines(shop, recipeOf(product))
      return { family: product.code, noPause: false, cavities: product.cycleTime ? 1 : null }[field] ?? null
    }
  },
  placeholder: (field) => (field === 'machines' ? t('allMachines') : ''),
  tags: ({ shop }) => {
    const recipeOf = productRecipeFinder(shop)
    return (product) => (recipeOf(product).rates ? t('byMachine') : '')
  },
}

function ratedMachines({ machines }: Shop, { rates }: Recipe): string[] | null {
  return rates && machines.flatMap(({ name }) => (rates.get(nameKey(name)) ? name : []))
}

/** Of the ways to state a rate only one applies. Another is doubted where it says something else. */
function rateDoubts(shop: Shop): (product: Product, field: string) => string {
  const recipeOf = productRecipeFinder(shop)
  return (product, field) => {
    if (field === 'cavities') return product.cavities && !product.cycleTime ? t('cavitiesNeedCycle') : ''
    const stated = field === 'rate' ? product.rate : field === 'cycleTime' && productRate({ ...product, rate: null })
    if (!stated) return ''
    const { rates } = recipeOf(product)
    const applying = rates ? [...rates.values()] : [productRate(product)!]
    if (applying.some((rate) => Math.abs(rate - stated) <= ROUNDING * stated)) return ''
    return t(rates ? 'ratesApply' : 'rateApplies')
  }
}
