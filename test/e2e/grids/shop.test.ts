import { expect, it } from 'vitest'
import { newMachine } from '../../../src-main/domain/shop/shop.ts'
import { at, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, openGridScreen, setMachineCount, typeRows } from '../support/grids.ts'
import { app, chooseItem, clickButton, openWith, page, statusText, storedOrders, storedShop } from './shop-window.ts'

const machineNames = async () => (await storedShop()).machines.map(({ name }) => name)

it('asks only how many machines there are, and carries a new name through', async () => {
  await openWith('Machines', [order('A', 'White', 5, { pinnedMachine: 'M1' })])
  await setMachineCount(page, 2)
  expect(await machineNames()).toEqual(['M1', 'M2'])
  await typeRows(page, [['Press', '150%', 'Black']])
  expect((await storedShop()).machines[0]).toMatchObject({ name: 'Press', speed: 1.5, lastFamily: 'Black' })
  expect(await storedOrders('pinnedMachine')).toEqual([['Press']])
  await setMachineCount(page, 4)
  expect(await machineNames()).toEqual(['Press', 'M2', 'M1', 'M3'])
  await setMachineCount(page, 1)
  expect(await machineNames()).toEqual(['Press'])
})

it('leads from a run that cannot start to the bad cell', async () => {
  await app.call('machines/edit', {
    put: [newMachine({ name: 'M1' }), newMachine({ name: 'M2', typed: { availableFrom: 'later' } })],
  })
  await openWith('Orders', [order('A', 'White', 5)])
  await clickButton('Make schedule')
  await clickButton('Show me')
  await expect.poll(statusText).toMatch(/M2 · Available from “later” is not a date/)
  await typeRows(page, [['10:00']])
  expect((await storedShop()).machines[1].availableFrom).toBe(at('10:00'))
})

it('takes products', async () => {
  await openWith('Products')
  await typeRows(page, [
    ['P1', 'White', '500'],
    ['P2', '', '2/min'],
  ])
  expect((await storedShop()).products).toMatchObject([
    { code: 'P1', family: 'White', rate: 500 },
    { code: 'P2', family: '', rate: 120 },
  ])
})

it('draws the week from a usual pattern, a typed break and a holiday', async () => {
  await openWith('Calendar')
  const week = page.getByRole('region', { name: 'first week' })
  await week.getByText('168 h of working time').waitFor()
  await clickButton('Usual patterns')
  await chooseItem('Two shifts')
  await week.getByText('80 h of working time').waitFor()

  await cellAt(page.getByRole('region', { name: 'Shifts and breaks' }), 2, 0).click()
  await typeRows(page, [['mon-fri', '10', '10:30', '', 'b']])
  await cellAt(page.getByRole('region', { name: 'Holidays and stops' }), 0, 0).click()
  await typeRows(page, [['25 Dec']])
  // Four days of 16 h, less half an hour each.
  await week.getByText('62 h of working time').waitFor()
  expect((await storedShop()).downtime).toMatchObject([{ from: at('2026-12-25'), to: at('2026-12-26') }])

  await page.getByLabel('Time zone').selectOption('America/Bogota')
  await expect.poll(async () => (await storedShop()).timeZone).toBe('America/Bogota')
})

it.each([
  ['en-GB', 'light', 'empty', ['Orders', 'Machines', 'Changeovers', 'Products', 'Calendar']],
  ['es-ES', 'dark', 'plant', ['Órdenes', 'Máquinas', 'Cambios', 'Productos', 'Calendario']],
] as const)(
  'fits the window and has no serious axe findings: %s, %s, %s',
  async (locale, colorScheme, sample, screens) => {
    await app.call('shop/load-sample', { sample })
    const other = await app.openPage({ locale, colorScheme })
    for (const screen of screens) {
      await openGridScreen(other, screen)
      expect(await seriousAxeFindings(other)).toEqual([])
      const overflow = await other
        .locator('.screen')
        .evaluate((element) => [element.scrollWidth - element.clientWidth, element.scrollHeight - element.clientHeight])
      expect(overflow).toEqual([0, 0])
    }
    await other.close()
  },
)
