// A stop that names neither a machine nor a tool closes the whole shop, so a tool's name must not go astray.
import type { Draft } from '../../../domain/editing/draft.ts'
import { recipeFinder } from '../../../domain/orders/recipe.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import type { Downtime } from '../../../domain/shop/shop.ts'
import { toolOf } from '../../../domain/shop/tools.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { isEmptyValue, textOf } from '../../../parsing/cell.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { meansAll } from '../../../parsing/words.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Reading, Surroundings } from '../reading.ts'

/** The keys of the tools that the orders, the products and the machines name. */
export function toolsInUse({ shop, plan }: Draft): Set<string> {
  if (!shop.toolKind) return new Set()
  const settings = [
    ...plan.orders.map(recipeFinder(shop)),
    ...shop.products.map(({ code, family, attributes }) => ({ family: family || code, attributes })),
    ...shop.machines.map(({ lastFamily, lastAttributes }) => ({ family: lastFamily, attributes: lastAttributes })),
  ]
  return new Set(settings.map((setting) => nameKey(toolOf(shop, setting))).filter(Boolean))
}

/** Puts each stop's tool in its field, and warns of the stops that may not do what was meant. */
export function settleToolStops(reading: Reading, sheet: Sheet, around: Surroundings): void {
  const machines = new Set(around.machineNames.map(nameKey))
  const isTool = (name: string): boolean => around.toolKeys.has(nameKey(name))
  const warn = (row: number, column: number, cause: Fault): unknown =>
    reading.problems.push({ row, column: column < 0 ? null : column, fault: cause, severity: 'warning' })
  const columnOf = (name: string): number => reading.columns.findIndex(({ field }) => field === name)

  ;(reading.rows as Downtime[]).forEach((stop, index) => {
    const row = reading.dataRows[index]
    if (!isTool(stop.tool) && (isEmptyValue(stop.tool) || meansAll(stop.tool))) stop.tool = ''
    // One column, such as "Resource" or "Machine or tool", may hold both.
    if (stop.tool === '' && isTool(stop.machine) && !machines.has(nameKey(stop.machine)))
      Object.assign(stop, { tool: stop.machine, machine: '' })
    else if (stop.machine === '' && machines.has(nameKey(stop.tool)) && !isTool(stop.tool))
      Object.assign(stop, { machine: stop.tool, tool: '' })
    if (stop.machine !== '') return
    if (stop.tool === '' && isTool(stop.reason)) {
      stop.tool = stop.reason
      warn(row, columnOf('reason'), fault('stop-of-tool-taken', { name: stop.tool }))
    }
    if (stop.tool !== '') {
      if (!isTool(stop.tool))
        warn(
          row,
          columnOf('tool'),
          fault(around.toolKind ? 'stop-tool-unknown' : 'stop-without-tools', { name: stop.tool }),
        )
      return
    }
    const texts = sheet.rows[row].map(textOf)
    const column = reading.columns.findIndex(({ header, field }, at) => {
      if (isEmptyValue(texts[at]) || meansAll(texts[at]) || (field !== '' && field !== 'reason')) return false
      return (
        matchHeader('downtime', header)[0]?.field === 'tool' ||
        [texts[at], ...texts[at].split(/[\s,:;()]+/)].some(isTool)
      )
    })
    if (column >= 0) warn(row, column, fault('stop-closes-shop', { text: texts[column] }))
  })
}
