import { expect, test } from 'vitest'
import { order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { figures, openBoard, openScreen, picker, textOf } from '../support/board.ts'
import { printToPdf, readPdf } from '../support/pdf.ts'
import { twoColours } from './shops.ts'

const topBar = (page) => page.getByRole('banner')
const button = (within, name: string | RegExp) => within.getByRole('button', { name, exact: true })
const sheetsOf = async (page) => (await readPdf(await printToPdf(page))).map(({ text }) => text)

/** LPT is released, and the board shows a later Optimize. */
async function withDraftShown(options = {}) {
  const { app, page } = await openBoard(twoColours(), ['lpt', 'optimize'], options)
  await app.call('schedule/release', { schedule: (await app.state()).schedules[0].key })
  await page.locator('.schedule-picker').click()
  await page.getByRole('menuitemradio', { name: /^Optimi/ }).click()
  return { app, page, revision: (await app.state()).plan.releases[0].revision }
}

test('D2: the top bar says nothing, then that nothing is released, then what is in force, and leads to it', async () => {
  const { app, page } = await openBoard(twoColours(), [])
  expect(await textOf(topBar(page))).not.toMatch(/released|Revision/)
  const [first, second] = await app.call('run/start', { methods: ['lpt', 'optimize'] })
  await button(topBar(page), 'Nothing released').waitFor()
  for (const schedule of [second, first]) await app.call('schedule/release', { schedule })
  const [old, current] = (await app.state()).plan.releases.map(({ revision }) => revision)

  await page.reload()
  await button(topBar(page), `Revision ${current} in force LPT`).click()
  await picker(page).click()
  await page.getByRole('menuitemradio', { name: `Optimize Superseded revision ${old}` }).waitFor()
  expect(await textOf(picker(page))).toBe('LPT')
})

test('D1: Print takes the one in force, and the board’s button the one shown, for that visit', async () => {
  const { page, revision } = await withDraftShown()
  await page.keyboard.press('Control+p')
  await page.locator('.paper').first().waitFor()
  for (const text of await sheetsOf(page)) expect(text).toMatch(new RegExp(`· LPT .*Revision ${revision} released`))

  await openScreen(page, 'Schedule')
  await button(page.getByRole('main'), 'Print').click()
  await page.getByText(`This is a draft. Revision ${revision} is in force.`).waitFor()
  await page.locator('.paper').first().waitFor()
  for (const text of await sheetsOf(page)) expect(text).toMatch(/· Optimize .*DRAFT not for the floor/)

  await openScreen(page, 'Orders')
  await openScreen(page, 'Print')
  await page.getByText(`Revision ${revision}`, { exact: true }).first().waitFor()
  await page.getByRole('combobox', { name: 'Schedule' }).selectOption({ label: 'Draft · Optimize' })
  await button(page, 'Release this one').click()
  await page
    .getByText(`Revision ${revision + 1}`, { exact: true })
    .first()
    .waitFor()
})

test('D1: Export takes the one in force unless told otherwise, and the file’s name says which', async () => {
  const { app, page, revision } = await withDraftShown()
  const dialog = page.getByRole('dialog', { name: 'Export the schedule' })
  const exported = async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(dialog, 'Export').click()])
    return download.suggestedFilename()
  }
  await page.keyboard.press('Control+e')
  expect(await exported()).toBe(`Plan for Mon 21 Dec - Revision ${revision} - LPT.xlsx`)

  await app.call('orders/edit', { put: [order('E', 'White', 30)] })
  await page.keyboard.press('Control+e')
  await dialog.getByRole('combobox').selectOption({ label: 'Draft · Optimize' })
  await button(dialog, 'Take the one in force').waitFor()
  expect(await textOf(dialog.getByRole('alert'))).toMatch(/^It lacks 1 of the plan’s orders. The orders or the shop/)
  expect(await exported()).toBe('Plan for Mon 21 Dec - Draft - Optimize.xlsx')
})

test('D10: a schedule that lacks orders is not proven, not best, and not released unasked', async () => {
  const { app, page } = await openBoard(twoColours(), ['optimize'])
  await expect.poll(() => figures(page)).toContain('Proven optimal')
  await app.call('orders/edit', { put: [order('E', 'White', 300), order('F', 'Black', 300)] })
  await expect.poll(() => figures(page)).toContain('5 h 10 min Lacks 2 orders')

  await app.call('run/start', { methods: ['optimize'] })
  await openScreen(page, 'Compare')
  await page.getByText('Optimize lacks 2 of the plan’s orders').waitFor()
  expect(await page.getByText('Best', { exact: true }).count()).toBe(0)

  const question = page.getByRole('dialog', { name: 'Release this schedule?' })
  await button(page, 'Release Optimize').click()
  expect(await textOf(question)).toContain('It lacks 2 of the plan’s orders')
  await button(question, 'Cancel').click()
  expect((await app.state()).plan.released).toBeNull()
  await button(page, 'Release Optimize').click()
  await button(question, 'Release anyway').click()
  await button(topBar(page), /in force Optimize$/).waitFor()
})

test('P3: Compare has the one in force after any new run', async () => {
  const { app, page } = await withDraftShown()
  const titles = () => page.getByRole('columnheader').getByRole('button').allInnerTexts()
  await topBar(page).getByRole('button', { name: 'Compare' }).click()
  await expect.poll(titles, { timeout: 30_000 }).toEqual(['LPT', 'LPT*', 'AG+MV', 'Optimize, no. 2'])

  await app.call('plan/update', { objective: 'tardiness' })
  await button(topBar(page), 'Make schedule').click()
  await page.getByTitle('Aim: Due dates first').waitFor()
  await openScreen(page, 'Compare')
  await expect.poll(titles).toEqual(['LPT', 'AG+MV', 'Optimize, no. 2', 'Optimize, due dates first'])
})

test('the top bar and the board’s header fit 1024 px in Spanish, with a long name', async () => {
  const { app, page } = await withDraftShown({ locale: 'es-ES', viewport: { width: 1024, height: 700 } })
  for (const { key } of (await app.state()).schedules) {
    await app.call('schedule/rename', {
      schedule: key,
      name: 'Reprogramación de las 11:00, tras la parada de la Línea 5',
    })
  }
  await topBar(page).getByText('tras la parada').waitFor()
  const overflow = (element: Element) => element.scrollWidth - element.clientWidth
  const whole = [topBar(page), page.locator('.screen-header'), topBar(page).getByText('Plan del lun 21 dic')]
  for (const part of whole) expect(await part.evaluate(overflow)).toBe(0)
  expect(await seriousAxeFindings(page)).toEqual([])
})
