import { FaultError } from '../../../messages/fault.ts'
import { mapChanged, type Draft } from '../../editing/draft.ts'
import { withoutTool } from '../../execution/machine-states.ts'
import { NO_HANDOVER } from '../../orders/plan.ts'
import { sameName } from '../../shop/names.ts'
import { newKey } from '../../shop/row.ts'
import type { Machine } from '../../shop/shop.ts'

/**
 * Adds a machine that can run what `model` can, as fast and in the same hours, with none of its stops. It begins set up
 * as the model did, with a tool still to mount: an empty machine's first set-up may be free, a gain from nowhere.
 */
export function withMachineLike(draft: Draft, model: Machine, { key, name }: Pick<Machine, 'key' | 'name'>): Draft {
  const { shop, plan } = draft
  if (name.trim() === '' || shop.machines.some((one) => one.key === key || sameName(one.name, name)))
    throw new FaultError('what-if-name-taken', { name })
  const isModel = (other: string): boolean => sameName(other, model.name)
  const withCopies = <Item extends { key: string; machine: string }>(items: Item[]): Item[] => [
    ...items,
    ...items.filter(({ machine }) => isModel(machine)).map((item) => ({ ...item, key: newKey(), machine: name })),
  ]
  const allowed = <Item extends { machines: string[] }>(items: Item[]): Item[] =>
    mapChanged(items, (item) => (item.machines.some(isModel) ? { ...item, machines: [...item.machines, name] } : item))
  const rates = mapChanged(shop.rates, (row) => {
    const rate = Object.entries(row.rates).find(([machine]) => isModel(machine))?.[1]
    return rate === undefined ? row : { ...row, rates: { ...row.rates, [name]: rate } }
  })
  const state = { family: model.lastFamily, attributes: model.lastAttributes }
  const { family, attributes } = shop.toolKind ? withoutTool(shop, state) : state
  const machine = {
    ...model,
    key,
    name,
    typed: {},
    lastFamily: family,
    lastAttributes: attributes,
    availableFrom: null,
  }
  const handover = shop.toolKind ? { ...plan.handover, [key]: { ...NO_HANDOVER, isEmptied: true } } : plan.handover
  return {
    ...draft,
    shop: {
      ...shop,
      machines: [...shop.machines, machine],
      shifts: withCopies(shop.shifts),
      changeovers: withCopies(shop.changeovers),
      products: allowed(shop.products),
      rates,
    },
    plan: { ...plan, handover, orders: allowed(plan.orders) },
  }
}

/** "Line 6" in a shop whose last is Line 5, "P13" after P12, and else "Kettle 2". */
export function nameForAnother(model: string, taken: readonly string[]): string {
  const [, stem, digits] = /^(.*?)(\d{1,6})$/su.exec(model) ?? ['', `${model} `, '1']
  for (let number = Number(digits) + 1; ; number++) {
    const name = stem + String(number).padStart(digits.length, '0')
    if (!taken.some((other) => sameName(other, name))) return name
  }
}
