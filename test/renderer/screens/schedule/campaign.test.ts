import { expect, test } from 'vitest'
import { campaignOf } from '../../../../src-renderer/screens/schedule/selection/campaign.ts'

function campaign(bars: [key: string, family: string, tool?: string][], index: number) {
  const lane = bars.map(([key, family, tool = '']) => ({ order: { key }, family, tool }))
  return campaignOf(lane, lane[index]).map(({ order }) => order.key)
}

test('a campaign ends where another family breaks the run', () => {
  expect(
    campaign(
      [
        ['a', 'Red'],
        ['b', 'red'],
        ['c', 'Blue'],
        ['d', 'Red'],
      ],
      1,
    ),
  ).toEqual(['a', 'b'])
})

test('a tool makes the campaign, whatever the families', () => {
  expect(
    campaign(
      [
        ['a', 'Red', 'T1'],
        ['b', 'Red', 'T2'],
        ['c', 'Blue', 'T2'],
      ],
      1,
    ),
  ).toEqual(['b', 'c'])
})

test('orders with no family share no campaign, but their lots do', () => {
  expect(
    campaign(
      [
        ['a', ''],
        ['b', ''],
        ['b#lot2', ''],
      ],
      2,
    ),
  ).toEqual(['b', 'b#lot2'])
})
