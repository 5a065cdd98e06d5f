import { LIMITS } from './limits.ts'
import { DEFAULT_SEED, METHOD_LABELS, METHODS, PAPER_METHODS, type Method } from './schedule/methods.ts'

/** Whole numbers from `min` to `max`, both included. */
export interface Range {
  min: number
  max: number
}

export interface StudyDesign {
  instances: number
  jobs: number
  machines: number
  processing: Range
  setup: Range
  seed: number
}

/** The experiment of Salazar-Hornig and Medina (2013). */
export const PAPER_DESIGN: StudyDesign = {
  instances: 30,
  jobs: 50,
  machines: 5,
  processing: { min: 1, max: 100 },
  setup: { min: 1, max: 30 },
  seed: DEFAULT_SEED,
}

export const STUDY_LIMITS = {
  instances: { min: 1, max: 1000 },
  jobs: { min: 1, max: 1000 },
  machines: { min: 1, max: LIMITS.machines },
  processing: { min: 1, max: 100_000 },
  setup: { min: 0, max: 100_000 },
  timeLimit: { min: 0.1, max: 3600 },
} satisfies Record<string, Range>

/** Seconds that Optimize gets for each instance unless told otherwise. */
export const STUDY_TIME_LIMIT = 1

/** The mean %MSC that the paper reports. */
const PAPER_PERCENTS: Partial<Record<Method, number>> = { 'lpt-star': 14.41, smc: 8.39, ag: 8.18, 'ag-mv': 0 }

export interface StudyRow {
  /** Counted from 1. */
  instance: number
  lowerBound: number
  makespan: Record<Method, number>
  seconds: Record<Method, number>
}

export interface Study {
  design: StudyDesign
  /** Optimize's seconds for each instance. */
  timeLimit: number
  rows: StudyRow[]
}

/** A study takes minutes, so the last one is remembered between starts, under this name. */
export const LAST_STUDY = 'study'

export interface StudyProgress {
  /** The instances finished. */
  rows: StudyRow[]
  method: Method
  fraction: number
  secondsLeft: number | null
}

/** A study that is under way, with the instances finished so far. */
export interface RunningStudy {
  study: Study
  progress: Omit<StudyProgress, 'rows'>
}

export interface MethodSummary {
  method: Method
  /** %MSC over the instances. */
  meanPercent: number
  minPercent: number
  maxPercent: number
  paperPercent: number | null
  /** Instances on which none of the paper's methods beat it. */
  timesBest: number
  meanSeconds: number
}

/** The paper's MSC: the best makespan among its own methods. */
export function bestOfPaper({ makespan }: StudyRow): number {
  return Math.min(...PAPER_METHODS.map((method) => makespan[method]))
}

/** The paper's %MSC. It is negative where Optimize beats all the paper's methods. */
export function percentAboveBest(row: StudyRow, method: Method): number {
  return (100 * (row.makespan[method] - bestOfPaper(row))) / bestOfPaper(row)
}

export function summarizeStudy(rows: StudyRow[]): MethodSummary[] {
  if (rows.length === 0) return []
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length
  return METHODS.map((method) => {
    const percents = rows.map((row) => percentAboveBest(row, method))
    return {
      method,
      meanPercent: mean(percents),
      minPercent: Math.min(...percents),
      maxPercent: Math.max(...percents),
      paperPercent: PAPER_PERCENTS[method] ?? null,
      timesBest: percents.filter((percent) => percent <= 0).length,
      meanSeconds: mean(rows.map((row) => row.seconds[method])),
    }
  })
}

/** Every figure of the study, a line for each instance under a line of headers. */
export function studyTable(
  rows: StudyRow[],
  words = { instance: 'Instance', lowerBound: 'Lower bound' },
): (string | number)[][] {
  const headers = (suffix: string): string[] => METHODS.map((method) => METHOD_LABELS[method] + suffix)
  return [
    [words.instance, ...headers(''), 'MSC', words.lowerBound, ...headers(' %MSC'), ...headers(' (s)')],
    ...rows.map((row) => [
      row.instance,
      ...METHODS.map((method) => row.makespan[method]),
      bestOfPaper(row),
      row.lowerBound,
      ...METHODS.map((method) => Number(percentAboveBest(row, method).toFixed(2))),
      ...METHODS.map((method) => Number(row.seconds[method].toFixed(3))),
    ]),
  ]
}
