import { fault, type Fault } from '../../messages/fault.ts'
import { subjectOf, type ChangeoverTable } from '../changeovers/changeover-table.ts'
import { tablesInUse } from '../changeovers/changeovers.ts'
import { LIMITS } from '../limits.ts'
import type { Order } from '../orders/plan.ts'
import { leastDuration, productRate, recipeFinder } from '../orders/recipe.ts'
import { indexByName, nameKey } from '../shop/names.ts'
import type { Row } from '../shop/row.ts'
import type { Downtime, Machine, MachineRates, Product, SetterShift, Shift, Shop, Tool } from '../shop/shop.ts'

/** What is wrong with a row's cells, by field. */
export type RowFaults = Record<string, Fault>
export type RowCheck<Kind extends Row> = (row: Kind) => RowFaults

/** A cell that could not be read is blank too; what was typed is the better explanation. */
function withUnreadable(row: Row, faults: RowFaults): RowFaults {
  const unreadable = Object.entries(row.typed)
    .filter(([field]) => !isKept(row, field) && faults[field]?.code !== 'name-repeated')
    .map(([field, text]) => [field, fault('cell-unreadable', { text })])
  const first: RowFaults = Object.fromEntries(unreadable)
  return { ...first, ...faults, ...first }
}

/** The cell is marked, but its field still has the name that it had. */
export function isKept(row: Row, field: string): boolean {
  const value = row[field as keyof Row]
  return field in row.typed && typeof value === 'string' && value !== '' && /^(name|code|id|product)$/.test(field)
}

function nameCheck<Kind extends Row>(rows: readonly Kind[], field: keyof Kind & string): RowCheck<Kind> {
  const firstByName = indexByName(rows, (row) => row[field] as string)
  return (row) => {
    const name = row.typed[field] ?? (row[field] as string)
    const first = firstByName.get(nameKey(name))
    if (nameKey(name) === '') return { [field]: fault('name-missing') }
    if (first?.key === row.key) return {}
    const isGivenUp = first !== undefined && isKept(first, field)
    if (isGivenUp) return { [field]: fault('name-not-free', { name, row: rows.indexOf(first) + 1 }) }
    return { [field]: fault(first || isKept(row, field) ? 'name-repeated' : 'name-missing', { name }) }
  }
}

/** For an order that took something from a product which has been deleted since. */
export function productGoneCheck(shop: Shop): RowCheck<Order> {
  const products = indexByName(shop.products, ({ code }) => code)
  return (order): RowFaults =>
    isKept(order, 'product') && !products.has(nameKey(order.product))
      ? { product: fault('product-gone', { product: order.product }) }
      : {}
}

function machineNamesCheck(shop: Shop): (field: string, names: readonly string[]) => RowFaults {
  const machines = indexByName(shop.machines, (machine) => machine.name)
  return (field, names) => {
    const name = names.find((one) => one !== '' && !machines.has(nameKey(one)))
    return name === undefined ? {} : { [field]: fault('machine-unknown', { name }) }
  }
}

/** Whether the shop can time an order by its quantity. */
export function hasRates({ products, rates, machines }: Shop): boolean {
  return (
    rates.length > 0 || products.some((one) => productRate(one) !== null) || machines.some(({ rate }) => rate !== null)
  )
}

export function orderCheck(shop: Shop, orders: readonly Order[]): RowCheck<Order> {
  const checkProduct = productGoneCheck(shop)
  const checkId = nameCheck(orders, 'id')
  const checkMachines = machineNamesCheck(shop)
  const recipeOf = recipeFinder(shop)
  const familyTables = tablesInUse(shop).filter((table) => table.basis === 'family')
  const needsFamily =
    familyTables.length > 0 &&
    familyTables.every((table) => table.fallback === null) &&
    (familyTables.some((table) => table.rows.length > 0) || orders.some((order) => order.family || order.product))

  const usesRates =
    hasRates(shop) || orders.some(({ rate }) => rate !== null) || orders.every(({ duration }) => duration === null)

  const products = indexByName(shop.products, ({ code }) => code)
  const lackOfRate = ({ product, rate }: Order): RowFaults =>
    rate === null && product !== '' && products.size > 0 && !products.has(nameKey(product))
      ? { product: fault('product-unlisted', { product }) }
      : { rate: fault('rate-missing') }

  return (order) => {
    const recipe = recipeOf(order)
    const [family, duration] = [recipe.family, leastDuration(recipe, shop.machines)]
    const faults = {
      ...checkId(order),
      ...checkMachines('machines', order.machines),
      ...checkMachines('pinnedMachine', [order.pinnedMachine]),
    }
    if (needsFamily && family === '') faults.family = fault('family-missing')
    if (duration === null && order.quantity !== null && recipe.rates)
      faults.rate = fault('no-rated-machine', { name: order.product || family })
    else if (duration === null && order.quantity !== null && usesRates) Object.assign(faults, lackOfRate(order))
    else if (duration === null) faults.duration = fault('duration-missing')
    else if (duration > LIMITS.seconds) faults.duration = fault('duration-too-long')
    if (order.done && order.quantity === null) faults.done = fault('done-without-quantity')
    const gone = checkProduct(order)
    return withUnreadable(order, { ...gone, ...faults, ...gone })
  }
}

export function machineCheck(shop: Shop): RowCheck<Machine> {
  const checkName = nameCheck(shop.machines, 'name')
  return (machine) => withUnreadable(machine, { ...checkName(machine), ...washFaults(machine) })
}

export function washFaults({ washEvery, washTakes }: Machine): RowFaults {
  if (washEvery && !washTakes) return { washTakes: fault('wash-length-missing') }
  return washTakes && !washEvery ? { washEvery: fault('wash-interval-missing') } : {}
}

export function toolCheck(shop: Shop): RowCheck<Tool> {
  const checkName = nameCheck(shop.tools, 'name')
  return (tool) => withUnreadable(tool, checkName(tool))
}

export function productCheck(shop: Shop): RowCheck<Product> {
  const checkCode = nameCheck(shop.products, 'code')
  const checkMachines = machineNamesCheck(shop)
  return (product) => withUnreadable(product, { ...checkCode(product), ...checkMachines('machines', product.machines) })
}

export function ratesCheck(shop: Shop): RowCheck<MachineRates> {
  const checkName = nameCheck(shop.rates, 'name')
  return (row) => withUnreadable(row, checkName(row))
}

export function shiftCheck(shop: Shop): RowCheck<Shift> {
  const checkMachines = machineNamesCheck(shop)
  return (shift) => withUnreadable(shift, { ...hoursFaults(shift), ...checkMachines('machine', [shift.machine]) })
}

export function setterCheck(): RowCheck<SetterShift> {
  return (shift) => withUnreadable(shift, hoursFaults(shift))
}

function hoursFaults({ date, days, from, to }: Shift | SetterShift): RowFaults {
  const faults: RowFaults = {}
  if (days.length === 0 && date === null) faults.days = fault('days-missing')
  if (from === null) faults.from = fault('time-missing')
  if (to === null) faults.to = fault('time-missing')
  return faults
}

export function downtimeCheck(shop: Shop): RowCheck<Downtime> {
  const checkMachines = machineNamesCheck(shop)
  return (stop) => {
    const faults: RowFaults = {}
    if (stop.from === null) faults.from = fault('date-missing')
    else if (stop.to !== null && stop.to <= stop.from) faults.to = fault('end-before-start')
    return withUnreadable(stop, { ...faults, ...checkMachines('machine', [stop.machine]) })
  }
}

/** Why a table would count for nothing: its machine is unknown, or an earlier table states the same. */
export function tableCheck(shop: Shop): (table: ChangeoverTable) => Fault | null {
  const machines = indexByName(shop.machines, ({ name }) => name)
  const placeOf = (table: ChangeoverTable): string => `${subjectOf(table)} ${nameKey(table.machine)}`
  const alike = Map.groupBy(shop.changeovers, placeOf)
  return (table) => {
    const { machine } = table
    if (machine === '') return null
    if (!machines.has(nameKey(machine))) return fault('table-orphaned', { machine })
    return alike.get(placeOf(table))?.[0].key === table.key ? null : fault('table-doubled', { machine })
  }
}
