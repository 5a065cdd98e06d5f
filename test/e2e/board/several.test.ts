import { expect, test } from 'vitest'
import { at } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import {
  clickBar,
  details,
  dragBar,
  labelOf,
  latestSequences,
  moveEffect,
  openBoard,
  textOf,
} from '../support/board.ts'
import { twoColours } from './shops.ts'

const selected = (page) => textOf(page.getByRole('region', { name: 'Selected orders' }))

test('a campaign and orders picked with Ctrl are dragged as one, or refused by name', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  const { x, y } = await labelOf(chart, 'C')
  await page.mouse.dblclick(x, y)
  await expect.poll(() => selected(page)).toContain('2 orders M2 · Mon 21 Dec 06:00 – 11:00')
  await dragBar(chart, 'C', 'M1', 'start')
  await page.mouse.up()
  await page.getByText('Not moved. Order B may run only on M2.').waitFor()

  await page.keyboard.down('Control')
  for (const id of ['D', 'B']) await clickBar(chart, id)
  await page.keyboard.up('Control')
  await expect.poll(() => selected(page)).toContain('C, D')
  await dragBar(chart, 'D', 'M1', 'start')
  await expect.poll(() => moveEffect(page)).toContain('2 orders first on M1 Mon 21 Dec 06:00 – 09:00')
  await page.mouse.up()
  await expect.poll(() => latestSequences(app)).toEqual([['C', 'D', 'A'], ['B']])
  await page.keyboard.press('Control+z')
  await expect
    .poll(() => latestSequences(app))
    .toEqual([
      ['A', 'D'],
      ['B', 'C'],
    ])
})

test('the keyboard alone selects several, moves them and pins them at another time', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  await chart.focus()
  for (const key of ['ArrowRight', 'Shift+End']) await page.keyboard.press(key)
  await expect.poll(() => selected(page)).toContain('A, D')
  expect(await seriousAxeFindings(page)).toEqual([])
  for (const key of ['Space', 'ArrowDown', 'End', 'Enter']) await page.keyboard.press(key)
  await expect.poll(() => selected(page)).toContain('M2 · Mon 21 Dec 11:10')
  expect(await latestSequences(app)).toEqual([[], ['B', 'C', 'A', 'D']])

  await page.keyboard.press('t')
  const dialog = page.getByRole('dialog', { name: 'Pin A at another time' })
  await dialog.getByLabel('Start').fill('2026-12-21 05:00')
  await expect.poll(() => textOf(dialog)).toContain('before M2 is free')
  await dialog.getByLabel('Start').fill('2026-12-21 14:00')
  await page.keyboard.press('Enter')
  await expect.poll(() => selected(page)).toContain('14:00 – 19:45')
  await page.keyboard.press('Escape')
  await expect.poll(() => details(page)).toContain('18:45 – 19:45')
})

test('a drop into empty later time makes the move, and offers to pin the order there', async () => {
  const draft = twoColours()
  draft.plan.orders[1] = { ...draft.plan.orders[1], duration: 36_000 }
  const { app, page, chart } = await openBoard(draft)
  const offer = page.getByRole('button', { name: /^Pin it at/ })
  await dragBar(chart, 'D', 'M1', 'start')
  await page.mouse.up()
  await expect.poll(() => details(page)).toContain('M1 · Mon 21 Dec 06:00')
  expect(await offer.count()).toBe(0)

  await dragBar(chart, 'D', 'M1', 'end')
  await page.mouse.up()
  const time = (await textOf(offer)).slice(-5)
  expect(time).toMatch(/^1[56]:[0-5][05]$/)
  expect(await details(page)).toContain('M1 · Mon 21 Dec 12:45')
  await offer.click()
  await expect.poll(() => details(page)).toContain(`M1 · Mon 21 Dec ${time}`)
  expect((await app.state()).plan.orders[3]).toMatchObject({ pinnedMachine: 'M1', pinnedStart: at(time) })
  expect(await offer.count()).toBe(0)
})
