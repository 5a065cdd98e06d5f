// Rules that were read well, but will not do what their sheet seems to ask for.
import { subjectOf } from '../../../domain/changeovers/changeover-table.ts'
import { rowsOf, type Draft } from '../../../domain/editing/draft.ts'
import type { Order } from '../../../domain/orders/plan.ts'
import { recipeFinder } from '../../../domain/orders/recipe.ts'
import { distinctNames, indexByName, nameKey } from '../../../domain/shop/names.ts'
import type { MachineRates, SetterShift, Shop, Tool } from '../../../domain/shop/shop.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { attributeNamedBy } from '../../../parsing/fields.ts'
import { plainlyNames } from '../../../parsing/headers.ts'
import { someOf, warning, type Column, type Problem, type Reading, type Settings } from '../reading.ts'
import { crewGrowth } from './setter-rows.ts'
import { toolsInUse } from './tool-stops.ts'

function warnings(cause: Fault | null): Problem[] {
  return cause ? [warning(cause)] : []
}

export function ruleWarnings({ content, rows }: Reading, before: Draft, after: Draft): Problem[] {
  if (rows.length === 0) return []
  if (content === 'setters') return warnings(crewGrowth(before.shop.setters, rows as SetterShift[], after.shop.setters))
  if (content === 'rates') return warnings(idleRates(rows as MachineRates[], after))
  if (content === 'tools') return warnings(idleTools(rows as Tool[], after))
  return content === 'orders' ? warnings(uncutOrders(rows as Order[], after)) : []
}

/** A whole shop's workbook with no tools, setters or rates takes away those that the shop has. */
export function rulesDropped(shop: Shop, { toolKind, setters, rates }: Settings): Problem[] {
  return [
    ...warnings(shop.toolKind && toolKind === null ? fault('tools-dropped') : null),
    ...warnings(shop.setters.length > 0 && setters ? fault('setters-dropped') : null),
    ...warnings(shop.rates.length > 0 && rates ? fault('rates-dropped') : null),
  ]
}

function idleTools(tools: Tool[], draft: Draft): Fault | null {
  if (!draft.shop.toolKind) return fault('tools-without-kind')
  const used = toolsInUse(draft)
  // A list may well have tools that rest this week. Only a slip in the name of one that has copies changes a schedule.
  const idle = tools.filter(({ name, copies }) => name !== '' && copies !== 1 && !used.has(nameKey(name)))
  return used.size > 0 && idle.length > 0
    ? fault('tools-unused', { names: someOf(idle.map(({ name }) => name)) })
    : null
}

function idleRates(rates: MachineRates[], { shop, plan }: Draft): Fault | null {
  const recipeOf = recipeFinder({ ...shop, rates })
  const isIdle = plan.orders.length > 0 && plan.orders.every((order) => recipeOf(order).rates === null)
  return isIdle ? fault('rates-unused', { names: someOf(distinctNames(rates.map(({ name }) => name)), 4) }) : null
}

function uncutOrders(read: Order[], { plan }: Draft): Fault | null {
  const sized = read.filter(({ lotSize }) => lotSize)
  const merged = indexByName(sized.length > 0 ? plan.orders : [], ({ id }) => id)
  const uncut = sized.filter(({ id }) => merged.get(nameKey(id))?.quantity === null)
  return uncut.length > 0 ? fault('lots-need-quantity', { orders: someOf(uncut.map(({ id }) => id)) }) : null
}

/** The rules that no file states, and that its sheet suggests ticking. */
export function ruleHints({ content, columns, rows }: Reading, before: Draft, { shop }: Draft): Fault[] {
  if (rows.length === 0) return []
  if (content === 'setters') {
    const needing = shop.changeovers.filter(({ needsSetter }) => needsSetter)
    return before.shop.setters.length === 0 && new Set(needing.map(subjectOf)).size > 1
      ? [fault('all-need-setter')]
      : []
  }
  const isFirst = (content === 'products' || content === 'orders') && rowsOf(before, content).length === 0
  const isTool = ({ header, field }: Column): boolean =>
    (field === 'family' || attributeNamedBy(field) !== null) && plainlyNames('downtime', header, 'tool')
  const tool = isFirst && !shop.toolKind ? columns.find(isTool) : undefined
  return tool ? [fault('tool-unticked', { header: tool.header })] : []
}
