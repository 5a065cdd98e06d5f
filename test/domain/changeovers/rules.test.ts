import {
  isBlankTable,
  newChangeoverTable,
  withCells,
  withoutLabels,
  withRules,
  type ChangeoverCell,
  type ChangeoverTable,
} from '@domain/changeovers/changeover-table.ts'
import { Changeovers } from '@domain/changeovers/changeovers.ts'
import { mirrored } from '@domain/changeovers/mirror.ts'
import { labelsInRules, NO_RULES, numberInLabel, type ChangeoverRules } from '@domain/changeovers/rules.ts'
import { Subject } from '@domain/changeovers/subject.ts'
import { timeSourceFinder } from '@domain/changeovers/time-source.ts'
import { hasTimes, renameLabels } from '@domain/editing/renames.ts'
import { newPlan } from '@domain/orders/plan.ts'
import { newShop, numberedMachines } from '@domain/shop/shop.ts'
import { missingPairs } from '@domain/workload/missing-pairs.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fillFactorRow } from '../../../src-main/scheduling/setup-rows.ts'
import { BARRED, factorTime, longestTimeTo, NO_VALUE, UNSTATED } from '../../../src-main/scheduling/setup-table.ts'
import { ruledTable } from '../../support/ruled-tables.ts'
import { at, order, ZONE } from '../../support/shops.ts'

const NUMBERS: Record<string, number> = { '140': 140, '155 cm': 155, '2,5': 2.5, '140.0': 140 }
const WORDS = ['White', 'Red', 'Black']
const LABELS = [...Object.keys(NUMBERS), ...WORDS]
const FAMILY = { basis: 'family', attribute: '' } as const
const RUNS = { seed: 7, numRuns: 400 }

type Said = { kind: string; value: NonNullable<ChangeoverCell> } | null

/** The rules as the documentation orders them, read off one table with no index or shortcut. */
function naiveSource(table: ChangeoverTable, from: string | null, to: string): Said {
  const { rows, rules } = table.mode === 'matrix' ? table : { rows: [], rules: NO_RULES }
  const column = rows.findIndex(({ label }) => label === to)
  const differs = from !== null && from !== to
  const gap = Math.abs(NUMBERS[to] - NUMBERS[from!])
  const [fromStep, toStep] = [rules.scale.indexOf(from!), rules.scale.indexOf(to)]
  const isOnScale = differs && fromStep >= 0 && toStep >= 0
  const candidates: [kind: string, fits: boolean, value: ChangeoverCell | undefined][] = [
    ['cell', true, from === null ? rows[column]?.startup : rows.find(({ label }) => label === from)?.cells[column]],
    ['to', from !== to, rules.to.find(({ label }) => label === to)?.value],
    ['from', differs, rules.from.find(({ label }) => label === from)?.value],
    [
      'difference',
      differs && rules.perUnit !== null && gap >= 0,
      Math.round((table.fallback ?? 0) + rules.perUnit! * gap),
    ],
    ['up', isOnScale && toStep > fromStep, rules.up],
    ['down', isOnScale && toStep < fromStep, rules.down],
    ['default', differs, table.fallback],
  ]
  const first = candidates.find(([, fits, value]) => fits && value !== null && value !== undefined)
  return first ? { kind: first[0], value: first[2]! } : null
}

function naiveTime(layers: ChangeoverTable[], from: string | null, to: string): number {
  const value = layers.map((table) => naiveSource(table, from, to)).find(Boolean)?.value
  if (value === undefined) return from === null || from === to ? 0 : UNSTATED
  return typeof value === 'number' ? value : value === 'X' ? BARRED : UNSTATED
}

/** M1 has a table of its own over the shop's, and M2 has none. The orders use some of the labels. */
const shops = fc
  .tuple(ruledTable(LABELS), ruledTable(LABELS, { machine: 'M1' }), fc.shuffledSubarray(LABELS, { minLength: 1 }))
  .map(([shared, own, used]) => ({ shared, own, used, layersOn: { m1: [own, shared], m2: [shared] } }))

function draftWith(changeovers: ChangeoverTable[], families: string[]) {
  const orders = families.map((family, index) => order(`o${index}`, family, 10))
  return {
    shop: { ...newShop(ZONE), machines: numberedMachines(2), changeovers },
    plan: { ...newPlan(at('06:00')), orders },
  }
}

describe('against a naive reading of the rules', () => {
  test('one table names the source of each time', () => {
    const agrees = (table: ChangeoverTable) => {
      const sourceOf = timeSourceFinder(table)
      for (const from of [null, ...LABELS])
        for (const to of LABELS) expect(sourceOf(from?.toUpperCase() ?? null, to)).toEqual(naiveSource(table, from, to))
    }
    fc.assert(fc.property(ruledTable(LABELS), agrees), RUNS)
  })

  test('the solver’s times, one by one and by rows, and the longest to a value', () => {
    fc.assert(
      fc.property(shops, ({ shared, own, used, layersOn }) => {
        const subject = new Subject([shared, own])
        const values = used.map((label) => subject.numberOf(label))
        for (const [machine, layers] of Object.entries(layersOn)) {
          const factor = subject.factorOn(machine, false)
          const row = new Int32Array(used.length + 1)
          for (const from of [NO_VALUE, ...values]) {
            const expected = used.map((to) => naiveTime(layers, used[from] ?? null, to))
            fillFactorRow(factor, from, row)
            expect(values.map((to) => factorTime(factor, from, to))).toEqual(expected)
            expect([...row]).toEqual([0, ...expected])
          }
          // From the values in use, from those that have a cell, and from one that no table names.
          const longestIn = (table: ChangeoverTable, to: string) => {
            const typed = LABELS.filter((from) => naiveSource(table, from, to)?.kind === 'cell')
            const times = [...used, ...typed, 'other'].flatMap((from) =>
              from === to ? [] : naiveTime([table], from, to),
            )
            return Math.max(-1, ...times)
          }
          expect(values.map((to) => longestTimeTo(factor, to))).toEqual(
            used.map((to) => layers.map((table) => longestIn(table, to)).find((time) => time >= 0) ?? 0),
          )
        }
      }),
      RUNS,
    )
  })

  test('the missing pairs, and a bound on every changeover', () => {
    fc.assert(
      fc.property(shops, ({ shared, own, used, layersOn }) => {
        const draft = draftWith([shared, own], used)
        fc.pre(![shared, own].some(isBlankTable))
        const pairs = Object.values(layersOn).flatMap((layers) =>
          [null, ...used].flatMap((from) =>
            used.map((to) => ({ table: layers[0].key, from, to, time: naiveTime(layers, from, to) })),
          ),
        )
        const text = ({ table, from, to }: { table: string | null; from: string | null; to: string }) =>
          `${table} ${from}>${to}`
        expect(
          missingPairs(resolveWorkload({ ...draft, resume: null }))
            .map(text)
            .sort(),
        ).toEqual(
          pairs
            .filter(({ time }) => time === UNSTATED)
            .map(text)
            .sort(),
        )
        const changeovers = new Changeovers(draft.shop)
        for (const family of used) changeovers.classify({ orderId: '', family, attributes: {} })
        expect(changeovers.longest()).toBeGreaterThanOrEqual(Math.max(...pairs.map(({ time }) => time)))
      }),
      RUNS,
    )
  })
})

describe('labels', () => {
  const timesIn = (table: ChangeoverTable, labels: string[]) =>
    [null, ...labels].map((from) => labels.map((to) => naiveSource(table, from, to)))
  const rowsHoldRules = ({ rules, rows }: ChangeoverTable) =>
    labelsInRules(rules).every((label) => rows.some((row) => row.label === label))

  test('that are renamed, or change places, keep their times', () => {
    const renames = [
      { from: 'White', to: 'Red' },
      { from: 'Red', to: 'White' },
      { from: 'Black', to: 'Jet' },
    ]
    fc.assert(
      fc.property(ruledTable(WORDS), (table) => {
        const [after] = renameLabels(draftWith([table], []), FAMILY, renames).shop.changeovers
        expect(timesIn(after, ['Red', 'White', 'Jet'])).toEqual(timesIn(table, WORDS))
        expect(rowsHoldRules(after)).toBe(true)
      }),
      RUNS,
    )
  })

  test('that are merged keep the times of the one that stays, if it has any', () => {
    fc.assert(
      fc.property(ruledTable(WORDS), (table) => {
        const draft = draftWith([table], [])
        const [after] = renameLabels(draft, FAMILY, [{ from: 'Red', to: 'White' }]).shop.changeovers
        const giver = hasTimes(draft.shop, FAMILY, 'White') ? 'White' : 'Red'
        expect(timesIn(after, ['White', 'Black'])).toEqual(timesIn(table, [giver, 'Black']))
        expect([rowsHoldRules(after), labelsInRules(after.rules).includes('Red')]).toEqual([true, false])
      }),
      RUNS,
    )
  })

  test('that are deleted leave the rules, and the others’ times as they were', () => {
    fc.assert(
      fc.property(ruledTable(LABELS), fc.constantFrom(...LABELS), (table, gone) => {
        const after = withoutLabels(table, [gone])
        const others = LABELS.filter((label) => label !== gone)
        expect(timesIn(after, others)).toEqual(timesIn(table, others))
        expect(labelsInRules(after.rules)).not.toContain(gone)
      }),
      RUNS,
    )
  })

  test.each([
    ['140', 140],
    ['1,5 mm', 1.5],
    ['1 200', 1200],
    ['Ø 32', 32],
    ['-5 °C', -5],
    ['M-101', NaN],
    ['140x200', NaN],
    ['1/2"', NaN],
  ])('%s stands for %d', (label, number) => expect(numberInLabel(label)).toBe(number))
})

test('a new width needs no cells, and a new mould only its own time', () => {
  const missingWith = (rules: Partial<ChangeoverRules>, families: string[]) => {
    const table = withRules(newChangeoverTable(), { ...NO_RULES, ...rules })
    return missingPairs(resolveWorkload({ ...draftWith([table], families), resume: null })).map(
      ({ from, to }) => `${from}>${to}`,
    )
  }
  expect(missingWith({ perUnit: 12 }, ['140', '155', '320'])).toEqual([])
  const to = ['M-1', 'M-2'].map((label) => ({ label, value: 60 }))
  expect(missingWith({ to }, ['M-1', 'M-2'])).toEqual([])
  expect(missingWith({ to }, ['M-1', 'M-2', 'M-3'])).toEqual(['M-1>M-3', 'M-2>M-3'])
})

test('Mirror leaves the pairs that a rule fills', () => {
  const cells = ['White', 'Teal'].map((to) => ({ from: 'Black', to, value: 7200 }))
  const table = withRules(withCells(newChangeoverTable(), cells), { ...NO_RULES, scale: ['White', 'Black'], up: 900 })
  const sourceOf = timeSourceFinder(mirrored(table))
  expect([sourceOf('White', 'Black')?.value, sourceOf('Teal', 'Black')?.value]).toEqual([900, 7200])
})
