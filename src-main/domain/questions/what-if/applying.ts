import { FaultError } from '../../../messages/fault.ts'
import { calendarOf } from '../../calendar/calendar.ts'
import { labelsInUse } from '../../changeovers/labels.ts'
import { withRows, type Draft } from '../../editing/draft.ts'
import { sameName } from '../../shop/names.ts'
import { newDowntime, newSetterShift, newShift, newTool, type Machine, type Shop } from '../../shop/shop.ts'
import { withMachineLike } from './added-machine.ts'
import { withFasterChangeovers } from './faster-changeovers.ts'
import type { ShopChange } from './what-if.ts'

type Of<Kind> = Extract<ShopChange, { kind: Kind }>

/** Throws a FaultError for a change that does not fit the shop. */
export function withChanges(draft: Draft, changes: readonly ShopChange[]): Draft {
  // Machines come first, so that a shift for all of them reaches the new ones too.
  return changes
    .toSorted((a, b) => Number(b.kind === 'machine') - Number(a.kind === 'machine'))
    .reduce(withChange, draft)
}

function withChange(draft: Draft, change: ShopChange): Draft {
  const { shop } = draft
  switch (change.kind) {
    case 'shift':
      return withShift(draft, change)
    case 'stop': {
      const { from, to } = change
      if (to !== null && to <= from) throw new FaultError('what-if-stop-backwards')
      const machine = change.machine && machineNamed(shop, change.machine).name
      return withRows(draft, 'downtime', [...shop.downtime, newDowntime({ machine, from, to })])
    }
    case 'machine':
      return withMachineLike(draft, machineNamed(shop, change.like), change)
    case 'setter': {
      const { kind, ...hours } = change
      if (shop.setters.length === 0) throw new FaultError('what-if-no-setters')
      return withRows(draft, 'setters', [...shop.setters, newSetterShift(hours)])
    }
    case 'tool':
      return withCopy(draft, change.tool)
    case 'changeover':
      return withFasterChangeovers(draft, change, change.percent)
  }
}

function machineNamed({ machines }: Shop, name: string): Machine {
  const machine = machines.find((one) => sameName(one.name, name))
  if (!machine) throw new FaultError('what-if-unknown', { name })
  return machine
}

export function worksShifts(shop: Shop, machine: string): boolean {
  return calendarOf(shop, machine).shifts.some(({ kind }) => kind === 'work')
}

/** A machine that works round the clock gets no shift, since it would then work only that one. */
function withShift(draft: Draft, { kind, machine, ...hours }: Of<'shift'>): Draft {
  const { shop } = draft
  const asked = machine === '' ? shop.machines : [machineNamed(shop, machine)]
  const shifted = asked.filter(({ name }) => worksShifts(shop, name))
  if (shifted.length === 0) throw new FaultError('what-if-round-the-clock', { machine: asked[0]?.name ?? '' })
  const isShops = machine === '' && worksShifts(shop, '')
  const owners = isShops ? [{ name: '' }, ...shifted.filter(({ ownShiftsOnly }) => ownShiftsOnly)] : shifted
  return withRows(draft, 'shifts', [...shop.shifts, ...owners.map(({ name }) => newShift({ ...hours, machine: name }))])
}

function withCopy(draft: Draft, name: string): Draft {
  const { tools, toolKind } = draft.shop
  const listed = tools.find((tool) => sameName(tool.name, name))
  const used = toolKind && (listed?.name ?? labelsInUse(draft, toolKind).find((label) => sameName(label, name)))
  if (!used) throw new FaultError('what-if-unknown', { name })
  return withRows(
    draft,
    'tools',
    listed
      ? tools.map((tool) => (tool === listed ? { ...tool, copies: tool.copies + 1 } : tool))
      : [...tools, newTool({ name: used, copies: 2 })],
  )
}
