import { describe, expect, it } from 'vitest'
import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { newMachine, newProduct, newSetterShift, newTool } from '../../../src-main/domain/shop/shop.ts'
import { order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, columnNamed, openGridScreen, pasteText, saved, showColumn, typeRows } from '../support/grids.ts'
import {
  app,
  chooseItem,
  clickButton,
  clipboardText,
  columnTexts,
  headers,
  openWith,
  page,
  press,
  statusText,
  storedOrders,
  storedShop,
} from './shop-window.ts'

const tick = (name: string | RegExp) => page.getByRole('checkbox', { name })
const region = (name: string) => page.getByRole('region', { name })
const lot = (size: number, made = 0) =>
  ({ size, made, status: made < size ? 'open' : 'done', pinnedMachine: '', pinnedStart: null }) as const
const attended = async () => (await storedShop()).changeovers.map(({ needsSetter }) => needsSetter)

/** Two presses, with a table by family and one by mould. */
async function openMoulds(screen: string) {
  await app.call('machines/edit', { put: ['P1', 'P2'].map((name) => newMachine({ name })) })
  await app.call('changeovers/edit', { table: 'purges', fields: { fallback: 10 * MINUTE } })
  const fields = { basis: 'attribute', attribute: 'Mould', fallback: HOUR } as const
  await app.call('changeovers/edit', { table: 'moulds', fields })
  const orders = ['M-1', 'M-2'].map((Mould) => order(`For ${Mould}`, 'White', 60, { attributes: { Mould } }))
  await openWith(screen, orders)
}

const makeMouldsTools = () => app.call('shop/set-tool-kind', { toolKind: { basis: 'attribute', attribute: 'Mould' } })

it('a shop that uses none of the rules has none of their columns or lists', async () => {
  await openMoulds('Machines')
  await expect.poll(headers).toEqual(['Machine', 'Speed', 'Last family', 'Mould (last run)'])
  for (const screen of ['Orders', 'Products', 'Calendar']) {
    await openGridScreen(page, screen)
    expect((await headers()).join()).not.toMatch(/Lot size|No pause|Tool|Setters/)
  }
})

describe('tools', () => {
  it('are ticked on their table, and those with more copies are listed beside it', async () => {
    await openMoulds('Changeovers')
    await clickButton('Mould')
    await tick('Each mould exists once').press('Space')
    await page.getByRole('button', { name: 'Some have more copies…' }).press('Enter')
    await expect.poll(statusText).toMatch(/New row · Tool/)
    await typeRows(page, [['m-1'], ['M-22', 3]])
    expect(await storedShop()).toMatchObject({
      toolKind: { basis: 'attribute', attribute: 'Mould' },
      tools: [
        { name: 'M-1', copies: 2 },
        { name: 'M-22', copies: 3 },
      ],
    })
    await press('ArrowUp')
    expect(await statusText()).toMatch(/Nothing uses “M-22”/)
    expect(await seriousAxeFindings(page)).toEqual([])

    await cellAt(page, 1, 0).first().click()
    await typeRows(page, [['M-100']])
    await expect.poll(async () => (await storedShop()).tools[0].name).toBe('M-100')

    await clickButton('By family')
    expect(await tick(/exists once/).count()).toBe(0)
    await clickButton('Mould')
    await tick('Each mould exists once').uncheck()
    await expect.poll(async () => (await storedShop()).toolKind).toBeNull()
    expect(await region('Tools with more copies').count()).toBe(0)
  })

  it('can be unticked once their table is gone', async () => {
    await makeMouldsTools()
    await openWith('Changeovers', [order('A', 'White', 5)])
    await tick('Each mould exists once').click()
    await tick('Each family is a tool that exists once').waitFor()
    await expect.poll(async () => (await storedShop()).toolKind).toBeNull()
  })

  it('can be away, which closes neither the shop nor a machine', async () => {
    await makeMouldsTools()
    await openMoulds('Calendar')
    const downtime = region('Holidays and stops')
    await cellAt(downtime, 0, 0).click()
    await typeRows(page, [['22/12/2026', '', '', 'M-3', 'Repair']])
    await cellAt(downtime, 0, 3).click()
    expect(await statusText()).toMatch(/Nothing uses “M-3”/)
    await typeRows(page, [['m-2']])
    expect((await storedShop()).downtime).toMatchObject([{ machine: '', tool: 'M-2', reason: 'Repair' }])
    await expect.poll(() => cellAt(downtime, 0, 3).getAttribute('data-look')).toBeNull()
    expect(await cellAt(downtime, 0, 2).textContent()).toBe('')
    expect(await region('The plan’s first week').textContent()).toContain('168 h of working time')
  })
})

describe('setters', () => {
  it('are offered by the first tick, for that table alone and in one undo step', async () => {
    await openMoulds('Changeovers')
    await clickButton('Mould')
    await tick('Needs a setter').click()
    await clickButton('Cancel')
    expect(await tick('Needs a setter').isChecked()).toBe(false)

    await tick('Needs a setter').press('Space')
    await page.getByRole('dialog').getByRole('button', { name: 'Add setters' }).click()
    await expect.poll(statusText).toMatch(/Row 1 · Days .* overlap add up/)
    await page.getByRole('button', { name: 'Needed for: Mould' }).waitFor()
    expect(await attended()).toEqual([false, true])
    await press('Control+Z')
    await expect.poll(attended).toEqual([true, true])
    expect((await storedShop()).setters).toEqual([])
  })

  it('are added on the Calendar with one click, and drawn in the week but for a holiday', async () => {
    await openMoulds('Calendar')
    await clickButton('Add setters')
    await expect.poll(statusText).toMatch(/overlap add up/)
    await typeRows(page, [
      ['', 7, '', 3],
      ['Mon', 12, 20, 1],
    ])
    expect((await storedShop()).setters).toMatchObject([
      { days: [1, 2, 3, 4, 5], from: 7 * HOUR, to: 18 * HOUR, count: 3 },
      { days: [1], count: 1 },
    ])
    await cellAt(region('Holidays and stops'), 0, 0).click()
    await typeRows(page, [['23/12/2026', '25/12/2026']])
    const drawn = () =>
      region('The plan’s first week')
        .getByRole('img')
        .evaluateAll((bars) => bars.map((bar) => bar.ariaLabel))
    await expect
      .poll(drawn)
      .toEqual(['07:00–12:00 3 setters', '12:00–18:00 4 setters', '18:00–20:00 1 setter', '07:00–18:00 3 setters'])
    expect(await seriousAxeFindings(page)).toEqual([])
  })

  it('are not needed by a table that is unticked, nor by a machine’s table made from it', async () => {
    await app.call('setters/edit', { put: [newSetterShift({ days: [1], from: 6 * HOUR, to: 14 * HOUR })] })
    await openMoulds('Changeovers')
    await page.getByRole('button', { name: '1 setter, Mon 06:00–14:00' }).waitFor()
    await tick('Needs a setter').uncheck()
    await clickButton('Tables')
    await chooseItem('Add a table for one machine…')
    await clickButton('Add table')
    await expect.poll(attended).toEqual([false, true, false])
  })
})

it.each([
  ['tools', newTool({ name: 'M-1', typed: { copies: 'two' } }), /M-1 · Copies/, '2'],
  ['setters', newSetterShift({ days: [1], from: 6 * HOUR }), /Row 1 · To/, '18'],
] as const)('a run that a row of the %s stops leads to its cell', async (list, row, status, correction) => {
  await makeMouldsTools()
  await app.call(`${list}/edit`, { put: [row as never] })
  await openMoulds('Orders')
  await clickButton('Make schedule')
  await clickButton('Show me')
  await expect.poll(statusText).toMatch(status)
  await typeRows(page, [[correction]])
  expect(await app.call('run/start', { methods: ['lpt'] })).toHaveLength(1)
})

it('a machine’s washes are typed in hours and minutes, and copied as they read back', async () => {
  await app.call('machines/edit', { put: ['L1', 'L2'].map((name) => newMachine({ name })) })
  await openWith('Machines')
  await cellAt(page, 0, await showColumn(page, 'Wash every')).click()
  await typeRows(page, [[36, 90, 'n']])
  await expect.poll(() => columnTexts(3)).toEqual(['36 h', '', ''])
  await press('ArrowUp', 'Shift+End', 'Control+C', 'ArrowDown')
  expect((await clipboardText()).trim()).toBe('36\t90\tNo')
  await press('Control+V')
  const washes = { washEvery: 36 * HOUR, washTakes: 90 * MINUTE, changeoverWashes: false }
  expect((await storedShop()).machines).toMatchObject([washes, washes])
  await cellAt(page, 1, 5).click()
  await press('Delete')
  await expect.poll(() => columnTexts(5)).toEqual(['No', 'Yes', ''])
  await app.call('settings/remember', { name: 'columns.machines', value: {} })
})

it('orders take lot size and no pause from their product, and say that they are in lots', async () => {
  await app.call('products/edit', { put: [newProduct({ code: 'Dye', rate: 100, lotSize: 400, noPause: true })] })
  await openWith('Orders', [
    order('A', '', 60, { quantity: 1000 }),
    order('B', '', 60, { product: 'Dye', quantity: 1000, done: 400, lots: [lot(400, 400)] }),
    order('C', '', 60),
    order('D', '', 60, { product: 'Dye', quantity: 800 }),
  ])
  const [size, pause] = [await columnNamed(page, 'Lot size'), await columnNamed(page, 'No pause')]
  const tags = () => page.locator('[data-tag]').evaluateAll((cells) => cells.map((cell) => cell.dataset.tag).sort())
  expect(await columnTexts(size)).toEqual(['', '400', '', '400', ''])
  expect(await cellAt(page, 1, pause).getAttribute('data-look')).toBe('inherited')
  expect(await tags()).toEqual(['1/3 lots done', '2 lots'])

  await cellAt(page, 0, size).click()
  await pasteText(page, '250\n\n100\n0')
  await expect.poll(tags).toEqual(['1/3 lots done', '4 lots'])
  await page.getByText('4 orders · 2 in lots').waitFor()
  await cellAt(page, 2, size).click()
  expect(await statusText()).toMatch(/no effect until the order has a quantity/)

  await cellAt(page, 2, pause).click()
  await typeRows(page, [['y']])
  expect(await storedOrders('noPause')).toEqual([[false], [false], [true], [false]])
  await press('Shift+F10')
  await chooseItem('Sort descending')
  await expect.poll(() => columnTexts(0)).toEqual(['B', 'C', 'D', 'A', ''])
})

it('a copy of an order that was split by hand is whole', async () => {
  const lots = [lot(300), lot(700)]
  await openWith('Orders', [order('A', 'White', 60, { quantity: 1000, lots })])
  await press('Shift+End', 'Control+C', 'ArrowDown', 'Control+V')
  await saved(page)
  expect(await storedOrders('quantity', 'lots')).toEqual([
    [1000, lots],
    [1000, []],
  ])
})
