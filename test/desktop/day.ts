import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { getDocumentProxy } from 'unpdf'
import { expect } from 'vitest'
import { newOrder } from '../../src-main/domain/plan.ts'
import { numberedMachines } from '../../src-main/domain/shop.ts'
import type { MenuCommand } from '../../src-main/planner/bridge.ts'
import { bridgeOf, callFrom } from '../e2e/support/page-bridge.ts'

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
const ORDER_IDS = Array.from({ length: 18 }, (_, index) => `OF-${1001 + index}`)

const stateOf = async (page: Page) => (await callFrom(page, 'workspace/read')).state

async function enterShop(page: Page) {
  const { shop } = await stateOf(page)
  await callFrom(page, 'settings/update', { welcomed: true, language: 'en' })
  await callFrom(page, 'machines/edit', { remove: shop.machines.map(({ key }) => key), put: numberedMachines(2) })
  const cells = FAMILIES.flatMap((from, row) =>
    FAMILIES.map((to, column) => ({ from, to, value: row === column ? 0 : 600 + 900 * row })),
  )
  await callFrom(page, 'changeovers/edit', { table: shop.changeovers[0]?.key ?? 'colours', cells })
  const put = ORDER_IDS.map((id, index) => newOrder({ id, family: FAMILIES[index % 3], duration: 1200 + index * 137 }))
  await callFrom(page, 'orders/edit', { put })
}

async function undoAndRedoByMenu({ page, chooseMenu }: Desktop) {
  const orderCount = async () => (await stateOf(page)).plan.orders.length
  await chooseMenu('undo')
  await expect.poll(orderCount).toBe(0)
  await chooseMenu('redo')
  await expect.poll(orderCount).toBe(ORDER_IDS.length)
}

/** Kills the solver's process in the middle of a run that would take hours. */
async function loseTheSolver({ page, solverPid }: Desktop) {
  const { run } = (await stateOf(page)).settings
  await callFrom(page, 'settings/update', { run: { ...run, paper: { ...run.paper, generations: 1_000_000 } } })
  const bridge = await bridgeOf(page)
  const underWay = bridge.evaluate(
    ({ onEvent }) => new Promise<void>((resolve) => onEvent(({ type }) => type === 'run-progress' && resolve())),
  )
  const reply = bridge.evaluate(({ call }) => call('run/start', { methods: ['ag-mv'] }))
  await underWay
  process.kill((await solverPid())!, 'SIGKILL')
  expect(await reply).toMatchObject({ ok: false, fault: { code: 'solver-stopped' } })
  await callFrom(page, 'settings/update', { run })
}

async function savePdf({ page, answerSaveDialog }: Desktop, path: string) {
  await answerSaveDialog(path)
  const bridge = await bridgeOf(page)
  await bridge.evaluate(({ print }) => print({ target: 'pdf', paper: 'A4', fileName: 'Monday' }))
  return getDocumentProxy(new Uint8Array(readFileSync(path)))
}

/** From an empty shop to a PDF, by way of the menus, a dead solver and a restart. `open` starts the host. */
export async function plannersDay(open: () => Promise<Desktop>, folder: string) {
  let desktop = await open()
  try {
    expect(await desktop.page.evaluate('[changeover.host, typeof require, typeof process]')).toEqual([
      'desktop',
      'undefined',
      'undefined',
    ])
    await enterShop(desktop.page)
    await undoAndRedoByMenu(desktop)
    await loseTheSolver(desktop)

    const [, genetic] = await callFrom(desktop.page, 'run/start', { methods: ['lpt-star', 'ag-mv'] })
    await callFrom(desktop.page, 'schedule/rename', { schedule: genetic, name: 'Monday' })
    const { schedules } = await stateOf(desktop.page)
    expect(schedules.map(({ method }) => method)).toEqual(['lpt-star', 'ag-mv'])
    expect(schedules[1].kpis.makespan).toBeLessThan(schedules[0].kpis.makespan)

    await desktop.quit()
    desktop = await open()
    const reopened = await stateOf(desktop.page)
    expect(reopened.plan.orders.map(({ id }) => id)).toEqual(ORDER_IDS)
    expect(reopened.schedules[1]).toMatchObject({ name: 'Monday', kpis: schedules[1].kpis })

    const pdf = await savePdf(desktop, join(folder, 'Monday.pdf'))
    const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 25.4 / 72 })
    expect([Math.round(width), Math.round(height)]).toEqual([297, 210])

    await callFrom(desktop.page, 'settings/update', { language: 'es' })
    await expect.poll(desktop.menuTitles).toContainEqual(expect.stringMatching(/Archivo/))
  } finally {
    await desktop.quit()
  }
}
