import { expect, test } from 'vitest'
import { newDowntime } from '../../../../src-main/domain/shop/shop.ts'
import { rowSceneOf } from '../../../../src-renderer/widgets/gantt/resources/row-scene.ts'
import { rowsOf } from '../../../../src-renderer/widgets/gantt/resources/rows.ts'
import { Folding } from '../../../../src-renderer/widgets/gantt/time/time-scale.ts'
import { colouringFor } from '../../../support/colouring.ts'
import { floorOf, presses, sharedMould } from '../../../support/floor-shops.ts'
import { at, order } from '../../../support/shops.ts'

const spans = (boxes) => boxes.map(({ x, width }) => [x, x + width])

/** 100 pixels an hour from 06:00. */
function sceneFor(resource, draft) {
  const span = { from: at('06:00'), to: at('16:00') }
  const { pauses, stops, strong } = rowSceneOf({
    geometry: { ...new Folding().over(span), width: 1000, height: 100, laneHeight: 20, scrollTop: 0, hasNoMarks: true },
    rows: rowsOf(resource, floorOf(draft), span),
    pauses: null,
    colouring: colouringFor(draft),
    standsOut: () => true,
    measure: (text) => 6 * text.length,
    noteColour: 'grey',
  })
  const blocks = spans([...strong.runs.values()].flat())
  return { offDuty: spans(pauses), away: spans(stops), blocks, labels: strong.labels.map(({ text }) => text) }
}

test('a setter’s lane has each set-up under its machine’s name, and the hours off duty', () => {
  expect(sceneFor('setters', sharedMould())).toMatchObject({
    blocks: [
      [300, 399],
      [400, 499],
    ],
    labels: ['P2', 'P3'],
    offDuty: [[800, 1000]],
  })
})

test('a tool that is kept for the next order is not drawn over its absence', () => {
  const downtime = [newDowntime({ tool: 'M-1', from: at('08:00'), to: at('10:00') })]
  const draft = presses(['M-1'], [order('A', 'M-1', 60), order('B', 'M-1', 120)], { downtime })
  expect(sceneFor('tools', draft)).toMatchObject({
    blocks: [
      [0, 99],
      [100, 200],
      [400, 599],
    ],
    away: [[200, 400]],
  })
})
