/** What the benchmark was started with. */
export interface Bench {
  /** The folder of instances, with its reference.csv. */
  folder: string
  /** The path of an LKH-3 binary, if the peer is to run too. */
  lkh: string | null
  /** Likewise that of a Python that has OR-Tools. */
  python: string | null
  /** Shortens a time limit for a trial of the harness. It changes nothing in a real run. */
  limit(seconds: number): number
}

export interface Target {
  what: string
  target: string
  measured: string
  met: boolean
}

export interface Findings {
  targets: Target[]
  /** Rows under a row of headers. */
  tables: { title: string; rows: (string | number)[][] }[]
}

/** One part of the benchmark. To add one, write it in sections/ and name it in the table in main.ts. */
export type Section = (bench: Bench) => Promise<Findings>

export const THREADS = 2
/** Where one run could meet a target, or miss it, by luck. */
export const SEEDS = [1, 2, 3]

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length
export const median = (values: number[]) => values.toSorted((one, other) => one - other)[values.length >> 1]
export const percentAbove = (value: number, base: number) => (value === base ? 0 : (100 * (value - base)) / base)
export const percent = (value: number) => `${value.toFixed(2)}%`

export function upTo(what: string, measured: number, limit: number, unit: string, decimals = 2): Target {
  return { what, target: `≤ ${limit}${unit}`, measured: measured.toFixed(decimals) + unit, met: measured <= limit }
}

export const atMost = (what: string, measured: number, limit: number) => upTo(what, measured, limit, '%')

export function allOf(what: string, outcomes: boolean[]): Target {
  const passed = outcomes.filter(Boolean).length
  return { what, target: 'all', measured: `${passed} of ${outcomes.length}`, met: passed === outcomes.length }
}
