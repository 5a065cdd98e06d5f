import { expect, test } from 'vitest'
import { QUICK_PAPER } from '../support/planner.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { cellAt, saved, setMachineCount, typeMatrix, typeOrders } from './support/grids.ts'
import { pdfText, printToPdf } from './support/pdf.ts'

const ORDERS = [
  ['0042', 'White', '90'],
  ['0043', 'Black', '1:30'],
  ['OF-7', 'Red', '1,5 h'],
  ['OF-8', 'White', '1 h 15 min'],
  ['OF-9', 'Black', '45'],
]

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' })
const goTo = (page, name) => page.getByRole('navigation').getByRole('button', { name }).click()

async function samplePlant(pageOptions = {}) {
  const app = await startApp()
  await app.call('settings/update', { run: { seed: 1, timeLimit: 1, paper: QUICK_PAPER } })
  await app.call('shop/load-sample', { sample: 'plant', start: Date.parse('2026-12-21T06:00Z') / 1000 })
  return { app, page: await app.openPage(pageOptions) }
}

test('from an empty shop, through LPT* against AG+MV and a restart, to a PDF', { timeout: 180_000 }, async () => {
  const app = await startApp()
  const page = await app.openPage()
  await button(page, 'Start with an empty shop').click()
  await setMachineCount(page, 2)
  await typeOrders(page, ORDERS)
  await typeMatrix(page, [
    ['', 10, 15],
    [45, '', 30],
    [40, '', ''],
  ])

  await button(page, 'Scheduling options').click()
  for (const name of ['LPT*', 'AG+MV', 'Optimize']) {
    const before = (await app.state()).settings.methods
    await page.getByRole('checkbox', { name, exact: true }).click()
    await expect.poll(async () => (await app.state()).settings.methods).not.toEqual(before)
  }
  await page.keyboard.press('Escape')

  await button(page, 'Run 2 methods').click()
  await page.getByText('No changeover time from Red to Black').waitFor()
  await button(page, 'Show me').click()
  await page.getByText('From Red to Black').waitFor()
  await expect.poll(() => page.evaluate(() => document.activeElement?.tagName)).toBe('TEXTAREA')
  await page.keyboard.type('20\n')
  await saved(page)

  await button(page, 'Run 2 methods').click()
  await page.getByRole('heading', { level: 1, name: 'Compare' }).waitFor({ timeout: 120_000 })
  await expect.poll(async () => (await app.state()).schedules, { timeout: 120_000 }).toHaveLength(2)
  const [lptStar, agMv] = (await app.state()).schedules
  // 390 min of work. The best split is White, White, Black (220 min with its changeover) beside Red, Black (200).
  expect([lptStar.method, agMv.method, agMv.kpis.runSeconds / 60, agMv.kpis.makespan / 60]).toEqual([
    'lpt-star',
    'ag-mv',
    390,
    220,
  ])
  expect(lptStar.kpis.makespan).toBeGreaterThanOrEqual(agMv.kpis.makespan)

  await goTo(page, 'Schedule')
  await button(page, /^Save as/).click()
  await page.getByRole('dialog').getByRole('textbox').fill('Monday morning')
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await app.state()).schedules.at(-1)?.name).toBe('Monday morning')

  await app.restart()
  await goTo(page, 'Schedule')
  await page.getByRole('main').getByText('Monday morning').first().waitFor()
  await goTo(page, 'Print')
  const text = await pdfText(await printToPdf(page))
  for (const expected of ['Monday morning', ...ORDERS.map(([id]) => id)]) expect(text).toContain(expected)
})

test('Cancel keeps the best schedule so far', async () => {
  const { app, page } = await samplePlant()
  await app.call('settings/update', { run: { seed: 1, timeLimit: 600, paper: QUICK_PAPER } })
  await button(page, 'Make schedule').click()
  await page.getByRole('application', { name: 'Gantt chart' }).waitFor()
  await page.getByRole('progressbar').first().waitFor()
  await page.getByRole('banner').getByRole('button', { name: 'Cancel' }).click()
  await button(page, 'Make schedule').waitFor()
  expect((await app.state()).schedules).toMatchObject([{ cancelled: true, kpis: { orders: 56 } }])
})

test('a replan keeps what has begun, and the next day carries over what is left', async () => {
  const { app, page } = await samplePlant()
  await app.call('run/start', { methods: ['lpt-star'] })
  await goTo(page, 'Schedule')
  await button(page, /^Replan/).click()
  await page.getByRole('textbox', { name: 'Replan from' }).fill('21/12/2026 9:00')
  await page.getByRole('dialog').getByRole('button', { name: 'Replan' }).click()
  await expect.poll(async () => (await app.state()).schedules.map(({ replanned }) => replanned)).toEqual([false, true])
  await page.getByRole('main').getByText('Replan 09:00').waitFor()

  await button(page, 'Next day').click()
  await page.getByRole('dialog').getByRole('table').waitFor()
  const later = button(page, /later orders/)
  while ((await later.count()) > 0) await later.first().click()
  const done = (id) => page.getByLabel(`${id} is done`)
  // 4101 was running at 06:00 and is over by the replan; 4118 is pinned at 14:00 and 4112 waits for tomorrow.
  expect([await done(4101).isChecked(), await done(4118).isChecked()]).toEqual([true, false])
  await done(4118).check()
  await page.getByLabel('Made of 4112').fill('100')
  await page.keyboard.press('Tab')
  const carried = await page.getByRole('checkbox', { name: /is done$/, checked: false }).count()
  await page.getByText(`${carried} orders go to the new plan`).waitFor()
  await page.getByRole('dialog').getByRole('button', { name: 'Start next day' }).click()
  await expect.poll(async () => (await app.state()).plans.map(({ orderCount }) => orderCount)).toEqual([56, carried])
  const { orders } = (await app.state()).plan
  expect(orders.filter(({ id }) => ['4101', '4112', '4118'].includes(id))).toMatchObject([{ id: '4112', done: 100 }])

  await page.getByTitle('Plans', { exact: true }).click()
  await page.getByRole('menuitemcheckbox', { name: /56 orders/ }).click()
  await page.getByText('Earlier plan').waitFor()
})

test.each([
  ['en-GB', 'light', { sample: 'Try the sample plant', opens: ['Scheduling options', 'Next day', 'Settings'] }],
  [
    'es-MX',
    'dark',
    { sample: 'Probar la planta de ejemplo', opens: ['Opciones de programación', 'Día siguiente', 'Ajustes'] },
  ],
])('the shell follows the system (%s, %s) and has no serious axe findings', async (locale, colorScheme, names) => {
  const page = await (await startApp()).openPage({ locale, colorScheme })
  await button(page, names.sample).waitFor()
  expect(await page.locator('html').getAttribute('data-theme')).toBe(colorScheme)
  expect(await seriousAxeFindings(page)).toEqual([])
  await button(page, names.sample).click()
  // The grid behind the dialogs is checked too, and has an empty header row until it is drawn.
  await cellAt(page, 0, 1).first().waitFor()
  await page.getByRole('columnheader').nth(2).waitFor()
  for (const open of [
    ...names.opens.map((name) => () => button(page, name).click()),
    () => page.keyboard.press('F1'),
  ]) {
    await open()
    await page.getByRole('dialog').waitFor()
    expect(await seriousAxeFindings(page)).toEqual([])
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
  }
})
