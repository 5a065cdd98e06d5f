import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { describeFault, fault } from '../../src-main/messages/fault.ts'
import type { MenuCommand } from '../../src-main/planner/bridge.ts'
import { setMachineCount, typeMatrix, typeOrders } from '../e2e/support/grids.ts'
import { bridgeOf, callFrom } from '../e2e/support/page-bridge.ts'
import { readPdf } from '../e2e/support/pdf.ts'

/** A running desktop host, under Electron or under its double. */
export interface Desktop {
  page: Page
  chooseMenu(command: MenuCommand): Promise<void>
  menuTitles(): Promise<string[]>
  /** What the user will pick in the next Save dialog; null cancels it. */
  answerSaveDialog(path: string | null): Promise<void>
  solverPid(): Promise<number | undefined>
  /** Closes the window and waits for the application to end. */
  quit(): Promise<void>
}

const FAMILIES = ['White', 'Red', 'Black']
const ORDER_IDS = Array.from({ length: 7 }, (_, index) => `OF-${1001 + index}`)
const MILLIMETRES_PER_POINT = 25.4 / 72

const stateOf = async (page: Page) => (await callFrom(page, 'workspace/read')).state

async function enterShop(page: Page) {
  await callFrom(page, 'settings/update', { language: 'en' })
  await page.getByRole('button', { name: 'Start with an empty shop' }).click()
  await setMachineCount(page, 2)
  await typeOrders(
    page,
    ORDER_IDS.map((id, index) => [id, FAMILIES[index % 3], 20 + index * 7]),
  )
  await typeMatrix(page, [
    [0, 10, 15],
    [30, 0, 10],
    [45, 25, 0],
  ])
}

async function undoAndRedoByMenu({ page, chooseMenu }: Desktop) {
  const shop = async () => (await stateOf(page)).shop
  const entered = await shop()
  await chooseMenu('undo')
  await expect.poll(shop).not.toEqual(entered)
  await chooseMenu('redo')
  await expect.poll(shop).toEqual(entered)
}

/** Chooses Run in the menu, and resolves at the planner's first event of the given type. */
async function runUntil({ page, chooseMenu }: Desktop, type: 'run-progress' | 'run-ended') {
  const waiting = await (
    await bridgeOf(page)
  ).evaluateHandle(
    ({ onEvent }, awaited) => [new Promise<void>((resolve) => onEvent((event) => event.type === awaited && resolve()))],
    type,
  )
  await chooseMenu('run')
  await waiting.evaluate(([event]) => event)
}

/** Kills the solver's process in the middle of a run that would take far longer than the test. */
async function loseTheSolver(desktop: Desktop) {
  const { page } = desktop
  const { run } = (await stateOf(page)).settings
  const endless = { ...run, paper: { ...run.paper, generations: 1_000_000 } }
  await callFrom(page, 'settings/update', { methods: ['ag-mv'], run: endless })
  await runUntil(desktop, 'run-progress')
  process.kill((await desktop.solverPid())!, 'SIGKILL')
  await page
    .getByText(describeFault(fault('solver-stopped'), 'en'))
    .first()
    .waitFor()
  await callFrom(page, 'settings/update', { run })
}

async function compareAndName(desktop: Desktop) {
  await callFrom(desktop.page, 'settings/update', { methods: ['lpt-star', 'ag-mv'] })
  await runUntil(desktop, 'run-ended')
  const { schedules } = await stateOf(desktop.page)
  expect(schedules.map(({ method }) => method)).toEqual(['lpt-star', 'ag-mv'])
  expect(schedules[1].kpis.makespan).toBeLessThan(schedules[0].kpis.makespan)
  await callFrom(desktop.page, 'schedule/rename', { schedule: schedules[1].key, name: 'Monday' })
  return schedules[1].kpis
}

async function savePdf({ page, chooseMenu, answerSaveDialog }: Desktop, path: string) {
  await answerSaveDialog(path)
  await chooseMenu('print')
  await page.getByRole('button', { name: 'Save as PDF' }).click()
  await page.getByText('The PDF has been saved.').first().waitFor()
  return readPdf(readFileSync(path))
}

/** From an empty shop to a PDF, by way of the menus, a dead solver and a restart. `open` starts the host. */
export async function plannersDay(open: () => Promise<Desktop>, folder: string) {
  let desktop = await open()
  try {
    const globals = await desktop.page.evaluate('[changeover.host, typeof require, typeof process]')
    expect(globals).toEqual(['desktop', 'undefined', 'undefined'])
    await enterShop(desktop.page)
    await undoAndRedoByMenu(desktop)
    await loseTheSolver(desktop)
    const kpis = await compareAndName(desktop)

    await desktop.quit()
    desktop = await open()
    expect((await stateOf(desktop.page)).schedules[1]).toMatchObject({ name: 'Monday', kpis })

    const sheets = await savePdf(desktop, join(folder, 'Monday.pdf'))
    const text = sheets.map((sheet) => sheet.text).join()
    for (const word of ['Monday', ...ORDER_IDS]) expect(text).toContain(word)
    // B4: landscape A4 or Letter, by the system's region, with a colour for each family besides the greys.
    for (const { width, height } of sheets)
      expect(['297x210', '279x216']).toContain(
        [width, height].map((side) => Math.round(side * MILLIMETRES_PER_POINT)).join('x'),
      )
    const colours = [...sheets[0].fills].filter((fill) => !/^#(..)\1\1$/.test(fill))
    expect(colours.length).toBeGreaterThanOrEqual(FAMILIES.length)

    await callFrom(desktop.page, 'settings/update', { language: 'es' })
    await expect.poll(desktop.menuTitles).toContainEqual(expect.stringMatching(/Archivo/))
  } finally {
    await desktop.quit()
  }
}
