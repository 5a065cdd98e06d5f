import type { Instant, Seconds } from '../calendar/time.ts'
import type { ChangeoverTable } from '../changeovers/changeover-table.ts'
import { newKey, type Attributes, type Row } from './row.ts'

export interface Machine extends Row {
  name: string
  /** 2 runs twice as fast. Set-ups take as long as ever. */
  speed: number
  lastFamily: string
  lastAttributes: Attributes
  availableFrom: Instant | null
  /** The families it can run; none means all. */
  families: string[]
}

export interface Product extends Row {
  code: string
  /** A product with no family is its own family. */
  family: string
  /** Units an hour. */
  rate: number | null
  attributes: Attributes
}

export interface Shift extends Row {
  /** The days it begins on: Monday is 1 and Sunday 7. */
  days: number[]
  /** Seconds after midnight. A `to` that is not after `from` is on the next day. */
  from: Seconds | null
  to: Seconds | null
  /** Blank is every machine; a machine's own shifts add to those. */
  machine: string
  kind: 'work' | 'break'
}

/** A stop of one machine, or with a blank machine a holiday of the whole shop. */
export interface Downtime extends Row {
  from: Instant | null
  /** Null is until further notice. */
  to: Instant | null
  machine: string
  reason: string
}

export const COMBINATIONS = ['sum', 'max'] as const

export interface Shop {
  timeZone: string
  /** How the times of several changeover tables make one set-up. */
  combine: (typeof COMBINATIONS)[number]
  machines: Machine[]
  products: Product[]
  shifts: Shift[]
  downtime: Downtime[]
  changeovers: ChangeoverTable[]
}

export function newShop(timeZone: string, parts: Partial<Shop> = {}): Shop {
  return { timeZone, combine: 'sum', machines: [], products: [], shifts: [], downtime: [], changeovers: [], ...parts }
}

export function newMachine(fields: Partial<Machine> = {}): Machine {
  const blank = { name: '', speed: 1, lastFamily: '', lastAttributes: {}, availableFrom: null, families: [] }
  return { key: newKey(), typed: {}, ...blank, ...fields }
}

export function newProduct(fields: Partial<Product> = {}): Product {
  return { key: newKey(), typed: {}, code: '', family: '', rate: null, attributes: {}, ...fields }
}

export function newShift(fields: Partial<Shift> = {}): Shift {
  return { key: newKey(), typed: {}, days: [], from: null, to: null, machine: '', kind: 'work', ...fields }
}

export function newDowntime(fields: Partial<Downtime> = {}): Downtime {
  return { key: newKey(), typed: {}, from: null, to: null, machine: '', reason: '', ...fields }
}

/** M1, M2, … */
export function numberedMachines(count: number): Machine[] {
  return Array.from({ length: count }, (_, index) => newMachine({ name: `M${index + 1}` }))
}
