import {
  EMPTY,
  longestByRules,
  NO_VALUE,
  UNSTATED,
  type SetupFactor,
  type SetupLayer,
  type SetupRules,
} from '../../scheduling/setup-table.ts'
import type { Seconds } from '../calendar/time.ts'
import { cachedNameKey, nameKey } from '../shop/names.ts'
import type { ChangeoverTable } from './changeover-table.ts'
import { hasRules, numberInLabel, type Wildcard } from './rules.ts'
import { cellsOf, numberOfCell, rowsInUse, rulesInUse } from './table-cells.ts'

/** One kind of change, with its tables and the values in use. Number them all before asking for times. */
export class Subject {
  readonly tables: ChangeoverTable[]
  /** By value. */
  readonly labels: string[] = []
  private readonly values = new Map<string, number>()
  private readonly keyOf = cachedNameKey()
  private readonly byMachine = new Map<string, ChangeoverTable[]>()
  private readonly layers = new Map<ChangeoverTable, SetupLayer>()
  private readonly factors = new Map<string, SetupFactor>()

  constructor(tables: ChangeoverTable[]) {
    this.tables = tables
    for (const table of tables) {
      const owner = nameKey(table.machine)
      this.byMachine.set(owner, [...(this.byMachine.get(owner) ?? []), table])
    }
  }

  numberOf(label: string): number {
    const key = this.keyOf(label)
    if (key === '') return NO_VALUE
    if (!this.values.has(key)) this.values.set(key, this.labels.push(label) - 1)
    return this.values.get(key)!
  }

  /** `owner` is the key of a machine's name, here and below. */
  hasTableOf(owner: string): boolean {
    return owner !== '' && this.byMachine.has(owner)
  }

  /** The machine's own table, and then the shop's. */
  tablesOn(owner: string): ChangeoverTable[] {
    return [...(this.hasTableOf(owner) ? this.byMachine.get(owner)! : []), ...(this.byMachine.get('') ?? [])]
  }

  /** `isOptional`: where it has no table, a change costs nothing. Machines with the same tables share one factor. */
  factorOn(owner: string, isOptional: boolean): SetupFactor {
    const tables = this.tablesOn(owner)
    const otherwise = tables.length === 0 && isOptional ? 0 : UNSTATED
    const signature = `${otherwise} ${this.hasTableOf(owner) ? owner : ''}`
    if (!this.factors.has(signature)) {
      const layers = tables.map((table) => this.layerOf(table))
      this.factors.set(signature, { layers, otherwise, first: this.firstSetups(tables) })
    }
    return this.factors.get(signature)!
  }

  /** No change between the values in use takes longer, on any machine. */
  longest(): Seconds {
    const longestIn = (table: ChangeoverTable): Seconds =>
      Math.max(cellsOf(table).longest, table.fallback ?? 0, longestByRules(this.layerOf(table)))
    return Math.max(0, ...this.tables.map(longestIn))
  }

  private layerOf(table: ChangeoverTable): SetupLayer {
    if (!this.layers.has(table)) {
      const positionOf = new Int32Array(this.labels.length).fill(-1)
      rowsInUse(table).forEach(({ label }, position) => {
        const value = this.values.get(this.keyOf(label))
        if (value !== undefined) positionOf[value] = position
      })
      const { rowStarts, cells } = cellsOf(table)
      this.layers.set(table, {
        positionOf,
        rowStarts,
        cells,
        fallback: table.fallback ?? EMPTY,
        rules: this.rulesOf(table),
      })
    }
    return this.layers.get(table)!
  }

  private rulesOf(table: ChangeoverTable): SetupRules | null {
    const rules = rulesInUse(table)
    if (!hasRules(rules)) return null
    const byValue = (entries: [label: string, number: number][], blank: number): Int32Array => {
      const numbers = new Map(entries.map(([label, number]) => [this.keyOf(label), number]))
      return Int32Array.from(this.labels, (label) => numbers.get(this.keyOf(label)) ?? blank)
    }
    const timesOf = (wildcards: Wildcard[]): Int32Array =>
      byValue(
        wildcards.map(({ label, value }) => [label, numberOfCell(value)]),
        EMPTY,
      )
    return {
      to: timesOf(rules.to),
      from: timesOf(rules.from),
      numbers: Float64Array.from(this.labels, (label) => (rules.perUnit === null ? NaN : numberInLabel(label))),
      perUnit: rules.perUnit ?? 0,
      steps: byValue(
        rules.scale.map((label, step) => [label, step]),
        -1,
      ),
      up: rules.up ?? EMPTY,
      down: rules.down ?? EMPTY,
    }
  }

  /** From the last table to the first, so that the first one to state a time has the word. */
  private firstSetups(tables: ChangeoverTable[]): Int32Array {
    const first = new Int32Array(this.labels.length)
    for (const table of tables.toReversed()) {
      const { positionOf, rules } = this.layerOf(table)
      rules?.to.forEach((time, value) => time !== EMPTY && (first[value] = time))
      positionOf.forEach((position, value) => {
        if (position < 0) return
        const row = table.rows[position]
        const cell = (table.basis === 'order' ? row.cells[position] : null) ?? row.startup
        if (cell !== null) first[value] = numberOfCell(cell)
      })
    }
    return first
  }
}
