// The decoders for many lists must give exactly what the plain ones give, which take no short cuts in MV or in timing.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { mouldingShop } from '../../../src-main/planner/samples/moulding-shop.ts'
import { paintPlant } from '../../../src-main/planner/samples/paint-plant.ts'
import { withMatricesIfSmall } from '../../../src-main/scheduling/matrices.ts'
import { OBJECTIVES, type Problem } from '../../../src-main/scheduling/problem.ts'
import { WorkClock } from '../../../src-main/scheduling/work-clock.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { createDecoder } from '../../../src-main/solver/paper/create-decoder.ts'
import type { Decoder } from '../../../src-main/solver/paper/decoder.ts'
import { GeneralDecoder } from '../../../src-main/solver/paper/general/general-decoder.ts'
import { PackedClock } from '../../../src-main/solver/paper/packed/packed-clock.ts'
import { PackedDecoder } from '../../../src-main/solver/paper/packed/packed-decoder.ts'
import { PackedShop } from '../../../src-main/solver/paper/packed/packed-shop.ts'
import { Replica } from '../../../src-main/solver/paper/replica.ts'
import { QuickSideDecoder } from '../../../src-main/solver/paper/side/quick/quick-side-decoder.ts'
import { SideDecoder } from '../../../src-main/solver/paper/side/side-decoder.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { anyShop, anySideShop } from '../random-problems.ts'
import { sampleProblem } from '../sample-problems.ts'

/** Half have lateness as their aim, with weights whose sums depend on the order of adding. */
const withAnyAim = (shops: fc.Arbitrary<Problem>) =>
  fc
    .tuple(shops, fc.constantFrom(...OBJECTIVES))
    .map(([shop, objective]): Problem => ({ ...shop, objective, weight: shop.weight.map((weight) => 0.37 * weight) }))

function expectAlike(problem: Problem, fast: Decoder, plain: Decoder) {
  const random = new Random(5)
  const list = Int32Array.from(problem.jobClass.keys())
  for (let round = 0; round < 4; round++) expect(fast.value(random.shuffle(list))).toEqual(plain.value(list))
  expect(fast.schedule(list)).toEqual(plain.schedule(list))
}

test('on independent machines', () => {
  fc.assert(
    fc.property(withAnyAim(anyShop(30, 4)), fc.boolean(), (problem, withMv) => {
      expectAlike(problem, new PackedDecoder(PackedShop.of(problem)!, withMv), new GeneralDecoder(problem, withMv))
    }),
    { seed: 1, numRuns: 800 },
  )
})

test('with tools, setters, washes, unbroken runs and lots', () => {
  fc.assert(
    fc.property(withAnyAim(anySideShop(25, 4, 0.2, 0.7)), fc.boolean(), (problem, withMv) => {
      expectAlike(problem, new QuickSideDecoder(problem, withMv), new SideDecoder(problem, withMv))
    }),
    { seed: 1, numRuns: 600 },
  )
})

describe.each([
  { name: 'the paint plant', sample: paintPlant, Fast: PackedDecoder, Plain: GeneralDecoder },
  { name: 'the moulding shop', sample: mouldingShop, Fast: QuickSideDecoder, Plain: SideDecoder },
])('$name', ({ sample, Fast, Plain }) => {
  test.each(OBJECTIVES)('gets the same replica of AG+MV from the fast decoder (%s)', (objective) => {
    const problem = withMatricesIfSmall(sampleProblem(sample, objective))
    const paper = { ...PAPER_DEFAULTS, population: 40, generations: 15 }
    const fast = createDecoder(problem, true)
    const [found, expected] = [fast, new Plain(problem, true)].map((decoder) => {
      const replica = new Replica(problem, decoder, { method: 'ag-mv', paper, seed: 1 }, 0)
      replica.advance(Infinity)
      return { improvements: replica.improvements, ...replica.bestSchedule() }
    })
    expect(fast).toBeInstanceOf(Fast)
    expect(found).toEqual(expected)
  })
})

test('a shop is packed only if its times fit in 32 bits', () => {
  const setup = [
    [1, 1],
    [1, 1],
  ]
  const problem = problemOfInstance({ machines: 1, processing: [5, 5], setup })
  const changes: Partial<Problem>[] = [
    { release: [Float64Array.of(0, 2 ** 31)] },
    { calendars: [Float64Array.of(0, 6, 2 ** 31, 2 ** 32)] },
    { setup: [Int32Array.of(1, 2 ** 30, 1, 1)] },
    { processing: [Int32Array.of(2 ** 30, 2 ** 30)] },
    { due: Float64Array.of(-(2 ** 31), 0) },
  ]
  expect(PackedShop.of(problem)).not.toBeNull()
  for (const change of changes) expect(PackedShop.of({ ...problem, ...change })).toBeNull()
})

test('a packed clock is right at every working time, however many pauses share a slot', () => {
  const random = new Random(2)
  let time = 0
  const clock = new WorkClock(Array.from({ length: 4000 }, () => (time += 1 + random.below(random.below(2) ? 3 : 100))))
  const works = Array.from({ length: clock.capacity + 1 }, (_, work) => work)
  const packed = new PackedClock(clock, clock.capacity)
  expect(clock.capacity).toBeGreaterThan(2 ** 15)
  expect(works.filter((work) => packed.endOf(work) !== clock.endOf(work))).toEqual([])
})
