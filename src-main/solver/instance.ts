import type { Range } from '../domain/study.ts'
import type { Objective, MatrixProblem } from '../scheduling/problem.ts'
import { BARRED } from '../scheduling/setup-table.ts'
import { sharingEqual } from '../scheduling/shared-arrays.ts'
import {
  NO_MACHINE,
  NO_SIDE_CONSTRAINTS,
  NO_TOOL,
  type SideConstraints,
  type Tools,
} from '../scheduling/side-constraints.ts'
import type { Random } from './random.ts'

/** One value for every machine, or one for each. */
type OnMachines = number | null | (number | null)[]

/** A problem as the literature writes it, job by job. It is the format of instance files. */
export interface Instance {
  machines: number
  /** [job]; null where the job may not run. */
  processing: OnMachines[]
  /** [from][to] or [machine][from][to]. The diagonal is the set-up of a machine's first job. */
  setup: number[][] | number[][][]
  release?: OnMachines[] | null
  due?: (number | null)[] | null
  weight?: (number | null)[] | null
  objective?: Objective | null
  /** [job]: the tool that it holds, if any. */
  tool?: (number | null)[] | null
  /** [tool]: 1 unless it is given. */
  toolCopies?: (number | null)[] | null
  /** The most set-ups at once. */
  setters?: number | null
}

/** An instance of the paper's kind: identical machines, and times drawn evenly from two ranges. */
export function uniformInstance(
  shape: { jobs: number; machines: number; processing: Range; setup: Range },
  random: Random,
): Instance {
  const draws = ({ min, max }: Range): number[] =>
    Array.from({ length: shape.jobs }, () => min + random.below(max - min + 1))
  const processing = draws(shape.processing)
  return { machines: shape.machines, processing, setup: processing.map(() => draws(shape.setup)) }
}

export function problemOfInstance(instance: Instance): MatrixProblem {
  const { machines, processing, release, due, weight } = instance
  const jobCount = processing.length
  const on = (value: OnMachines, machine: number): number | null => (Array.isArray(value) ? value[machine] : value)
  const matrices = (Array.isArray(instance.setup[0]?.[0]) ? instance.setup : [instance.setup]) as number[][][]
  const setups = matrices.map((matrix) => {
    const flat = new Int32Array(jobCount * jobCount)
    for (let from = 0; from < jobCount; from++) flat.set(matrix[from], from * jobCount)
    // With nobody to do them, set-ups are forbidden transitions, which every method knows how to avoid.
    return instance.setters === 0 ? flat.map((time) => (time > 0 ? BARRED : 0)) : flat
  })
  const setupOn = (machine: number): Int32Array => setups[machine % setups.length]
  const jobClass = Int32Array.from(processing.keys())

  const perMachine = <Values extends Int32Array | Float64Array>(make: (machine: number) => Values): Values[] =>
    sharingEqual(Array.from({ length: machines }, (_, machine) => make(machine)))
  return {
    jobCount,
    machineCount: machines,
    classCount: jobCount,
    jobClass,
    processing: perMachine((machine) => Int32Array.from(processing, (run) => on(run, machine) ?? BARRED)),
    setup: perMachine(setupOn),
    firstSetup: perMachine((machine) => jobClass.map((job) => setupOn(machine)[job * jobCount + job])),
    release: release ? perMachine((machine) => Float64Array.from(release, (time) => on(time, machine) ?? 0)) : null,
    due: due ? Float64Array.from(due, (time) => time ?? Infinity) : null,
    weight: Float64Array.from(jobClass, (job) => weight?.[job] ?? 1),
    pinnedStart: null,
    ready: new Float64Array(machines),
    calendars: new Array<null>(machines).fill(null),
    makespanFloor: 0,
    objective: instance.objective ?? 'makespan',
    ...sideOf(instance),
  }
}

function sideOf({ machines, tool, toolCopies, setters = null }: Instance): { side?: SideConstraints } {
  if (!tool && !toolCopies && setters === null) return {}
  // Tools may have any numbers. More copies or setters than machines would be of no use.
  const used = [...new Set(tool)].filter((each) => each !== null)
  const upToMachines = <Value>(count: number, make: () => Value): Value[] =>
    Array.from({ length: Math.min(count, machines) }, make)
  const tools: Tools = {
    ofJob: Int32Array.from(tool ?? [], (each) => (each === null ? NO_TOOL : used.indexOf(each))),
    copies: used.map((each) => upToMachines(toolCopies?.[each] ?? 1, () => ({ mountedOn: NO_MACHINE, freeAt: 0 }))),
    away: used.map(() => []),
  }
  const crew =
    setters === null ? null : { duty: upToMachines(setters, () => null), busy: upToMachines(setters, () => []) }
  return { side: { ...NO_SIDE_CONSTRAINTS, tools: used.length > 0 ? tools : null, crew } }
}
