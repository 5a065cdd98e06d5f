import { clocksOf } from '../../../scheduling/model.ts'
import type { Problem, Sequences } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { sharingEqual } from '../../../scheduling/shared-arrays.ts'
import { NO_SIDE_CONSTRAINTS, type SideConstraints } from '../../../scheduling/side-constraints.ts'
import { ScheduleEditor } from './solution/schedule-editor.ts'

/**
 * The shop without its side constraints. Each machine's runs are longer by the share of time that washes and
 * unbroken runs cost it in the sample, so that loads which are even here are about even with them.
 */
export function relaxedOf(problem: Problem, sample: Sequences): Problem {
  const relaxed = { ...problem, side: undefined }
  const side = problem.side!
  // Longer runs could miss a pin.
  if (problem.pinnedStart || !(side.washes || side.noPause)) return relaxed
  const free = workEndsWith(problem, NO_SIDE_CONSTRAINTS, sample)
  const held = workEndsWith(problem, { ...side, tools: null, crew: null }, sample)
  if (!free || !held) return relaxed

  // Like machines are pooled, and so stay alike.
  const clocks = clocksOf(problem)
  const ruleOf = (machine: number): string => `${side.washes?.[machine]?.every} ${side.washes?.[machine]?.takes}`
  const processing = problem.processing.map((runs, machine) => {
    let [lost, run] = [0, 1]
    sample.forEach((jobs, other) => {
      if (clocks[other] !== clocks[machine] || ruleOf(other) !== ruleOf(machine)) return
      lost += held[other] - free[other]
      for (const job of jobs) run += problem.processing[other][job]
    })
    const factor = 1 + Math.min(1, lost / run)
    return runs.map((time) => (time === BARRED ? time : Math.min(2 ** 31 - 1, Math.round(factor * time))))
  })
  return { ...relaxed, processing: sharingEqual(processing) }
}

function workEndsWith(problem: Problem, side: SideConstraints, sequences: Sequences): Float64Array | null {
  const editor = new ScheduleEditor({ ...problem, side })
  return editor.loadAsItIs({ sequences }) ? editor.solution.figures.workEnds : null
}
