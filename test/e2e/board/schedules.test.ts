import { expect, test } from 'vitest'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { newDowntime } from '../../../src-main/domain/shop/shop.ts'
import { at, order } from '../../support/shops.ts'
import { clickBar, details, drawnTexts, figures, openBoard, picker, textOf } from '../support/board.ts'
import { twoColours } from './shops.ts'

const progressMenu = (page) => page.getByRole('main').getByRole('button', { name: 'Progress' })

test('a schedule is made from the empty state, named, released, chosen again and deleted', async () => {
  const { app, page } = await openBoard(twoColours(), [])
  await page.getByRole('button', { name: 'Schedule the orders' }).click()
  await expect.poll(() => figures(page)).toContain('Total time 5 h 10 min Proven optimal Set-up time 10 min')
  expect(await figures(page)).toContain('Late orders 0 Every due date is met On time 100%')

  await page.getByRole('button', { name: 'Save as…' }).click()
  await page.getByRole('textbox', { name: 'Name' }).fill('Monday')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Release', exact: true }).click()
  await page.getByText('“Monday” is now in force, as revision').waitFor()

  await app.call('run/start', { methods: ['lpt'] })
  await picker(page).click()
  expect(await textOf(page.getByRole('menuitemradio', { checked: true }))).toMatch(
    /^Monday Revision \d+ in force Optimize · Made .* 5 h 10 min$/,
  )
  await page.getByRole('menuitemradio', { name: /^LPT/ }).click()
  await expect.poll(() => figures(page)).toContain('Total time 5 h 45 min')

  await page.getByRole('button', { name: 'More actions' }).click()
  await page.getByRole('menuitem', { name: 'Delete this schedule' }).click()
  await expect.poll(() => textOf(picker(page))).toContain('Monday')
  expect((await app.state()).schedules.map(({ name }) => name)).toEqual(['Monday'])
})

test('an out-of-date schedule offers a new run, whose unplanned order leads to its row', async () => {
  const { app, page } = await openBoard(twoColours())
  await app.call('orders/edit', { put: [order('E', 'White', 0, { duration: null })] })
  await page.getByRole('button', { name: 'Schedule again' }).click()
  await page.getByRole('button', { name: 'See why' }).click()
  await expect
    .poll(() => textOf(page.getByRole('region', { name: 'Not scheduled' })))
    .toContain('E Go to its row It has no duration.')
  await expect.poll(() => page.getByText('Out of date.').count()).toBe(0)

  await page.getByRole('button', { name: 'Go to its row' }).click()
  await page.getByRole('heading', { level: 1, name: 'Orders' }).waitFor()
})

test('progress is marked from the board, and taking it back leaves the schedule up to date', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  const mark = async (status) => {
    await progressMenu(page).click()
    await page.getByRole('menuitemcheckbox', { name: status, exact: true }).click()
  }
  await clickBar(chart, 'A')
  await mark('Started')
  await expect.poll(() => details(page)).toContain('Started')
  expect((await app.state()).plan.orders[0]).toMatchObject({ status: 'started', pinnedMachine: 'M1' })
  await mark('Not started')
  await expect.poll(async () => (await app.state()).schedules[0].outOfDate).toBe(false)
  await mark('Done')
  await expect.poll(() => details(page)).toContain('Done')

  await progressMenu(page).click()
  await page.getByRole('menuitem', { name: 'Times and quantity…' }).click()
  await page.getByRole('dialog').getByLabel('Made').fill('40')
  await page.keyboard.press('Enter')
  await expect
    .poll(async () => (await app.state()).plan.orders[0])
    .toMatchObject({ status: 'started', percentDone: 40, pinnedMachine: 'M1' })
})

test('a replan says what it will record of an interrupted order, and a later new schedule asks first', async () => {
  const { app, page } = await openBoard(twoColours())
  await app.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('08:00'), to: null })] })
  await page.getByRole('button', { name: 'Replan…' }).click()
  await page.getByRole('textbox', { name: 'Replan from' }).fill('2026-12-21 08:00')
  await page.getByText('Order A was left at 50%. Only the rest is planned again.').waitFor()
  await page.keyboard.press('Enter')
  await picker(page).getByText('Replan 08:00, after M1 stopped').waitFor()
  expect((await app.state()).plan.orders[0].percentDone).toBe(50)
  await page.getByText('Stop', { exact: true }).waitFor()

  const question = page.getByRole('dialog', { name: 'The day is under way' })
  await page.getByRole('button', { name: 'Make schedule' }).click()
  await question.getByRole('button', { name: 'Replan from now' }).click()
  await page.getByRole('radio', { name: 'Due dates first' }).check()
  await page.getByRole('dialog', { name: 'Replan from now' }).getByRole('button', { name: 'Cancel' }).click()
  expect((await app.state()).plan.objective).toBe('makespan')
  await page.getByRole('button', { name: 'Make schedule' }).click()
  await question.getByRole('button', { name: 'Start over' }).click()
  await expect.poll(async () => (await app.state()).schedules.map((one) => one.replanned)).toEqual([false, true, true])
})

test('the next day begins from what a replan recorded, and takes corrections', async () => {
  const { app, page } = await openBoard(twoColours())
  const [{ key: from }] = (await app.state()).schedules
  await app.call('run/start', { methods: ['optimize'], from, replan: { at: at('10:30'), assumeOnPlan: true } })
  await picker(page).getByText('Replan 10:30').waitFor()
  await page.getByRole('button', { name: 'Next day' }).click()
  await page.getByText('2 orders go to the new plan').waitFor()
  await page.getByLabel('Made of C').fill('100')
  await page.keyboard.press('Tab')
  await page.getByText('1 order goes to the new plan').waitFor()
  await page.getByLabel('A is done').click()
  await page.getByText('2 orders go to the new plan').waitFor()
})

test('a new schedule asks first once an order of the released one is marked', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  await page.getByRole('button', { name: 'Release', exact: true }).click()
  await clickBar(chart, 'A')
  await progressMenu(page).click()
  await page.getByRole('menuitemcheckbox', { name: 'Done', exact: true }).click()
  await page.getByRole('button', { name: 'Make schedule' }).click()
  await page.getByRole('dialog', { name: 'The day is under way' }).getByRole('button', { name: 'Cancel' }).click()
  expect((await app.state()).schedules).toHaveLength(1)
})

test('a replan lists and marks what moved, and its kept work cannot be moved', async () => {
  const { app, page, chart } = await openBoard(twoColours())
  const [{ key: from }] = (await app.state()).schedules
  await app.call('schedule/release', { schedule: from })
  await app.call('orders/edit', { put: [order('RUSH', 'Black', 120, { machines: ['M1'] })] })
  const [key] = await app.call('run/start', {
    methods: ['optimize'],
    from,
    replan: { at: at('07:00'), assumeOnPlan: true },
  })

  await picker(page).click()
  await page.getByRole('menuitemradio', { name: /replan/i }).click()
  await page.getByRole('button', { name: 'Release it', exact: true }).click()
  await expect.poll(async () => (await app.state()).plan.released).toBe(key)

  // RUSH ends M1 at 12:00, and D does as well on M2 instead of after it.
  await page.getByText(/Against revision \d+: 1 order moved, 1 new/).waitFor()
  await page.getByRole('button', { name: 'See what changed' }).click()
  const changes = page.getByRole('region', { name: 'What changed' })
  // The list's rows have no text until a frame has found them to be in view.
  await expect.poll(() => textOf(changes)).toContain('RUSH New, on M1 Ends Mon 12:00 D M1 → M2')
  await changes.getByRole('button', { name: 'D', exact: true }).click()
  expect(await details(page)).toContain('Moved')

  await clickBar(chart, 'A')
  await page.keyboard.press('Space')
  await page.getByText('Order A has already started, so it cannot be moved.').waitFor()
})

test('the chart changes while a method runs, and Cancel keeps its best', async () => {
  const { app, page, chart } = await openBoard(twoColours(), [])
  await app.call('shop/load-sample', { sample: 'study' })
  await app.call('settings/update', {
    methods: ['ag'],
    run: { seed: 1, timeLimit: 1, paper: { ...PAPER_DEFAULTS, generations: 1e6 } },
  })
  await page.getByRole('button', { name: 'Schedule the orders' }).click()
  await page.getByText('AG: best so far').waitFor()
  await expect.poll(async () => (await drawnTexts(chart)).length).toBeGreaterThan(20)
  const first = await drawnTexts(chart)
  await expect.poll(() => drawnTexts(chart), { timeout: 40_000 }).not.toEqual(first)
  expect((await app.state()).schedules).toEqual([])

  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect.poll(() => textOf(picker(page))).toContain('AG')
})
