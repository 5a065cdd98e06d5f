import { expect, it } from 'vitest'
import { order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, openGridScreen, typeRows } from '../support/grids.ts'
import {
  app,
  chooseItem,
  clickButton,
  columnTexts,
  headers,
  openWith,
  page,
  statusText,
  storedOrders,
} from './shop-window.ts'

const holds = () => storedOrders('status', 'onHold', 'holdStatus')

it('puts an order on hold from the menu, and leaves it out of the work left', async () => {
  await openWith('Orders', [order('A', 'White', 60), order('B', 'White', 120)])
  await cellAt(page, 1, 0).click({ button: 'right' })
  await chooseItem('Put on hold')
  await page.getByText('2 orders · 1 on hold · 1 h of work left').waitFor()
  await expect.poll(headers).toEqual(['Order', 'Family', 'Duration', 'Status'])
  expect(await seriousAxeFindings(page)).toEqual([])

  await app.restart()
  await openGridScreen(page, 'Orders')
  await expect.poll(() => columnTexts(3)).toEqual(['Open', 'On hold', ''])
  await cellAt(page, 1, 0).click({ button: 'right' })
  await chooseItem('Take off hold')
  await page.getByText('2 orders · 3 h of work left').waitFor()
  await clickButton(/^Undo: /)
  await page.getByText('1 on hold').waitFor()
})

it('reads a hold typed as a status, which keeps the progress and is the planner’s own', async () => {
  await openWith('Orders', [
    order('A', 'White', 60, { onHold: true, holdStatus: 'LKD' }),
    order('B', 'White', 60, { status: 'started' }),
    order('C', 'White', 60),
    order('D', 'White', 60, { onHold: true, holdStatus: 'LKD' }),
  ])
  await cellAt(page, 0, 3).click()
  await typeRows(page, [['o'], ['on hold'], ['blocked']])
  await cellAt(page, 3, 2).click()
  await typeRows(page, [['30']])
  expect(await holds()).toEqual([
    ['open', false, ''],
    ['started', true, ''],
    ['open', true, ''],
    ['open', true, 'LKD'],
  ])
})

it('switches priorities between weights and ranks, and reads words to match', async () => {
  await openWith('Orders', [order('A', 'White', 60)])
  const meaning = page.getByRole('combobox', { name: 'Priority' })
  expect(await meaning.count()).toBe(0)
  await app.call('orders/edit', { put: [order('B', 'White', 60, { priority: 2 })] })
  await cellAt(page, 0, 3).click()
  await typeRows(page, [['urgent']])
  expect(await storedOrders('priority')).toEqual([[5], [2]])

  await meaning.selectOption({ label: 'Rank: 1 first' })
  await cellAt(page, 0, 3).click()
  await expect.poll(statusText).toMatch(/1 is the most important/)
  await typeRows(page, [['urgent']])
  expect(await storedOrders('priority')).toEqual([[1], [2]])
  expect((await app.state()).shop.priorityMeans).toBe('rank')
})
