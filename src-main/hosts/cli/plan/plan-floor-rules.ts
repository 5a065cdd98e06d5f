// `--tool`, `--setters N`, `--no-setter`, `--no-pause` and `--lot-size`: the ticks and rows that the application has on its screens.
import { subjectOf, type LabelKind } from '../../../domain/changeovers/changeover-table.ts'
import { patched, type Draft } from '../../../domain/editing/draft.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { lotSizeFinder } from '../../../domain/orders/lots.ts'
import { recipeFinder } from '../../../domain/orders/recipe.ts'
import { distinctNames, sameName } from '../../../domain/shop/names.ts'
import { newSetterShift, type SetterShift } from '../../../domain/shop/shop.ts'
import { neededSetter } from '../../../files/import/changeovers/read-changeovers.ts'
import { BASIS_WORDS, wordIn } from '../../../files/import/changeovers/table-properties.ts'
import { toolsInUse } from '../../../files/import/floor-rules/tool-stops.ts'
import { familyHeaders } from '../../../files/import/merging/apply.ts'
import type { Import } from '../../../files/import/read-sources.ts'
import { someOf } from '../../../files/import/reading.ts'
import { fault, FaultError, type Fault } from '../../../messages/fault.ts'
import { isHeaderOf } from '../../../parsing/headers.ts'
import { EVERY_DAY } from '../../../parsing/weekdays.ts'
import { isCount, type PlanOptions } from './plan-options.ts'

const FAMILY: LabelKind = { basis: 'family', attribute: '' }

function badFlag(flag: string, cause: Fault): FaultError {
  return new FaultError('bad-flag', { flag, cause })
}

/** Null unless `--setters` is a number. */
export function countedSetters({ setters }: PlanOptions): SetterShift[] | null {
  if (setters === undefined || !isCount(setters)) return null
  const count = Number(setters)
  if (!(Number.isInteger(count) && count >= 0 && count <= LIMITS.setters))
    throw badFlag('--setters', fault('not-a-setter-count', { text: setters, limit: LIMITS.setters }))
  return [newSetterShift({ days: EVERY_DAY, from: 0, to: 0, count })]
}

/**
 * What a flag's name stands for. A column such as "Mould" may have been read as the family, and then that is what its
 * header names. `read` is the import as it is with no tool.
 */
export function kindNamed(name: string, read: () => Import): LabelKind {
  if (wordIn(BASIS_WORDS, name) === 'family') return FAMILY
  const { readings, result } = read()
  const attribute = attributesIn(result).find((one) => sameName(one, name))
  const headers = familyHeaders(readings)
  const isFamily = attribute === undefined && headers.length > 0 && headers.every((header) => isHeaderOf(name, header))
  return isFamily ? FAMILY : { basis: 'attribute', attribute: attribute ?? name.trim() }
}

function attributesIn({ shop, plan }: Draft): string[] {
  const ofRows = [...shop.products, ...plan.orders].flatMap(({ attributes }) => Object.keys(attributes))
  return distinctNames([...shop.changeovers.map(({ attribute }) => attribute), ...ofRows])
}

/** Refuses a tool that nothing has, and a list of tools with no tool. */
export function checkTool({ tool, tools }: PlanOptions, { readings, result }: Import): void {
  const { shop, plan } = result
  if (tools !== undefined && !shop.toolKind) throw badFlag('--tools', fault('needs-tool'))
  if (tool === undefined || plan.orders.length === 0) return
  if (toolsInUse({ shop: { ...shop, machines: [] }, plan }).size > 0) return
  const hasFamily = plan.orders.map(recipeFinder(shop)).some(({ family }) => family !== '')
  const spare = readings.flatMap(({ content, columns }) =>
    content === 'orders' || content === 'products' ? columns.flatMap(({ field, header }) => (field ? [] : header)) : [],
  )
  const names = distinctNames([hasFamily ? 'family' : '', ...attributesIn(result), ...spare]).filter(
    (name) => !sameName(name, tool),
  )
  throw badFlag(
    `--tool ${tool}`,
    fault(names.length > 0 ? 'no-such-tool' : 'no-tool-column', { name: tool, names: someOf(names, 12) }),
  )
}

/** With `--no-setter`, every table that it does not name needs one. Without, a new table follows the stored one. */
export function withSetterMarks(draft: Draft, options: PlanOptions, read: Import, stored: Draft | null): Draft {
  const { shop } = draft
  const names = Array.isArray(options.setter) ? options.setter : []
  if (names.length > 0 && shop.setters.length === 0 && options.setters === undefined)
    throw badFlag('--no-setter', fault('needs-setters'))
  const exempt = names.map((name) => {
    const subjects = [
      subjectOf(kindNamed(name, () => read)),
      ...(wordIn(BASIS_WORDS, name) === 'order' ? ['order'] : []),
    ]
    const subject = subjects.find((one) => shop.changeovers.some((table) => subjectOf(table) === one))
    if (subject !== undefined) return subject
    const tables = distinctNames(shop.changeovers.map(({ basis, attribute }) => attribute || basis))
    throw badFlag(`--no-setter ${name}`, fault('no-such-table', { name, names: someOf(tables, 12) || '-' }))
  })
  const changeovers = shop.changeovers.map((table) => ({
    ...table,
    needsSetter:
      names.length > 0
        ? !exempt.includes(subjectOf(table))
        : table.needsSetter && neededSetter(table, stored?.shop.changeovers ?? []),
  }))
  return { ...draft, shop: { ...shop, changeovers } }
}

export function withRunRules({ shop, plan }: Draft, { pause, lotSize }: PlanOptions): Draft {
  const lotSizeOf = lotSizeFinder(shop)
  const machines = patched(shop.machines, () => (pause === false ? { noPause: true } : {}))
  const orders = patched(plan.orders, (order) =>
    lotSize && (order.quantity ?? 0) > lotSize && (order.lotSize ?? lotSizeOf(order)) === null ? { lotSize } : {},
  )
  return { shop: { ...shop, machines }, plan: { ...plan, orders } }
}
