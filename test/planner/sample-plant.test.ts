import { expect, test } from 'vitest'
import { PAPER_METHODS } from '../../src-main/domain/schedule/methods.ts'
import { paintPlant } from '../../src-main/planner/samples/paint-plant.ts'
import { useScheduling } from '../support/scheduling.ts'
import { at, clock, ZONE } from '../support/shops.ts'

const schedule = useScheduling()

// The file holds what release 35f10fc gave. A seed is a promise, so it is never written anew.
test('the paper’s methods give the sample plant the times that they always have', async () => {
  const lines = []
  for (const method of PAPER_METHODS) {
    const { timeline } = await schedule(paintPlant(ZONE, at('06:00'), 'en'), method)
    for (const { machine, order, setupStart, start, end } of timeline.lanes.flat())
      lines.push([method, machine, order.id, ...[setupStart, start, end].map(clock)].join())
  }
  await expect(lines.join('\n') + '\n').toMatchFileSnapshot('../fixtures/sample-plant-times.csv')
})
