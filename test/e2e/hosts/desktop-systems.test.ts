import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import packaging from '../../../build/electron-builder.js'
import { toLocalIso } from '../../../src-main/domain/calendar/time.ts'
import { openDouble } from '../../desktop/double/launch.ts'
import { openScreen } from '../support/board.ts'
import { launchChromium } from '../support/chromium.ts'
import { cellAt, typeOrders } from '../support/grids.ts'
import { callFrom } from '../support/page-bridge.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'

const browser = await launchChromium()
afterAll(() => browser.close())
// Each launch adds its listeners to this one process.
process.setMaxListeners(50)

/** The paper's example, open on a computer of that kind. */
async function open(options = {}, dataFile = join(temporaryFolder(), 'shop.db')) {
  const desktop = await openDouble({ browser, folder: temporaryFolder(), ...options }, dataFile)
  onTestFinished(() => desktop.quit())
  const call = (name, input?) => callFrom(desktop.page, name, input)
  await call('settings/update', { language: 'en' })
  await call('shop/load-sample', { sample: 'paper' })
  return { ...desktop, call, state: async () => (await call('workspace/read')).state }
}

async function saveFrom(desktop, path, press) {
  await desktop.answerSaveDialog(path)
  await press()
  await expect.poll(() => existsSync(path)).toBe(true)
}

test('E1: the portable package keeps a relative data file, and its backups, beside the exe', async () => {
  const portableIn = temporaryFolder()
  const desktop = await open({ portableIn }, 'shop.db')
  await desktop.quit()
  expect(readdirSync(portableIn)).toEqual(expect.arrayContaining(['shop.db', 'shop.db.backups']))
})

test('E2: each launch of the portable package unpacks into a folder of its own', () => {
  expect(packaging.portable.unpackDirName).toBe(true)
})

test.each([
  { locale: 'es-419', region: 'es-CL', quantity: 1500, due: '2027-04-04', separator: ';', paper: 'Letter' },
  { locale: 'es-419', region: 'es-AR', quantity: 1500, due: '2027-04-04', separator: ';', paper: 'A4' },
  { locale: 'en-US', region: 'de-DE', quantity: 1500, due: '2027-04-04', separator: ';', paper: 'A4' },
  { locale: 'en-GB', region: 'en-US', quantity: 1.5, due: '2027-03-05', separator: ',', paper: 'Letter' },
])('E3: $region under a $locale interface decides numbers, dates, CSV and paper', async (expected) => {
  const desktop = await open({ locale: expected.locale, region: expected.region })
  const { page, call } = desktop
  await call('run/start', { methods: ['lpt'] })
  await call('settings/remember', { name: 'columns.orders', value: { quantity: true, due: true } })
  await typeOrders(page, [['Rush', 'White', 30, '1.500', '03/04/2027']])
  await expect.poll(async () => (await desktop.state()).plan.orders.at(-1).due).not.toBeNull()
  const { shop, plan } = await desktop.state()
  expect(plan.orders.at(-1).quantity).toBe(expected.quantity)
  expect(toLocalIso(plan.orders.at(-1).due, shop.timeZone)).toBe(`${expected.due}T00:00:00`)

  const csv = join(temporaryFolder(), 'plan.csv')
  await desktop.chooseMenu('export-schedule')
  await page.getByRole('radio', { name: /CSV/ }).check()
  await saveFrom(desktop, csv, () => page.getByRole('dialog').locator('[type=submit]').click())
  expect(readFileSync(csv, 'utf8').match(/[,;]/)[0]).toBe(expected.separator)

  await desktop.chooseMenu('print')
  await page.getByRole('radio', { name: expected.paper, checked: true }).waitFor()
})

test('E4: starts and saves though the system’s folders are out of reach', async () => {
  const home = process.env.HOME
  process.env.HOME = temporaryFolder()
  onTestFinished(() => void (process.env.HOME = home))
  const desktop = await open({ unreachable: ['documents', 'appData'] })
  await saveFrom(desktop, join(temporaryFolder(), 'shop.xlsx'), () => desktop.chooseMenu('export-shop'))
  expect(dirname(desktop.machine.saveDialogs[0].defaultPath)).toBe(homedir())
})

test('E5: in a grid the menu’s keys zoom and fill the screen, and its Select all selects the cells', async () => {
  const { page, machine, chooseMenu, state } = await open()
  await openScreen(page, 'Orders')
  await cellAt(page, 0, 0).click()
  await page.keyboard.press('Control+-')
  await page.keyboard.press('Control+Meta+f')
  await expect.poll(() => machine.rolesRun).toEqual(['zoomOut', 'togglefullscreen'])
  expect((await state()).plan.orders).toHaveLength(6)

  await page.keyboard.press('Control+Delete')
  await expect.poll(async () => (await state()).plan.orders.length).toBe(5)
  await chooseMenu('select-all')
  await page.getByText(/^5 rows × \d+ columns/).waitFor()
})

test('E6: an A3 Gantt reaches the chosen printer as A3, landscape', async () => {
  const { page, machine, call, chooseMenu } = await open()
  await call('run/start', { methods: ['lpt'] })
  await chooseMenu('print')
  await page.getByRole('radio', { name: 'A3' }).click()
  await page.locator('#print-now').click()
  await expect.poll(() => machine.printed).toEqual([{ printer: 'Office', paper: 'A3', landscape: true, copies: 1 }])

  await page.getByRole('combobox', { name: 'Printer' }).selectOption('Plotter')
  await page.getByLabel('Copies').fill('3')
  await page.locator('#print-now').click()
  await expect.poll(() => machine.printed[1]).toEqual({ printer: 'Plotter', paper: 'A3', landscape: true, copies: 3 })

  machine.printers.pop()
  await openScreen(page, 'Orders')
  await chooseMenu('print')
  await page.getByRole('button', { name: 'Print…' }).click()
  await expect.poll(() => machine.printJobs.length).toBe(3)
  expect(machine.printJobs[2].silent).toBeUndefined()
})

test.each([
  ['E7: in a drive’s root', (driveRoot) => ({ driveRoot })],
  ['E8: under a virus scanner', () => ({ hasScanner: true })],
])('%s, a data file is made, backed up to a file and restored', async (_, system) => {
  const folder = temporaryFolder()
  const desktop = await open(system(folder), join(folder, 'shop.db'))
  const { page } = desktop
  const saved = join(temporaryFolder(), 'saved.db')
  await desktop.chooseMenu('backups')
  await saveFrom(desktop, saved, () => page.getByRole('button', { name: 'Back up to a file…' }).click())
  expect(statSync(saved).size).toBeGreaterThan(0)
  await desktop.call('shop/load-sample', { sample: 'empty' })
  desktop.machine.openAnswers.push(saved)
  await page.getByRole('button', { name: 'Restore from a file…' }).click()
  await page.getByRole('dialog', { name: 'Restore saved.db?' }).getByRole('button', { name: 'Restore' }).click()
  await expect.poll(async () => (await desktop.state()).plan.orders.length).toBe(6)
  await expect.poll(() => readdirSync(join(folder, 'shop.db.backups')).join()).not.toContain('partial')
})
