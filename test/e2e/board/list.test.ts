import { expect, test } from 'vitest'
import { at } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { latestSequences, moveEffect, openBoard } from '../support/board.ts'
import { twoColours } from './shops.ts'

async function openList() {
  const draft = twoColours()
  draft.plan.orders[3] = { ...draft.plan.orders[3], due: at('08:00') }
  const { app, page } = await openBoard(draft)
  await page.getByRole('radio', { name: 'List' }).check()
  const ids = async () => (await page.getByRole('rowheader').allInnerTexts()).join('')
  const button = (name) => page.getByRole('button', { name, exact: true })
  return { app, page, ids, button }
}

test('the list sorts by a column, and filters by several', async () => {
  const { page, ids, button } = await openList()
  for (const expected of ['BACD', 'DCAB', 'ADBC']) {
    await button('End').click()
    await expect.poll(ids).toBe(expected)
  }
  for (const [column, text, expected] of [
    ['Family', 'White', 'DBC'],
    ['Status', 'Late', 'D'],
  ]) {
    await button(`Filter by ${column}…`).click()
    await page.getByRole('dialog').getByLabel(text).check()
    await button('Filter').click()
    await expect.poll(ids).toBe(expected)
  }
  await button('1 of 4 shown').waitFor()
  expect(await seriousAxeFindings(page)).toEqual([])
  // What is searched for is shown, whatever the filters.
  await page.getByRole('searchbox').fill('nunez')
  await expect.poll(ids).toBe('C')
})

test('rows are selected by keys as the list shows them, and moved in their running order', async () => {
  const { app, page, button } = await openList()
  await button('Order').click({ clickCount: 2 })
  await button('D').click()
  for (const key of [
    'Control+End',
    'Control+Space',
    'Control+Home',
    'Control+Space',
    'Control+ArrowDown',
    'Control+Space',
  ])
    await page.keyboard.press(key)
  await button('Move').click()
  await expect.poll(() => moveEffect(page)).toContain('2 orders first on M1')
  await page.keyboard.press('Enter')
  await expect.poll(() => latestSequences(app)).toEqual([['A', 'C', 'D'], ['B']])
})
