import type { Instant, Seconds, WallTime } from '../calendar/time.ts'
import type { ChangeoverTable, LabelKind } from '../changeovers/changeover-table.ts'
import type { Colour } from './colours.ts'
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
  /** Its runs start only where they can end before it next stops. */
  noPause: boolean
  /** It needs a wash of `washTakes` at least this often, counted from the first run after the last. */
  washEvery: Seconds | null
  washTakes: Seconds | null
  /** Whether a changeover that takes as long by the family table counts as a wash. */
  changeoverWashes: boolean
  /** Units an hour, for the orders that nothing else gives a rate. */
  rate: number | null
  /** The shop's shifts and breaks do not apply to it. Holidays do. */
  ownShiftsOnly: boolean
}

export interface Product extends Row {
  code: string
  /** A product with no family is its own family. */
  family: string
  /** Units an hour. */
  rate: number | null
  attributes: Attributes
  /** Units. Its orders are cut into lots of so many. */
  lotSize: number | null
  noPause: boolean
  description: string
  /** Where it may run; none means anywhere. */
  machines: string[]
  /** Seconds, in which it makes `cavities` units, or one. They give the rate where none is stated. */
  cycleTime: number | null
  cavities: number | null
}

/** A product, or else a family, that has any of these runs only on the machines that have one above 0. */
export interface MachineRates extends Row {
  name: string
  /** Units an hour, by the machine's name. */
  rates: Record<string, number>
}

export interface Shift extends Row {
  /** The midnight that begins its one day, in place of `days`. */
  date: WallTime | null
  /** The days it begins on: Monday is 1 and Sunday 7. */
  days: number[]
  /** Seconds after midnight. A `to` that is not after `from` is on the next day. */
  from: Seconds | null
  to: Seconds | null
  /** Blank is every machine; a machine's own shifts add to those. */
  machine: string
  kind: 'work' | 'break'
}

export type ShiftHours = Pick<Shift, 'date' | 'days' | 'from' | 'to'>

/** So many setters are on duty in those hours, which are as a shift's. Rows that overlap add up. */
export interface SetterShift extends Row, ShiftHours {
  count: number
}

/** A value of the shop's kind of tool. One that is not listed exists once. */
export interface Tool extends Row {
  name: string
  copies: number
}

/** A stop of a machine, an absence of a tool, or with both blank a holiday of the whole shop. */
export interface Downtime extends Row {
  from: Instant | null
  /** Null is until further notice. */
  to: Instant | null
  machine: string
  reason: string
  tool: string
}

export const COMBINATIONS = ['sum', 'max'] as const
export const PRIORITY_MEANINGS = ['weight', 'rank'] as const
export type PriorityMeaning = (typeof PRIORITY_MEANINGS)[number]

export interface Shop {
  timeZone: string
  /** How the times of several changeover tables make one set-up. */
  combine: (typeof COMBINATIONS)[number]
  machines: Machine[]
  products: Product[]
  rates: MachineRates[]
  shifts: Shift[]
  downtime: Downtime[]
  changeovers: ChangeoverTable[]
  /** The family or the attribute whose values are tools; null in a shop that has none. */
  toolKind: LabelKind | null
  tools: Tool[]
  /** With none, set-ups need nobody. */
  setters: SetterShift[]
  /** Whether a bigger priority matters more, or a smaller. Null, until anyone has said, is as a weight. */
  priorityMeans: PriorityMeaning | null
  /** Only for showing: a schedule's frozen input has none. */
  colours: Colour[]
}

export function newShop(timeZone: string, parts: Partial<Shop> = {}): Shop {
  const lists = { machines: [], products: [], shifts: [], downtime: [], changeovers: [], tools: [], setters: [] }
  return { timeZone, combine: 'sum', toolKind: null, priorityMeans: null, ...lists, rates: [], colours: [], ...parts }
}

export function newMachine(fields: Partial<Machine> = {}): Machine {
  const blank = { name: '', speed: 1, lastFamily: '', lastAttributes: {}, availableFrom: null, families: [] }
  const rules = { noPause: false, washEvery: null, washTakes: null, changeoverWashes: true }
  return { key: newKey(), typed: {}, ...blank, ...rules, rate: null, ownShiftsOnly: false, ...fields }
}

export function newProduct(fields: Partial<Product> = {}): Product {
  const blank = { code: '', family: '', rate: null, attributes: {}, lotSize: null, noPause: false }
  const making = { description: '', machines: [], cycleTime: null, cavities: null }
  return { key: newKey(), typed: {}, ...blank, ...making, ...fields }
}

export function newMachineRates(fields: Partial<MachineRates> = {}): MachineRates {
  return { key: newKey(), typed: {}, name: '', rates: {}, ...fields }
}

export function newShift(fields: Partial<Shift> = {}): Shift {
  return { key: newKey(), typed: {}, date: null, days: [], from: null, to: null, machine: '', kind: 'work', ...fields }
}

export function newDowntime(fields: Partial<Downtime> = {}): Downtime {
  return { key: newKey(), typed: {}, from: null, to: null, machine: '', reason: '', tool: '', ...fields }
}

export function newSetterShift(fields: Partial<SetterShift> = {}): SetterShift {
  return { key: newKey(), typed: {}, date: null, days: [], from: null, to: null, count: 1, ...fields }
}

export function newTool(fields: Partial<Tool> = {}): Tool {
  return { key: newKey(), typed: {}, name: '', copies: 1, ...fields }
}

/** M1, M2, … */
export function numberedMachines(count: number): Machine[] {
  return Array.from({ length: count }, (_, index) => newMachine({ name: `M${index + 1}` }))
}

export function hasSettersOrTools({ toolKind, setters }: Shop): boolean {
  return toolKind !== null || setters.length > 0
}
