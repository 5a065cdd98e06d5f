// `npm run test:desktop`. It needs Electron's binary and a display, so `npm test` leaves it out.
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { test } from 'vitest'
import { ensureBuilt, ROOT } from '../../build/freshness.js'
import { watchForProblems } from '../e2e/support/page-problems.ts'
import { temporaryFolder } from '../e2e/support/temporary-folder.ts'
import { plannersDay, type Desktop } from './day.ts'

async function openElectron(dataFile: string): Promise<Desktop> {
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env as Record<string, string>
  const electron = await _electron.launch({ args: [ROOT, `--data=${dataFile}`], env })
  await watchForProblems(electron.context())
  const page = await electron.firstWindow()
  await page.locator('#app > *').first().waitFor()
  return {
    page,
    chooseMenu: (command) =>
      electron.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), command),
    menuTitles: () => electron.evaluate(({ Menu }) => Menu.getApplicationMenu()!.items.map(({ label }) => label)),
    answerSaveDialog: (path) =>
      electron.evaluate(({ dialog }, answer) => {
        dialog.showSaveDialog = async () => ({ canceled: answer === null, filePath: answer ?? '' })
      }, path),
    solverPid: () =>
      electron.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Changeover solver')?.pid),
    quit: () => electron.close(),
  }
}

test("a planner's day under Electron", async () => {
  ensureBuilt()
  const folder = temporaryFolder()
  await plannersDay(() => openElectron(join(folder, 'changeover.db')), folder)
})
