// The rules beyond independent machines that pause with their shifts. Plain data, in the problem's time.
import type { SetupTable } from './setup-table.ts'

export const NO_TOOL = -1
export const NO_MACHINE = -1
export const NO_SETTER = -1
/** In place of a time: the machine has not run since its last wash. */
export const CLEAN = Infinity

/** Set-ups by some of the tables alone. It has classes of its own, so that merging the problem's leaves it true. */
export interface PartialSetups {
  classCount: number
  jobClass: Int32Array
  setup: SetupTable[]
  firstSetup: Int32Array[]
}

export interface ToolCopy {
  /** The machine that starts with it, or NO_MACHINE. */
  mountedOn: number
  /** When work outside the problem is done with it. */
  freeAt: number
}

export interface Tools {
  /** [job]: the tool that it holds from the start of its set-up to the end of its run, or NO_TOOL. */
  ofJob: Int32Array
  /** [tool] */
  copies: ToolCopy[][]
  /** [tool]: start, end, start, end… in rising order. No job holds any copy of it then. */
  away: number[][]
}

export interface Crew {
  /** [setter]: start, end, start, end…; null is round the clock. Setters with the same hours share one array. */
  duty: (Float64Array | null)[]
  /** [setter]: the intervals of set-ups outside the problem, likewise. */
  busy: number[][]
}

export interface WashRule {
  /** No run goes on longer than this after the first one since a wash began. */
  every: number
  takes: number
  /** When that first run began, which may be before 0; or CLEAN. */
  unwashedSince: number
  /** Whether a set-up with at least `takes` in `SideConstraints.cleaning` is a wash. */
  setupsCount: boolean
}

/** What the builder needs besides each job's terms. */
export interface Resources {
  tools: Tools | null
  crew: Crew | null
  /** [machine] */
  washes: (WashRule | null)[] | null
}

export interface SideConstraints extends Resources {
  /** A set-up with any time in these needs a setter. Null: every set-up does, if there is a crew. */
  attended: PartialSetups | null
  /** Null: no set-up is a wash. */
  cleaning: PartialSetups | null
  /** [machine][job]: 1 if the run must end before the machine next stops. */
  noPause: Uint8Array[] | null
  /** [job]: the first job of its order. An order in lots is late once, by the lot that ends last. */
  orderOf: Int32Array | null
}

export const NO_SIDE_CONSTRAINTS: SideConstraints = {
  tools: null,
  crew: null,
  washes: null,
  attended: null,
  cleaning: null,
  noPause: null,
  orderOf: null,
}
