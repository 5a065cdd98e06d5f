import type { Seconds } from '../calendar/time.ts'
import { attributeValue } from '../orders/recipe.ts'
import { distinctNames, nameKey, sameName } from '../shop/names.ts'
import type { Attributes } from '../shop/row.ts'
import type { Shop } from '../shop/shop.ts'
import {
  FORBIDDEN,
  isBlankTable,
  labelPositions,
  newChangeoverTable,
  subjectOf,
  type ChangeoverCell,
  type ChangeoverTable,
  type LabelKind,
} from './changeover-table.ts'

/** What a changeover takes in place of seconds when it is forbidden, and when no table states it. */
export const NOT_ALLOWED = -1
const NOT_STATED = -2
const BLANK = -1

/** What a machine is set up for. */
export interface Setting {
  orderId: string
  family: string
  attributes: Attributes
}

/** A setting as the tables in use see it. Settings of one class have the same changeovers. */
export interface SettingClass {
  /** Such as "White", or "White · Mould 3". */
  label: string
  /** Per subject, the number of its value. */
  values: number[]
}

export interface MissingPair {
  /** The key of the table that should state it; null if the shop has none. */
  table: string | null
  from: string | null
  to: string
}

interface Subject {
  tables: ChangeoverTable[]
  labels: string[]
  numbers: Map<string, number>
}

/** One subject's times on one machine, between the values in use. */
interface Times {
  table: ChangeoverTable | undefined
  size: number
  between: Int32Array
  first: Int32Array
}

export function labelIn(table: LabelKind, setting: Setting): string {
  if (table.basis === 'attribute') return attributeValue(setting.attributes, table.attribute)
  return table.basis === 'order' ? setting.orderId : setting.family
}

/** The tables that decide set-ups. Blank ones do not count, unless there is nothing else to ask for the times. */
export function tablesInUse(shop: Shop): ChangeoverTable[] {
  const filled = shop.changeovers.filter((table) => !isBlankTable(table))
  if (filled.length > 0) return filled
  return shop.changeovers.length > 0 ? shop.changeovers : [newChangeoverTable({ key: '' })]
}

/** The changeovers of a shop between a known set of settings. Classify every setting first, then ask for times. */
export class Changeovers {
  private readonly combine: Shop['combine']
  private readonly subjects: Subject[]
  private readonly classes = new Map<string, SettingClass>()
  private readonly byOwner = new Map<string, MachineChangeovers>()

  constructor(shop: Shop) {
    const tables = tablesInUse(shop)
    this.combine = shop.combine
    this.subjects = [...new Set(tables.map(subjectOf))].map((subject) => ({
      tables: tables.filter((table) => subjectOf(table) === subject),
      labels: [],
      numbers: new Map(),
    }))
  }

  classify(setting: Setting): SettingClass {
    const labels = this.subjects.map(({ tables }) => labelIn(tables[0], setting))
    const values = labels.map((label, index) => numberOf(this.subjects[index], label))
    const signature = values.join()
    if (!this.classes.has(signature)) this.classes.set(signature, { label: distinctNames(labels).join(' · '), values })
    return this.classes.get(signature)!
  }

  /** Machines with no table of their own share one object. */
  on(machine: string): MachineChangeovers {
    const owns = (table: ChangeoverTable): boolean => table.machine !== '' && sameName(table.machine, machine)
    const owner = this.subjects.some(({ tables }) => tables.some(owns)) ? nameKey(machine) : ''
    if (!this.byOwner.has(owner)) {
      const times = this.subjects.map((subject) =>
        timesOf(subject, [...subject.tables.filter(owns), ...subject.tables.filter((table) => table.machine === '')]),
      )
      // An attribute that only other machines have a table for costs nothing here.
      times.forEach((subjectTimes, index) => {
        const othersApply = times.some((other) => other.table)
        const isOptional = othersApply || this.subjects[index].tables[0].basis === 'attribute'
        if (!subjectTimes.table && isOptional) subjectTimes.between.fill(0)
      })
      this.byOwner.set(owner, new MachineChangeovers(this.subjects, times, this.combine))
    }
    return this.byOwner.get(owner)!
  }
}

export class MachineChangeovers {
  private readonly subjects: Subject[]
  private readonly times: Times[]
  private readonly isSum: boolean

  constructor(subjects: Subject[], times: Times[], combine: Shop['combine']) {
    this.subjects = subjects
    this.times = times
    this.isSum = combine === 'sum'
  }

  /** Seconds, NOT_ALLOWED or NOT_STATED. What `from` leaves blank is paid from the start-up row. */
  between(from: SettingClass, to: SettingClass): Seconds {
    let total = 0
    for (let subject = 0; subject < this.times.length; subject++) {
      const seconds = timeOf(this.times[subject], from.values[subject], to.values[subject])
      if (seconds < 0) return seconds
      total = this.isSum ? total + seconds : Math.max(total, seconds)
    }
    return total
  }

  /**
   * The pairs that no table states, among the given classes and from a machine's first setting to them.
   * `named` marks, by table, the pairs that were given already for another machine.
   */
  *missingPairs(
    first: readonly SettingClass[],
    classes: readonly SettingClass[],
    named: Map<object, Uint8Array>,
  ): Generator<MissingPair> {
    for (const [index, times] of this.times.entries()) {
      const subject = this.subjects[index]
      const owner = times.table ?? subject
      const marks = named.get(owner) ?? new Uint8Array((times.size + 1) * times.size)
      named.set(owner, marks)
      const valuesOf = (list: readonly SettingClass[]): number[] => [
        ...new Set(list.map(({ values }) => values[index])),
      ]
      const targets = valuesOf(classes)
      for (const from of valuesOf([...classes, ...first])) {
        const row = (from - BLANK) * times.size
        for (const to of targets.filter((to) => timeOf(times, from, to) === NOT_STATED && !marks[row + to])) {
          marks[row + to] = 1
          yield { table: times.table?.key || null, from: subject.labels[from] ?? null, to: subject.labels[to] }
        }
      }
    }
  }
}

function timeOf(times: Times, from: number, to: number): Seconds {
  if (to === BLANK) return 0
  return from === BLANK ? times.first[to] : times.between[from * times.size + to]
}

function numberOf(subject: Subject, label: string): number {
  const key = nameKey(label)
  if (key === '') return BLANK
  if (!subject.numbers.has(key)) subject.numbers.set(key, subject.labels.push(label) - 1)
  return subject.numbers.get(key)!
}

/** Layers the tables from the last to the first, so that the first one to state a pair has the word. */
function timesOf(subject: Subject, tables: ChangeoverTable[]): Times {
  const size = subject.labels.length
  const between = new Int32Array(size * size).fill(NOT_STATED)
  const first = new Int32Array(size)
  for (let value = 0; value < size; value++) between[value * size + value] = 0

  for (const table of tables.toReversed()) {
    const positions = table.mode === 'matrix' ? labelPositions(table) : new Map<string, number>()
    const columns = subject.labels.map((label) => positions.get(nameKey(label)) ?? -1)
    for (let from = 0; from < size; from++) {
      const row = table.rows[columns[from]]
      for (let to = 0; to < size; to++) {
        const cell = row?.cells[columns[to]] ?? (from === to ? null : table.fallback)
        if (cell !== null) between[from * size + to] = secondsOf(cell)
      }
      const startup = (table.basis === 'order' ? row?.cells[columns[from]] : null) ?? row?.startup ?? null
      if (startup !== null) first[from] = secondsOf(startup)
    }
  }
  return { table: tables[0], size, between, first }
}

function secondsOf(cell: NonNullable<ChangeoverCell>): Seconds {
  if (typeof cell === 'number') return cell
  return cell === FORBIDDEN ? NOT_ALLOWED : NOT_STATED
}
