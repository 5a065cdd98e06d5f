import { fault, type Fault } from '../../messages/fault.ts'
import { workAt, type Lane } from './lane.ts'
import { pinsSharingTools, sideFaultFinder } from './side-faults.ts'
import type { Task, Unplanned } from './task.ts'
import type { Workload } from './workload.ts'

/** The tasks that no sequence could hold, each with its reason. */
export function findImpossible(workload: Workload): Unplanned[] {
  const { lanes, tasks } = workload
  const sideFault = sideFaultFinder(workload)
  const impossible: Unplanned[] = []
  const pinsByLane = lanes.map((): Task[] => [])
  for (const task of tasks.values()) {
    const eligible = lanes.filter((lane) => task.runSeconds[lane.index] !== null)
    const reason =
      eligibilityFault(task, eligible) ??
      pinFault(task, eligible) ??
      workingTimeFault(task, eligible) ??
      sideFault(task, eligible)
    if (reason) impossible.push({ order: task.order, reason })
    else if (task.order.pinnedStart !== null) pinsByLane[eligible[0].index].push(task)
  }
  const clashes = lanes.flatMap((lane) => clashingPins(lane, pinsByLane[lane.index]))
  const clashing = new Set(clashes.map(({ order }) => order))
  const pins = pinsByLane.map((own) => own.filter(({ order }) => !clashing.has(order)))
  return [...impossible, ...clashes, ...pinsSharingTools(workload, pins)]
}

function eligibilityFault({ order, family, recipe, tooSlow }: Task, eligible: readonly Lane[]): Fault | null {
  if (eligible.length > 0) return null
  if (tooSlow.length > 0) return fault('run-too-long', { machine: tooSlow[0].name })
  if (order.pinnedMachine) return fault('pinned-not-eligible', { machine: order.pinnedMachine })
  if (recipe.machines.length > 0)
    return fault('no-allowed-machine', { product: order.product, machines: recipe.machines.join(', ') })
  if (recipe.rates) return fault('no-rated-machine', { name: order.product || family })
  return fault('no-eligible-machine', { family })
}

function pinFault({ order }: Task, eligible: readonly Lane[]): Fault | null {
  if (order.pinnedStart === null) return null
  if (eligible.length > 1) return fault('pin-without-machine')
  const [lane] = eligible
  const machine = lane.machine.name
  if (order.pinnedStart < lane.ready) return fault('pin-too-early', { machine })
  if (order.release !== null && order.pinnedStart < order.release) return fault('pin-before-release')
  return lane.clock.isWorking(order.pinnedStart - lane.origin) ? null : fault('pin-off-shift', { machine })
}

function workingTimeFault({ order, runSeconds }: Task, eligible: readonly Lane[]): Fault | null {
  const fits = (lane: Lane): boolean => {
    const earliest = Math.max(lane.ready, order.pinnedStart ?? order.release ?? lane.ready)
    return workAt(lane, earliest) + Math.max(1, runSeconds[lane.index]!) <= lane.clock.capacity
  }
  if (eligible.some(fits)) return null
  return fault('no-working-time', { machines: eligible.map((lane) => lane.machine.name).join(', ') })
}

/** Of two pinned runs that overlap, the earlier one keeps its place. */
function clashingPins(lane: Lane, pins: readonly Task[]): Unplanned[] {
  const clashes: Unplanned[] = []
  let holder = { id: '', until: 0 }
  for (const { order, runSeconds } of pins.toSorted((a, b) => a.order.pinnedStart! - b.order.pinnedStart!)) {
    const start = workAt(lane, order.pinnedStart!)
    if (start >= holder.until) holder = { id: order.id, until: start + runSeconds[lane.index]! }
    else clashes.push({ order, reason: fault('pins-clash', { other: holder.id, machine: lane.machine.name }) })
  }
  return clashes
}
