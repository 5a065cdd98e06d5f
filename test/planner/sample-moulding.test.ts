import { expect, test } from 'vitest'
import { LANGUAGES } from '../../src-main/messages/language.ts'
import { mouldingShop } from '../../src-main/planner/samples/moulding-shop.ts'
import { useScheduling } from '../support/scheduling.ts'
import { at, ZONE } from '../support/shops.ts'

const schedule = useScheduling()

test.each(LANGUAGES)('every order and lot of the moulding sample can be scheduled, in %s', async (language) => {
  const { timeline } = await schedule(mouldingShop(ZONE, at('06:00'), language), 'lpt')
  // 54 whole orders, one in five lots and one in three.
  expect(timeline.lanes.flat()).toHaveLength(62)
})
