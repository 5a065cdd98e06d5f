import type { LabelKind } from '../../changeovers/changeover-table.ts'
import { labelIn } from '../../changeovers/changeovers.ts'
import { labelsToday } from '../../schedule/labels-today.ts'
import { sameName } from '../../shop/names.ts'
import type { Shop } from '../../shop/shop.ts'
import type { ShopChange } from './what-if.ts'

/** The changes with today's names for what they named in the shop of their schedule. What is gone keeps its name. */
export function changesToday(changes: readonly ShopChange[], then: Shop, today: Shop): ShopChange[] {
  const labels = labelsToday(then, today)
  const machine = (name: string): string => {
    const key = then.machines.find((one) => sameName(one.name, name))?.key
    return today.machines.find((one) => one.key === key)?.name ?? name
  }
  const kindToday = ({ basis, attribute }: LabelKind): LabelKind => ({
    basis,
    attribute: Object.keys(labels.setting({ family: '', attributes: { [attribute]: '' } }).attributes)[0],
  })
  const label = (kind: LabelKind, name: string): string =>
    labelIn(kindToday(kind), {
      orderId: name,
      ...labels.setting({ family: name, attributes: { [kind.attribute]: name } }),
    })

  return changes.map((change) => {
    switch (change.kind) {
      case 'shift':
      case 'stop':
        return { ...change, machine: machine(change.machine) }
      case 'machine':
        return { ...change, like: machine(change.like) }
      case 'setter':
        return change
      case 'tool':
        return { ...change, tool: toolToday(change.tool) }
      case 'changeover':
        return { ...change, ...kindToday(change), from: label(change, change.from), to: label(change, change.to) }
    }
  })

  function toolToday(name: string): string {
    const key = then.tools.find((one) => sameName(one.name, name))?.key
    return today.tools.find((one) => one.key === key)?.name ?? label(then.toolKind!, name)
  }
}
