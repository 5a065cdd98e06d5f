import { expect, test } from 'vitest'
import { drawnTexts, labelOf, openBoard, openScreen, picker, textOf } from '../support/board.ts'
import { twoColours } from './shops.ts'

const row = (page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) })

test('one click compares the three methods, and one of them is released', async () => {
  const { app, page } = await openBoard(twoColours(), [])
  await openScreen(page, 'Compare')
  await page.getByRole('button', { name: 'Run the three methods' }).click()
  await page.getByRole('button', { name: 'Release Optimize' }).click()

  const { schedules, plan } = await app.state()
  expect(schedules.map(({ method }) => method)).toEqual(['lpt-star', 'ag-mv', 'optimize'])
  expect(plan.released).toBe(schedules[2].key)
  await expect.poll(() => textOf(row(page, 'For the floor'))).toBe('For the floor Release Release In force')
  expect(await page.getByRole('group', { name: /^Gantt chart of/ }).count()).toBe(3)
})

test('two schedules line up with a sentence, differences, a bound and one axis', async () => {
  const { page } = await openBoard(twoColours(), ['lpt', 'optimize'])
  await openScreen(page, 'Compare')
  await page.getByText('Optimize finishes 35 min earlier than LPT, with 78% less set-up.').waitFor()
  expect(await textOf(row(page, 'Total time'))).toBe('Total time 5 h 45 min 5 h 10 min −35 min')
  const marks = row(page, 'Total time')
    .getByRole('cell')
    .filter({ has: page.getByRole('img', { name: 'Best' }) })
  expect(await textOf(marks)).toContain('5 h 10 min')

  const convergence = page.getByRole('img', { name: /by computing time/ })
  await expect
    .poll(async () => (await drawnTexts(convergence)).map(({ text }) => text))
    .toContain('Lower bound 5 h 10 min')

  // A starts at 06:00 under LPT and at 07:10 under Optimize: zooming one chart widens that gap between the two.
  const [first, second] = ['LPT', 'Optimize'].map((title) =>
    page.getByRole('group', { name: `Gantt chart of ${title}` }),
  )
  const gap = async () => (await labelOf(second, 'A')).x - (await labelOf(first, 'A')).x
  const before = await gap()
  for (const key of ['+', 'ArrowLeft', 'ArrowLeft']) await first.press(key)
  await expect.poll(async () => (await gap()) / before).toBeCloseTo(1.6, 1)
})

test('schedules of different inputs bring a warning, which goes when that one is unticked', async () => {
  const { app, page } = await openBoard(twoColours(), ['lpt', 'lpt-star'])
  await app.call('orders/edit', { put: [{ ...twoColours().plan.orders[3], duration: 1800 }] })
  await app.call('run/start', { methods: ['optimize'] })
  await openScreen(page, 'Compare')
  const warning = page.getByText('These schedules were made from different orders')
  await warning.waitFor()

  await picker(page).click()
  await page.getByRole('menuitemcheckbox', { name: /^Optimize/ }).click()
  await warning.waitFor({ state: 'detached' })
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'LPT', exact: true }).click()
  await page.getByRole('heading', { level: 1, name: 'Schedule' }).waitFor()
  expect(await textOf(picker(page))).toBe('LPT')
})
