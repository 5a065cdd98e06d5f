// Large shops keep their set-ups factored, and small ones get matrices. These are small shops, tried both ways.
import { serialize } from 'node:v8'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  FORBIDDEN,
  newChangeoverTable,
  type ChangeoverTable,
} from '../../src-main/domain/changeovers/changeover-table.ts'
import { numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { missingPairs } from '../../src-main/domain/workload/missing-pairs.ts'
import { problemOf } from '../../src-main/domain/workload/problem.ts'
import { hasMatrices, withMatricesIfSmall } from '../../src-main/scheduling/matrices.ts'
import { setupAfter } from '../../src-main/scheduling/model.ts'
import { evaluate } from '../../src-main/scheduling/score.ts'
import { BARRED } from '../../src-main/scheduling/setup-table.ts'
import { lowerBounds } from '../../src-main/solver/bounds/lower-bounds.ts'
import { createDecoder } from '../../src-main/solver/paper/create-decoder.ts'
import { lptStar, lptStarList } from '../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../src-main/solver/random.ts'
import { largestShop } from '../bench/largest-shop.ts'
import { bestScore } from '../solver/brute-force.ts'
import { runSearch } from '../solver/search/run-search.ts'
import { draftOf, order, workloadOf } from '../support/shops.ts'

const LABELS = ['A', 'B', 'C', 'D']
const UNREADABLE = '?'

/** Ragged tables by family and by colour, the shop's and some machines' own, with every kind of cell. */
function layeredShop(seed: number, orderCount: number) {
  const random = new Random(seed)
  const pick = <Item>(...items: Item[]) => items[random.below(items.length)]
  const time = () => 60 * random.below(40)
  const cell = () => pick(time(), time(), time(), time(), null, null, pick(FORBIDDEN, FORBIDDEN, UNREADABLE))
  const tableOf = (fields: Partial<ChangeoverTable>, fallback: number | null) => {
    const labels = random.shuffle([...LABELS]).slice(random.below(3))
    const rows = labels.map((label) => ({
      label,
      startup: pick(time(), cell()),
      cells: labels.slice(random.below(3)).map(cell),
    }))
    return newChangeoverTable({ ...fields, fallback, rows: rows.with(0, { ...rows[0], startup: 60 }) })
  }
  const machines = numberedMachines(1 + random.below(3))
  const changeovers = [{ basis: 'family' }, { basis: 'attribute', attribute: 'Colour' }].flatMap((subject) => [
    ...machines.flatMap(({ name }) =>
      random.below(2) ? [tableOf({ ...subject, machine: name }, pick(null, null, time()))] : [],
    ),
    tableOf(subject, pick(null, time(), time())),
  ])
  const orders = Array.from({ length: orderCount }, (_, id) =>
    order(String(id), pick(...LABELS), 1 + random.below(60), { attributes: { Colour: pick('', ...LABELS) } }),
  )
  return draftOf(orders, { machines, changeovers, combine: pick('sum', 'max') })
}

const anyLayered = (mostOrders: number) =>
  fc.tuple(fc.nat(), fc.integer({ min: 1, max: mostOrders })).map(([seed, orders]) => layeredShop(seed, orders))

/** Rule 5 of docs/architecture.md, word for word. Undefined if nothing states the pair. */
function stated({ changeovers }, machine: string, basis: string, from: string, to: string) {
  const tables = changeovers.filter((table) => table.basis === basis && [machine, ''].includes(table.machine))
  if (to === '') return 0
  for (const { rows, fallback } of tables) {
    const [row, column] = [from, to].map((label) => rows.findIndex((each) => each.label === label))
    const cell = from === '' ? rows[column]?.startup : (rows[row]?.cells[column] ?? (from === to ? null : fallback))
    if ((cell ?? null) !== null) return cell === UNREADABLE ? undefined : cell
  }
  return from === '' || from === to ? 0 : undefined
}

const labelsOf = ({ family, attributes }) => [
  ['family', family],
  ['attribute', attributes.Colour],
]

describe('factored set-ups', () => {
  it('are what the tables say, cell by cell and written out as matrices', () => {
    fc.assert(
      fc.property(anyLayered(10), (draft) => {
        const { shop, plan } = draft
        const problem = problemOf(workloadOf(draft))
        const expected = shop.machines.flatMap(({ name }) =>
          plan.orders.flatMap((from) =>
            plan.orders.map((to) => {
              const times = labelsOf(from).map(([basis, label], index) =>
                stated(shop, name, basis, label, labelsOf(to)[index][1]),
              )
              if (times.some((time) => typeof time !== 'number')) return BARRED
              return shop.combine === 'sum' ? times[0] + times[1] : Math.max(...times)
            }),
          ),
        )
        const jobs = [...plan.orders.keys()]
        const written = withMatricesIfSmall(problem)
        expect([hasMatrices(problem), hasMatrices(written)]).toEqual([false, true])
        for (const each of [problem, written]) {
          const found = shop.machines.flatMap((_, machine) =>
            jobs.flatMap((from) => jobs.map((to) => setupAfter(each, machine, from, to))),
          )
          expect(found).toEqual(expected)
        }
      }),
      { seed: 1, numRuns: 200 },
    )
  })

  it('name every missing pair once for its table, and no other', () => {
    let count = 0
    fc.assert(
      fc.property(anyLayered(10), (draft) => {
        const { shop, plan } = draft
        const expected = new Set<string>()
        for (const { name } of shop.machines)
          for (const [index, basis] of ['family', 'attribute'].entries()) {
            const { key } = shop.changeovers.find(
              (table) => table.basis === basis && [name, ''].includes(table.machine),
            )!
            const labels = plan.orders.map((each) => labelsOf(each)[index][1])
            for (const from of ['', ...labels])
              for (const to of labels)
                if (stated(shop, name, basis, from, to) === undefined) expected.add(`${key} ${from}>${to}`)
          }
        const found = missingPairs(workloadOf(draft)).map(({ table, from, to }) => `${table} ${from ?? ''}>${to}`)
        expect(found.sort()).toEqual([...expected].sort())
        count += found.length
      }),
      { seed: 2, numRuns: 200 },
    )
    expect(count).toBeGreaterThan(200)
  })

  it('give the paper’s methods the schedules that matrices give', () => {
    fc.assert(
      fc.property(anyLayered(20), (draft) => {
        const problem = problemOf(workloadOf(draft))
        const [factored, written] = [problem, withMatricesIfSmall(problem)].map((each) => [
          lptStar(each).sequences,
          createDecoder(each, true).schedule(lptStarList(each)).sequences,
        ])
        expect(factored).toEqual(written)
      }),
      { seed: 3, numRuns: 100 },
    )
  })

  it('pass the search’s checking mode', () => {
    fc.assert(
      fc.property(anyLayered(14), (draft) => {
        const problem = problemOf(workloadOf(draft))
        const { sequences, score } = runSearch(problem, { checking: true, iterationLimit: 48 })
        expect(score).toEqual(evaluate(withMatricesIfSmall(problem), sequences))
      }),
      { seed: 4, numRuns: 30 },
    )
  })

  it('have a bound that no schedule beats, and that counts set-ups', () => {
    let raised = 0
    fc.assert(
      fc.property(anyLayered(5), (draft) => {
        const problem = problemOf(workloadOf(draft))
        const best = bestScore(problem)!
        fc.pre(best.unplaced === 0)
        const bounds = [...lowerBounds(problem, 1e6)]
        expect(Math.max(...bounds)).toBeLessThanOrEqual(best.makespan)
        if (bounds.at(-1)! > bounds[0]) raised++
      }),
      { seed: 5, numRuns: 150 },
    )
    expect(raised).toBeGreaterThan(50)
  })
})

describe('a shop of more classes than matrices are made for', () => {
  const problem = problemOf(workloadOf(largestShop({ orders: 2000, machines: 30, families: 300 })))

  it('takes the memory of its tables, not that of classes² × machines', () => {
    expect(withMatricesIfSmall(problem)).toBe(problem)
    expect(30 * 4 * problem.classCount ** 2).toBeGreaterThan(300e6)
    expect(serialize(problem).length).toBeLessThan(2e6)
  })

  it('is searched to far less set-up time than LPT* has', () => {
    const { reported, sequences, score } = runSearch(problem, { iterationLimit: 2000 })
    expect(score).toEqual(evaluate(problem, sequences))
    expect(score.setupTime).toBeLessThan(0.5 * reported[0].score.setupTime)
  })
})
