import { parseArgs } from 'node:util'
import { app, dialog, type BrowserWindow } from 'electron'
import { describeFault, fault, FaultError } from '../../messages/fault.ts'
import { languageOf } from '../../messages/language.ts'
import { openPlanner, type Planner } from '../../planner/planner.ts'
import { CHANNELS } from './channels.ts'
import { chooseProfile, desktopDataFile } from './folders.ts'
import { installMenus } from './menus.ts'
import { answerRequests } from './requests.ts'
import { createSaveAs } from './saving.ts'
import { HOME, registerScheme, serveRenderer } from './scheme.ts'
import { CANNOT_START } from './texts.ts'
import { startUtilitySolver } from './utility-solver.ts'
import { bringToFront, createWindow } from './window.ts'

/** A page that dies again sooner than this is not reloaded, or it might be for ever. */
const MILLISECONDS_BETWEEN_CRASHES = 10_000

// Not strict: Chromium's own switches are among the arguments.
const { data } = parseArgs({ args: process.argv.slice(1), options: { data: { type: 'string' } }, strict: false }).values
const dataFile = desktopDataFile(typeof data === 'string' ? data : undefined)

async function start(): Promise<void> {
  serveRenderer()
  const window = createWindow()
  const planner = await openPlanner({
    dataFile,
    startSolverProcess: startUtilitySolver,
    emit: (event) => window.isDestroyed() || window.webContents.send(CHANNELS.event, event),
  })
  process.on('uncaughtExceptionMonitor', planner.log).on('unhandledRejection', planner.log)
  const setLanguage = installMenus(window, languageOf(app.getLocale()))
  answerRequests(window, { planner, setLanguage, saveAs: createSaveAs(window, dataFile) })
  reloadAfterCrash(window, planner)
  closeOnQuit(planner)
  app.on('second-instance', () => bringToFront(window))
  await window.loadURL(HOME)
  window.show()
}

function reloadAfterCrash({ webContents }: BrowserWindow, planner: Planner): void {
  let lastCrash = -Infinity
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return
    const error = new Error(`The window's process ended: ${reason}`)
    if (Date.now() - lastCrash < MILLISECONDS_BETWEEN_CRASHES) return giveUp(error)
    planner.log(error)
    lastCrash = Date.now()
    webContents.reload()
  })
}

function closeOnQuit(planner: Planner): void {
  let closing: Promise<void> | undefined
  // Closing may take a backup, which a second Quit must not cut short.
  app.on('will-quit', (event) => {
    event.preventDefault()
    closing ??= planner.close().finally(() => app.exit(0))
  })
}

function giveUp(error: unknown): void {
  const language = languageOf(app.getLocale())
  const cause =
    error instanceof FaultError ? error.fault : fault('cannot-start', { file: dataFile, detail: String(error) })
  dialog.showErrorBox(CANNOT_START[language], describeFault(cause, language))
  app.exit(2)
}

chooseProfile(dataFile)
if (app.requestSingleInstanceLock()) {
  registerScheme()
  app.on('window-all-closed', () => app.quit())
  // Not awaited: Electron becomes ready only after this module has finished loading.
  app.whenReady().then(start).catch(giveUp)
} else app.quit()
