import { expect, test } from 'vitest'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { draftOf, order, shift, table, WEEKDAYS } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { clickBar, details, labelOf, openBoard, openScreen } from '../support/board.ts'

const [BLUE, RED, YELLOW, TEAL] = ['119,170,221,255', '238,136,102,255', '238,221,136,255', '22,116,127,255']
const fillOf = async (chart, id: string) => (await labelOf(chart, id)).between[0]

/** One machine, which takes a day's shift for each order. */
const threeDays = (shifts = [shift(WEEKDAYS, 6, 14)]) =>
  draftOf(
    ['A', 'B', 'C'].map((id, index) => order(id, `Kind ${id}`, 480 - index, { customer: index ? 'Acme' : 'Zenit' })),
    { machines: numberedMachines(1), shifts, changeovers: [table({}, { fallback: 0 })] },
  )

async function choose(page, name: string) {
  await page.getByRole('button', { name: 'View' }).click()
  await page.getByRole('menuitemcheckbox', { name }).click()
}

test('a colour is chosen from the legend by keys alone, and undone; View colours by customer', async () => {
  const { page, chart } = await openBoard(threeDays())
  expect([await fillOf(chart, 'A'), await fillOf(chart, 'C')]).toEqual([BLUE, YELLOW])
  await page.getByRole('button', { name: 'Colour of Kind A' }).press('Enter')
  await page.getByRole('button', { name: 'Blue', exact: true }).and(page.locator(':focus')).waitFor()
  expect(await seriousAxeFindings(page)).toEqual([])
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter', 'Escape']) await page.keyboard.press(key)
  await expect.poll(() => fillOf(chart, 'A')).toBe(TEAL)
  await page.keyboard.press('Control+z')
  await expect.poll(() => fillOf(chart, 'A')).toBe(BLUE)

  await choose(page, 'Colour by customer')
  await expect.poll(() => fillOf(chart, 'C')).toBe(RED)
  expect(await page.getByRole('group', { name: 'Colours: Customer' }).innerText()).toMatch(/^Acme\s+Zenit$/)
})

test('the legend highlights under a pointer that moves, and not under one that rests there', async () => {
  const { page, chart } = await openBoard(threeDays())
  const name = page.getByRole('button', { name: 'Kind B', exact: true })
  const { x, y } = (await name.boundingBox())!
  await page.mouse.move(x + 10, y + 10, { steps: 2 })
  await expect.poll(() => fillOf(chart, 'A')).not.toBe(BLUE)
  for (const screen of [/^Orders/, /^Schedule/])
    await page.getByRole('navigation').getByRole('button', { name: screen }).press('Enter')
  await name.and(page.locator(':hover')).waitFor()
  expect(await fillOf(chart, 'A')).toBe(BLUE)
})

test('nights are folded until View says otherwise, on Compare too, and a shop without any has no such choice', async () => {
  const { app, page, chart } = await openBoard(threeDays(), ['lpt', 'lpt-star'])
  const folds = page.locator('.ruler .fold')
  await clickBar(chart, 'B')
  expect(await details(page)).toContain('Tue 22 Dec 06:00')
  const barWidth = async () => (await chart.locator('.selection').boundingBox())!.width
  expect(await barWidth()).toBeGreaterThan(290)
  await folds.first().hover()
  expect(await folds.first().getAttribute('title')).toBe('Folded: Mon 21 Dec 14:00 – Tue 22 Dec 06:00')
  await openScreen(page, 'Compare')
  await expect.poll(() => folds.count()).toBe(2)

  await choose(page, 'Fold nights and weekends')
  await expect.poll(() => folds.count()).toBe(0)
  await page.reload()
  await openScreen(page, 'Schedule')
  await chart.press('ArrowRight')
  await expect.poll(barWidth).toBeLessThan(160)

  await app.call('shifts/edit', { remove: (await app.state()).shop.shifts.map(({ key }) => key) })
  await app.call('run/start', { methods: ['lpt'] })
  await page.getByRole('button', { name: 'View' }).click()
  await expect
    .poll(() => page.getByRole('menuitemcheckbox').allInnerTexts())
    .toEqual(['Colour by family', 'Colour by customer'])
})
