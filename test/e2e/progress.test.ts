import { expect, test } from 'vitest'
import { at, clock, draftOf, order } from '../support/shops.ts'
import { openBoard, openScreen } from './support/board.ts'

async function openProgress(orders) {
  const { app, page } = await openBoard(draftOf(orders))
  await app.call('schedule/release', { schedule: (await app.state()).schedules[0].key })
  await page.clock.setFixedTime(at('20:00') * 1000)
  await openScreen(page, 'Progress')
  const record = async () =>
    (await app.state()).plan.record.map(
      ({ orderId, start, end, made }) => `${orderId} ${clock(start!)}-${clock(end!)} ${made}`,
    )
  return { app, page, record }
}

test.each([0, 400])('a sheet is typed in with the keyboard alone, %i ms between boxes, and undone', async (pause) => {
  const { page, record } = await openProgress(
    [180, 150, 120].map((minutes, index) => order('ABC'[index], '', minutes, { quantity: 2100 })),
  )
  await page.getByLabel('Actual start of A').focus()
  for (const boxes of [
    ['6:20', '9:50', '2000'],
    ['10:00', '12:40', '400'],
    ['13:00', '15:00', '2050'],
  ]) {
    for (const text of boxes) {
      await page.keyboard.type(text)
      await page.keyboard.press('Tab')
      await page.waitForTimeout(pause)
    }
    // Past the tick and the menu.
    await page.keyboard.press('Tab')
    await page.keyboard.press('Tab')
  }
  const sheet = ['A 06:20-09:50 2000', 'B 10:00-12:40 400', 'C 13:00-15:00 2050']
  await expect.poll(record).toEqual(sheet)

  await page.getByLabel('Made of C').first().focus()
  await page.keyboard.press('Control+Z')
  await expect.poll(() => page.getByLabel('Made of C').first().inputValue()).toBe('2,100')
  await page.keyboard.press('Control+Y')
  await expect.poll(record).toEqual(sheet)
})

test('a per cent is how far the order has got in all', async () => {
  const { app, page } = await openProgress([order('A', '', 1200, { percentDone: 50 })])
  const box = page.getByLabel('Made of A')
  await box.fill('40')
  expect(await box.evaluate((input) => input.validationMessage)).toContain('It was at 50% before this line')
  await box.fill('75')
  await page.keyboard.press('Tab')
  await expect
    .poll(async () => (await app.state()).plan.orders[0])
    .toMatchObject({ percentDone: 75, status: 'started' })
  expect(await box.inputValue()).toBe('75')
})
