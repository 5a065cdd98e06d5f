import { expect, test } from 'vitest'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, shift, WEEKDAYS } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import {
  clickBar,
  details,
  dragBar,
  figures,
  latestSequences,
  moveEffect,
  openBoard,
  picker,
  textOf,
} from '../support/board.ts'
import { twoColours } from './shops.ts'

test('B1: a 6 h order takes 7 h on a machine with a lunch break, and 6 h again when dragged back', async () => {
  const lunch = shift(WEEKDAYS, 13, 14, { kind: 'break', machine: 'M2' })
  const shop = { machines: numberedMachines(2), shifts: [lunch] }
  const { page, chart } = await openBoard(draftOf([order('SIX', 'White', 360)], shop, '09:00'))

  await dragBar(chart, 'SIX', 'M2', 'start')
  await expect.poll(() => moveEffect(page)).toContain('09:00 – 16:00 6 h run, 7 h with pauses')
  await page.mouse.up()
  await expect.poll(() => figures(page)).toContain('Total time 7 h')
  expect(await details(page)).toContain('M2 · Mon 21 Dec 09:00 – 16:00')

  await dragBar(chart, 'SIX', 'M1', 'start')
  await page.mouse.up()
  await expect.poll(() => figures(page)).toContain('Total time 6 h')
  expect(await details(page)).toContain('M1 · Mon 21 Dec 09:00 – 15:00 6 h run No set-up')
})

test('a drag shows its effect before the drop, and undo and redo follow it', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  await dragBar(chart, 'D', 'M2', 'start')
  // D, B, C end at 07:00, 10:00 and 12:00; C was due at 11:30, and the change from Black is saved.
  await expect.poll(() => moveEffect(page)).toContain('D first on M2')
  expect(await moveEffect(page)).toContain(
    'Finish Mon 12:00 +15 min Set-up time 0 min −45 min Late orders 1 +1 Lateness 30 min +30 min',
  )
  expect((await app.state()).schedules).toHaveLength(1)

  await page.mouse.up()
  await expect.poll(() => textOf(picker(page))).toContain('LPT, edited')
  expect(await latestSequences(app)).toEqual([['A'], ['D', 'B', 'C']])

  await page.keyboard.press('Control+z')
  await expect.poll(() => details(page)).toContain('M1 · Mon 21 Dec 10:45 – 11:45')
  await page.keyboard.press('Control+y')
  await expect.poll(() => details(page)).toContain('M2 · Mon 21 Dec 06:00 – 07:00')
})

test('an illegal drop says why, and neither it nor an abandoned drag changes anything', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  await dragBar(chart, 'B', 'M1', 'end')
  await expect.poll(() => moveEffect(page)).toContain('Not possible. Order B may run only on M2.')
  await page.mouse.up()
  await page.getByText('Not moved. Order B may run only on M2.').waitFor()

  await dragBar(chart, 'C', 'M1', 'start')
  await expect.poll(() => moveEffect(page)).toContain('C first on M1')
  await page.keyboard.press('Escape')
  await page.mouse.up()

  await dragBar(chart, 'C', 'M1', 'start')
  await page.mouse.move(700, 10)
  await page.mouse.up()
  await expect.poll(() => page.locator('main').getByRole('alert').count()).toBe(0)
  expect((await app.state()).schedules).toHaveLength(1)
})

test('the keyboard alone chooses an order, previews its move and makes it', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  await chart.focus()
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key)
  await expect.poll(() => details(page)).toContain('45 min set-up: Black → White')

  for (const key of ['Space', 'ArrowLeft']) await page.keyboard.press(key)
  await expect.poll(() => moveEffect(page)).toContain('Finish Mon 11:10 −35 min Set-up time 10 min −35 min')
  expect(await seriousAxeFindings(page)).toEqual([])
  for (const key of ['ArrowDown', 'End']) await page.keyboard.press(key)
  await expect.poll(() => moveEffect(page)).toContain('D on M2, after C')
  await page.keyboard.press('Enter')
  await expect.poll(() => latestSequences(app)).toEqual([['A'], ['B', 'C', 'D']])
  await expect.poll(() => details(page)).toContain('M2 · Mon 21 Dec 11:00 – 12:00')
})

test('an order pinned on the board stays while the rest is optimised', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  await clickBar(chart, 'D')
  await page.getByRole('button', { name: 'Pin', exact: true }).click()
  await page.getByRole('menuitemcheckbox', { name: 'Pin to M1 at Mon 10:45' }).click()
  await expect.poll(() => details(page)).toContain('Pinned')
  expect((await app.state()).plan.orders[3]).toMatchObject({ pinnedMachine: 'M1', pinnedStart: at('10:45') })

  // Unpinned, D would go first on M1 and all would end at 11:10.
  await page.getByRole('button', { name: 'Optimize from here' }).click()
  await expect.poll(() => textOf(picker(page))).toContain('Optimize')
  expect(await details(page)).toContain('M1 · Mon 21 Dec 10:45 – 11:45')

  await chart.press('p')
  await expect.poll(() => details(page)).not.toContain('Pinned')
  await page.getByRole('button', { name: 'Optimize from here' }).click()
  await expect.poll(() => figures(page)).toContain('Finish Mon 21 Dec 11:10')
})
