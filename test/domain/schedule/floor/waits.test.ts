import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dutyOf } from '../../../../src-main/domain/calendar/crew.ts'
import { HOUR, MINUTE } from '../../../../src-main/domain/calendar/time.ts'
import { floorFiguresOf } from '../../../../src-main/domain/schedule/floor/floor-figures.ts'
import { toolUseOf } from '../../../../src-main/domain/schedule/floor/tool-holds.ts'
import { waitsOf } from '../../../../src-main/domain/schedule/floor/waits.ts'
import { sum } from '../../../../src-main/domain/sum.ts'
import { workAt } from '../../../../src-main/domain/workload/lane.ts'
import { dairy, floorOf, presses, randomFloorViews, sharedMould } from '../../../support/floor-shops.ts'
import { at, clock, draftOf, order } from '../../../support/shops.ts'

test('on random shops all idle time has a cause, and the cause is true', () => {
  const seen = new Set<string>()
  const property = fc.property(randomFloorViews(), (floor) => {
    const { workload, timeline } = floor
    const { shop, plan } = workload.input
    const duty = dutyOf(shop, plan.start, timeline.end + HOUR)
    for (const lane of workload.lanes) {
      const worked = (from, to) => workAt(lane, to) - workAt(lane, from)
      let free = Math.max(plan.start, lane.machine.availableFrom ?? 0)
      for (const operation of timeline.lanes[lane.index]) {
        const { setupSeconds, runSeconds, washes, start, end, setter, tool, toolCopy } = operation
        const waits = waitsOf(floor, operation)
        const from = washes.findLast((wash) => wash.start < start)?.end ?? free
        const washing = sum(washes, (wash) => (wash.start < start ? 0 : worked(wash.start, wash.end)))
        expect(sum(waits, ({ seconds }) => seconds)).toBe(worked(from, end) - setupSeconds - runSeconds - washing)
        free = end

        for (const { cause, spans, until, others } of waits) {
          seen.add(cause)
          const last = others.at(-1)
          if (cause === 'tool') expect(last).toMatchObject({ tool, toolCopy, end: until })
          if (cause === 'setter') expect(last).toMatchObject({ setter, setupEnd: until })
          if (last) expect(last.lane).not.toBe(lane.index)
          if (cause === 'tool-away') expect(shop.downtime).toContainEqual(expect.objectContaining({ tool, to: until }))
          if (cause !== 'setter-off') continue
          for (const [since, to] of spans) expect(duty[setter - 1].filter(([a, b]) => a < to && b > since)).toEqual([])
        }
      }
    }
  })
  fc.assert(property, { seed: 1, numRuns: 250 })
  expect([...seen]).toEqual(expect.arrayContaining(['tool', 'tool-away', 'setter', 'setter-off', 'no-pause']))
})

test('the figures add the waits up by cause, count the washes, and are none in a plain shop', () => {
  expect(floorFiguresOf(floorOf(sharedMould()))).toMatchObject({
    forTools: 3 * HOUR,
    forSetters: 30 * MINUTE,
    waitSeconds: 3.5 * HOUR,
  })
  expect(floorFiguresOf(floorOf(dairy()))).toMatchObject({ washes: 1, waitSeconds: 0 })
  expect(floorFiguresOf(floorOf(draftOf([order('A', '', 60)])))).toBeNull()
})

test('a tool is held from the start by a machine that keeps it, and between two orders that share it', () => {
  const orders = [
    order('A', 'M-1', 60, { release: at('07:00') }),
    order('B', 'M-1', 60, { release: at('09:00') }),
    order('C', 'M-1', 60),
  ]
  const [{ holds }] = toolUseOf(floorOf(presses(['M-1', 'M-2'], orders), [['A', 'B'], ['C']])).copies
  expect(holds.map(({ from, to, operations }) => [clock(from), clock(to), operations.length])).toEqual([
    ['06:00', '10:00', 2],
    ['10:00', '12:00', 1],
  ])
})
