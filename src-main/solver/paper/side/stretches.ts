import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { NO_JOB } from '../../../scheduling/problem.ts'
import { CLEAN, NO_MACHINE, NO_SETTER, NO_TOOL, type Resources } from '../../../scheduling/side-constraints.ts'
import type { BuiltOperation, Model } from '../../../scheduling/terms.ts'
import { merged } from '../../intervals.ts'

/** A machine's time up to a pinned job, or after the last one. Jobs are appended to it as to a machine. */
export interface Stretch {
  machine: number
  rules: MachineRules
  /** The pinned jobs on either side, or NO_JOB. */
  opener: number
  closer: number
  /** When the closer's setter begins; Infinity if it needs none. */
  closesAt: number
}

export function wholeMachines(rules: MachineRules[]): Stretch[] {
  return rules.map((each, machine) => ({ machine, rules: each, opener: NO_JOB, closer: NO_JOB, closesAt: Infinity }))
}

/**
 * The shop around the operations of its pins, as a model whose machines are the stretches. What the pins hold is
 * taken out of the tools' and the setters' time. It is an estimate: the jobs before a pin change its set-up and washes.
 */
export function divideAtPins(
  model: Model,
  rules: MachineRules[],
  pinned: BuiltOperation[][],
): { stretches: Stretch[]; model: Model } {
  const { tools, crew, washes } = model.resources!
  const stretches: Stretch[] = []
  const machines: Model['machines'] = []
  const held = tools?.away.map((away) => away.slice()) ?? []
  const busy = crew?.duty.map((_, setter) => crew.busy[setter]?.slice() ?? []) ?? []

  for (const whole of wholeMachines(rules)) {
    const { clock } = whole.rules
    const operations = pinned[whole.machine]
    stretches.push(whole)
    machines.push(model.machines[whole.machine])
    operations.forEach(({ job, end, uses }, place) => {
      if (!uses) return
      const first = operations[place - 1]?.job === job ? operations[place - 1] : operations[place]
      const tool = tools?.ofJob[job] ?? NO_TOOL
      if (tool !== NO_TOOL && tools!.copies[tool].length === 1) held[tool].push(first.start, end)
      if (uses.setter !== NO_SETTER) busy[uses.setter].push(first.start, first.end)
      const closed = stretches.at(-1)!
      closed.closer = job
      closed.closesAt = uses.setter === NO_SETTER ? Infinity : first.start
      stretches.push({ ...whole, opener: job, closer: NO_JOB, closesAt: Infinity })
      machines.push({ clock, ready: end })
    })
  }

  const firstOn = (machine: number): number =>
    machine === NO_MACHINE ? machine : stretches.findIndex((each) => each.machine === machine)
  const resources: Resources = {
    tools: tools && {
      ofJob: tools.ofJob,
      copies: tools.copies.map((copies) => copies.map((copy) => ({ ...copy, mountedOn: firstOn(copy.mountedOn) }))),
      away: held.map(merged),
    },
    crew: crew && { duty: crew.duty, busy: busy.map(merged) },
    washes:
      washes &&
      stretches.map(({ machine, opener }) => {
        const rule = washes[machine]
        return rule && opener !== NO_JOB ? { ...rule, unwashedSince: CLEAN } : rule
      }),
  }
  const termsOf: Model['termsOf'] = (at, job, previous) =>
    model.termsOf(stretches[at].machine, job, previous === NO_JOB ? stretches[at].opener : previous)
  return { stretches, model: { machines, termsOf, resources } }
}
