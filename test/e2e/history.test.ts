import { expect, test } from 'vitest'
import { DAY } from '../../src-main/domain/calendar/time.ts'
import { playDays } from '../support/played-days.ts'
import { at } from '../support/shops.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'

test('History is there from the first next day, and says so while nothing is recorded', async () => {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'plant', start: at('06:00') })
  const page = await app.openPage()
  const entry = page.getByRole('navigation').getByRole('button', { name: 'History' })
  await page.getByRole('navigation').waitFor()
  expect(await entry.count()).toBe(0)

  await app.call('plan/next-day', { name: '', start: at('2026-12-22T06:00'), progress: [] })
  await entry.click()
  await page.getByText('Nothing to look back on yet').waitFor()
  expect(await page.getByRole('cell', { name: 'No record' }).count()).toBe(2)
  expect(await seriousAxeFindings(page)).toEqual([])
})

test('History shows the days, applies and dismisses corrections, and opens a plan', { timeout: 180_000 }, async () => {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'empty' })
  await playDays(app.call.bind(app), [44, 45, 47, null, null, null, null])
  const page = await app.openPage()
  const open = () => page.getByRole('navigation').getByRole('button', { name: 'History' }).click()
  const days = page.getByRole('region', { name: 'Days' }).locator('tbody tr')
  const offers = page.getByRole('region', { name: 'Where the floor differs' }).getByRole('listitem')
  const sentences = () => offers.locator('p').allInnerTexts()
  const pair = 'White → Black took about 45 min in 3 changeovers; the table says 30 min.'
  const rate = 'Cap ran at about 80 an hour in 3 orders; its rate says 100.'

  await open()
  await expect.poll(sentences).toEqual([pair, rate])
  await expect.poll(() => page.getByRole('main').locator('canvas').count()).toBe(3)
  const figures = await page.getByRole('region', { name: 'Figures of the period' }).locator('.amount').allInnerTexts()
  expect(figures).toEqual(['79%', '0', '4.3 h', '100%', '43%'])
  const monday = (await days.last().innerText()).split(/\s+/).join(' ')
  expect(monday).toBe('Mon 21 Dec 2 1 of 2 50% 0 0 0.5 0.7 0.0 2.0 2.0 0.0 100%')
  await offers.first().getByRole('button', { name: 'The reports' }).click()
  expect(await offers.first().locator('td:last-child').allInnerTexts()).toEqual(['47 min', '45 min', '44 min'])
  expect(await seriousAxeFindings(page)).toEqual([])

  await page.getByRole('button', { name: 'Use 45 min' }).dblclick()
  await expect.poll(sentences).toEqual([rate])
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect.poll(sentences).toEqual([pair, rate])

  await offers.last().getByRole('button', { name: 'Dismiss' }).click()
  await expect.poll(sentences).toEqual([pair])
  await app.restart()
  await open()
  await expect.poll(sentences).toEqual([pair])
  await page.getByRole('button', { name: 'Show 1 dismissed correction' }).click()
  await expect.poll(sentences).toEqual([pair, rate])

  expect(await days.count()).toBe(8)
  await page.getByRole('radio', { name: '7 days' }).check()
  await expect.poll(() => days.count()).toBe(7)
  expect(await sentences()).toEqual([])
  await page.getByRole('button', { name: 'Wed 23 Dec', exact: true }).click()
  await page.getByRole('heading', { name: 'History' }).waitFor({ state: 'detached' })
  expect((await app.state()).plan.start).toBe(at('2026-12-23T06:00'))
})

test('the charts are drawn for a long period too', async () => {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'empty' })
  await playDays(app.call.bind(app), [45])
  for (let day = 2; day < 50; day++) await app.call('plan/next-day', { name: '', start: at('06:00') + day * DAY })
  const page = await app.openPage()
  await page.getByRole('navigation').getByRole('button', { name: 'History' }).click()
  await page.getByRole('radio', { name: 'All' }).check()
  await page.getByText('50 plans').waitFor()
  await page.getByRole('img', { name: 'Set-up hours' }).hover()
  await page.getByRole('img', { name: 'Set-up hours' }).getByText('No record').waitFor()
})
