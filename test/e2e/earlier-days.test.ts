import { expect, test } from 'vitest'
import { DAY } from '../../src-main/domain/calendar/time.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { openScreen, textOf } from './support/board.ts'
import { confirmImport, dropFile } from './support/importing.ts'
import { pdfText, printToPdf } from './support/pdf.ts'

const MONDAY = Date.parse('2027-01-11T06:00Z') / 1000

async function releasedPlant() {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'plant', start: MONDAY })
  const [schedule] = await app.call('run/start', { methods: ['lpt-star'] })
  await app.call('schedule/release', { schedule })
  const page = await app.openPage()
  return { app, page, dialog: page.getByRole('dialog') }
}

test('a closed day has nothing in force, sends new orders on, and asks before its record is deleted', async () => {
  const { app, page, dialog } = await releasedPlant()
  const { key: plan } = (await app.state()).plan
  await app.call('plan/next-day', { name: '', start: MONDAY + DAY, assume: true })
  await app.call('plan/open', { plan })
  await openScreen(page, 'Schedule')
  await page.getByRole('main').getByText('This day is over.').waitFor()
  expect(await textOf(page.getByRole('banner'))).toContain('Superseded revision 1')
  expect(await seriousAxeFindings(page)).toEqual([])
  await openScreen(page, 'Print')
  expect(await pdfText(await printToPdf(page))).toContain('SUPERSEDED REVISION 1')

  await page.getByTitle('Plans', { exact: true }).click()
  await page.getByRole('menuitem', { name: 'Delete this plan' }).click()
  await dialog.getByText('History will lack that day').waitFor()
  await dialog.getByRole('button', { name: 'Cancel' }).click()

  await dropFile(page, 'rush.csv', 'Order,Family,Duration\nR3,White,60\n')
  await dialog.getByRole('button', { name: 'Open the current plan' }).click()
  await dialog.getByText('This day is over.').waitFor({ state: 'detached' })
  await confirmImport(page)
  const { plan: current, plans } = await app.state()
  expect([plans.length, current.follows, current.orders.at(-1)!.id]).toEqual([2, plan, 'R3'])
})

test('Next day offers today after a forgotten day, and counts what should be over', async () => {
  const { app, page, dialog } = await releasedPlant()
  await page.clock.setSystemTime((MONDAY + 2 * DAY - 1800) * 1000)
  await page.getByRole('button', { name: 'Next day' }).click()
  const numberIn = async (text: RegExp) => parseInt(await textOf(dialog.getByText(text)))
  const over = await numberIn(/should be over by then/)
  await dialog.getByRole('button', { name: 'Mark as scheduled up to then' }).click()
  await expect.poll(() => numberIn(/go to the new plan/)).toBe(56 - over)

  await dialog.getByRole('button', { name: 'Start on Wed 13 Jan 06:00 instead' }).click()
  await dialog.getByRole('button', { name: 'Start next day' }).click()
  await expect.poll(async () => (await app.state()).plan.start).toBe(MONDAY + 2 * DAY)
})
