import { combined, factorTime, longestTimeTo, NO_VALUE, type SetupFactor } from '../../scheduling/setup-table.ts'
import type { Seconds } from '../calendar/time.ts'
import { attributeValue } from '../orders/recipe.ts'
import { distinctNames, nameKey } from '../shop/names.ts'
import type { Attributes } from '../shop/row.ts'
import type { Shop } from '../shop/shop.ts'
import { sum } from '../sum.ts'
import {
  isBlankTable,
  newChangeoverTable,
  subjectOf,
  type ChangeoverTable,
  type LabelKind,
} from './changeover-table.ts'
import { Subject } from './subject.ts'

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
  /** The key of the order whose lots these are, between which there is no set-up; else blank. */
  lotsOf: string
  /** The subject of the tool, on a machine whose tool has gone to another. */
  emptied?: number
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
  private readonly isSum: boolean
  private readonly subjects: Subject[]
  private readonly classes = new Map<string, SettingClass>()
  private readonly byOwner = new Map<string, MachineChangeovers>()

  constructor(shop: Shop) {
    const tables = tablesInUse(shop)
    this.isSum = shop.combine === 'sum'
    this.subjects = [...new Set(tables.map(subjectOf))].map(
      (subject) => new Subject(tables.filter((table) => subjectOf(table) === subject)),
    )
  }

  classify(setting: Setting, lotsOf = ''): SettingClass {
    const labels = this.subjects.map(({ tables }) => labelIn(tables[0], setting))
    const values = labels.map((label, index) => this.subjects[index].numberOf(label))
    const signature = `${values.join()} ${lotsOf}`
    if (!this.classes.has(signature))
      this.classes.set(signature, { label: distinctNames(labels).join(' · '), values, lotsOf })
    return this.classes.get(signature)!
  }

  /** No changeover between these settings takes longer, on any machine. */
  longest(): Seconds {
    return this.subjects.reduce((total, subject) => combined(this.isSum, total, subject.longest()), 0)
  }

  /** Machines with no table of their own share one object. */
  on(machine: string): MachineChangeovers {
    const key = nameKey(machine)
    const owner = this.subjects.some((subject) => subject.hasTableOf(key)) ? key : ''
    if (!this.byOwner.has(owner)) this.byOwner.set(owner, new MachineChangeovers(this.subjects, owner, this.isSum))
    return this.byOwner.get(owner)!
  }
}

export class MachineChangeovers {
  readonly subjects: Subject[]
  /** By subject: the table that is asked first, and the times. */
  readonly tables: (ChangeoverTable | undefined)[]
  readonly factors: SetupFactor[]
  readonly isSum: boolean

  constructor(subjects: Subject[], owner: string, isSum: boolean) {
    this.subjects = subjects
    this.isSum = isSum
    this.tables = subjects.map((subject) => subject.tablesOn(owner)[0])
    // What only other machines have a table for costs nothing here, unless it is the only thing to go by.
    const hasAny = this.tables.some(Boolean)
    this.factors = subjects.map((subject) => subject.factorOn(owner, hasAny || subject.tables[0].basis === 'attribute'))
  }

  /** The setting with no tool. `hasGone`: the machine had one, so mounting the next is work even with no start-up row. */
  without(kind: LabelKind, setting: SettingClass, hasGone: boolean): SettingClass {
    const isKind = this.subjects.map(({ tables }) => subjectOf(tables[0]) === subjectOf(kind))
    const values = setting.values.map((value, index) => (isKind[index] ? NO_VALUE : value))
    const labels = values.map((value, index) => this.subjects[index].labels[value] ?? '')
    return {
      label: distinctNames(labels).join(' · '),
      values,
      lotsOf: '',
      ...(hasGone && { emptied: isKind.indexOf(true) }),
    }
  }

  /** The subjects whose table on this machine passes the test, by number. */
  subjectsWhere(test: (table: ChangeoverTable) => boolean): number[] {
    return this.tables.flatMap((table, subject) => (table && test(table) ? subject : []))
  }

  /** The time by those subjects alone, added up. */
  partBetween(subjects: readonly number[], from: SettingClass, to: SettingClass): Seconds {
    if (to.lotsOf !== '' && this.isNextLot(from, to)) return 0
    return sum(subjects, (subject) => Math.max(0, this.timeOf(subject, from, to)))
  }

  /** Seconds, BARRED or UNSTATED. What `from` leaves blank is paid from the start-up row. */
  between(from: SettingClass, to: SettingClass): Seconds {
    if (to.lotsOf !== '' && this.isNextLot(from, to)) return 0
    let total = 0
    for (let subject = 0; subject < this.factors.length; subject++) {
      const seconds = this.timeOf(subject, from, to)
      if (seconds < 0) return seconds
      total = combined(this.isSum, total, seconds)
    }
    return total
  }

  private timeOf(subject: number, from: SettingClass, to: SettingClass): Seconds {
    const seconds = factorTime(this.factors[subject], from.values[subject], to.values[subject])
    return seconds === 0 && from.emptied === subject
      ? longestTimeTo(this.factors[subject], to.values[subject])
      : seconds
  }

  /** A plan's starting state names no order for a table by order, and may have been changed since it was handed over. */
  private isNextLot(from: SettingClass, to: SettingClass): boolean {
    const isSame = (value: number, subject: number): boolean =>
      value === to.values[subject] || this.subjects[subject].tables[0].basis === 'order'
    return from.lotsOf === to.lotsOf && from.values.every(isSame)
  }
}
