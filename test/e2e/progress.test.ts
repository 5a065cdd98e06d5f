import { expect, test } from 'vitest'
import { newMachine } from '../../src-main/domain/shop/shop.ts'
import { at, clock, draftOf, order, shift, WEEKDAYS } from '../support/shops.ts'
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

test('an order in lots has a line for each, and counts once', async () => {
  const { app, page, record } = await openProgress([order('A', '', 180, { quantity: 300, lotSize: 100 })])
  await page.getByLabel('Actual end of A (lot 1 of 3)').fill('7:10')
  await page.getByLabel('Made of A (lot 2 of 3)').fill('40')
  await page.keyboard.press('Tab')
  await expect.poll(async () => (await app.state()).plan.orders).toMatchObject([{ id: 'A', done: 140 }])
  expect(await record()).toHaveLength(2)
  expect(await page.getByRole('rowheader', { name: /^A lot/ }).allInnerTexts()).toEqual(
    [1, 2, 3].map((number) => expect.stringContaining(`lot ${number} of 3`)),
  )
  await page.getByText('1 under way', { exact: true }).waitFor()

  await page.getByRole('button', { name: 'Next day' }).click()
  await page.getByText('1 order should be over by then').waitFor()
  await page.getByText('1 order goes to the new plan').waitFor()
})

test('Replan names a lot that was cut short, and leads to taking a tool away only in a shop with tools', async () => {
  const { app, page } = await openProgress([order('A', 'Cap', 180, { quantity: 300, lotSize: 100 })])
  await page.getByLabel('Made of A (lot 3 of 3)').fill('40')
  await page.getByLabel('Actual end of A (lot 3 of 3)').fill('8:30')
  await page.keyboard.press('Tab')
  await openScreen(page, 'Schedule')
  await page.getByRole('button', { name: 'Replan…' }).click()
  await page.getByText('Order A (lot 3 of 3) was left at 40 of 100').waitFor()
  const link = page.getByRole('button', { name: 'Take a tool away' })
  expect(await link.count()).toBe(0)
  await app.call('shop/set-tool-kind', { toolKind: { basis: 'family', attribute: '' } })
  await link.click()
  await page.getByRole('heading', { level: 1, name: 'Calendar' }).waitFor()
  await expect.poll(() => page.locator('.sheet:focus-within').getAttribute('aria-label')).toBe('Holidays and stops')
})

test('Next day takes the evening’s wash as done, and does not wash again in the morning', async () => {
  const machines = [newMachine({ name: 'L1', noPause: true, washEvery: 16 * 3600, washTakes: 3600 })]
  const orders = [order('A', '', 780), order('B', '', 780)]
  const { app, page } = await openBoard(draftOf(orders, { machines, shifts: [shift(WEEKDAYS, 6, 22)] }))
  await page.getByRole('button', { name: 'Next day' }).click()
  const dialog = page.getByRole('dialog')
  await dialog.getByRole('button', { name: 'Mark as scheduled up to then' }).click()
  await dialog.getByRole('button', { name: 'Start next day' }).click()
  await dialog.waitFor({ state: 'detached' })
  const { schedule } = await app.call('schedule/read', { schedule: (await app.state()).schedules[0].key })
  expect(schedule.operations).toMatchObject([{ kind: 'run', start: at('2026-12-22T06:00') }])
})
