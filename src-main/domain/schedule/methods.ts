export const PAPER_METHODS = ['lpt', 'lpt-star', 'smc', 'ag', 'ag-mv'] as const
export const METHODS = [...PAPER_METHODS, 'optimize'] as const
export type PaperMethod = (typeof PAPER_METHODS)[number]
export type Method = (typeof METHODS)[number]

export const METHOD_LABELS: Record<Method, string> = {
  lpt: 'LPT',
  'lpt-star': 'LPT*',
  smc: 'SMC',
  ag: 'AG',
  'ag-mv': 'AG+MV',
  optimize: 'Optimize',
}

export interface PaperParameters {
  replicas: number
  /** Random lists that one SMC replica tries. */
  samples: number
  population: number
  generations: number
  crossoverRate: number
  mutationRate: number
}

export const PAPER_DEFAULTS: PaperParameters = {
  replicas: 10,
  samples: 50_000,
  population: 200,
  generations: 500,
  crossoverRate: 0.8,
  mutationRate: 0.5,
}

export type Parameter = 'seed' | keyof PaperParameters

export const PARAMETER_RANGES: Record<Parameter, { min: number; max: number; whole: boolean }> = {
  seed: { min: 0, max: 4_294_967_295, whole: true },
  replicas: { min: 1, max: 1000, whole: true },
  samples: { min: 1, max: 100_000_000, whole: true },
  population: { min: 2, max: 10_000, whole: true },
  generations: { min: 1, max: 1_000_000, whole: true },
  crossoverRate: { min: 0, max: 1, whole: false },
  mutationRate: { min: 0, max: 1, whole: false },
}

export const DEFAULT_SEED = 1
/** Seconds that Optimize may think unless told otherwise. */
export const DEFAULT_TIME_LIMIT = 10

/** The best schedule known some seconds into a run, in the problem's own time unit. */
export interface TracePoint {
  seconds: number
  makespan: number
  weightedTardiness: number
}
