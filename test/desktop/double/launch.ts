import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire, registerHooks } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT } from '../../../build/freshness.js'
import type { Desktop } from '../day.ts'
import { createElectron } from './electron.ts'
import { createMachine, menuItemsOf, type Machine, type MachineOptions } from './machine.ts'
import { windowsFiles } from './windows-files.ts'

const MAIN = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).main)
const BUILD = pathToFileURL(join(ROOT, 'out/')).href
let launches = 0

// Each launch gets its own copy of the build's modules, told apart by a query, and its own `electron`.
registerHooks({
  resolve(specifier, context, next) {
    if (!context.parentURL?.startsWith(BUILD)) return next(specifier, context)
    const { search } = new URL(context.parentURL)
    const standIn = Reflect.get(globalThis, search)?.[specifier]
    if (standIn) {
      const source = `export const { ${Object.keys(standIn)} } = globalThis['${search}']['${specifier}']`
      return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
    }
    const found = next(specifier, context)
    return found.url.startsWith(BUILD) ? { ...found, url: found.url + search } : found
  },
})

/** Has Node itself load the built main bundle, with the given modules standing in by their names. */
async function loadMain(standIns: object, words: string[], { portableIn, folder, exit }: Machine) {
  const search = `?launch=${++launches}`
  Reflect.set(globalThis, search, standIns)
  const [{ argv }, directory] = [process, process.cwd()]
  process.argv = ['electron', ROOT, ...words]
  if (portableIn) {
    const unpacked = mkdtempSync(join(folder, 'unpacked-'))
    process.chdir(unpacked)
    process.env.PORTABLE_EXECUTABLE_DIR = portableIn
    void exit.promise.then(() => rmSync(unpacked, { recursive: true }))
  }
  try {
    await createRequire(import.meta.url)('./import.cjs')(pathToFileURL(MAIN).href + search)
  } finally {
    process.argv = argv
    process.chdir(directory)
    delete process.env.PORTABLE_EXECUTABLE_DIR
  }
}

/** Starts the built desktop host against the double. It may show its window (`machine.shown`) or exit. */
export async function launchDouble(options: MachineOptions, dataFile: string) {
  const machine = createMachine(options)
  const { module, windows, becomeReady } = createElectron(machine)
  // Electron is ready only after the entry point has loaded: one that awaited it would hang here too.
  await loadMain(
    { electron: module, 'node:fs': windowsFiles(machine) },
    ['--disable-gpu', `--data=${dataFile}`],
    machine,
  )
  becomeReady()

  const menuItems = () => menuItemsOf(machine)
  const controls: Omit<Desktop, 'page'> = {
    chooseMenu: async (command) => Reflect.apply(menuItems().find(({ id }) => id === command)!.click!, null, []),
    menuTitles: async () => machine.menu.map(({ label }) => label!),
    answerSaveDialog: async (path) => void machine.saveAnswers.push(path),
    solverPid: async () => machine.children.at(-1)?.pid,
    async quit() {
      for (const window of windows) await window.close()
      module.app.emit('window-all-closed')
      await machine.exit.promise
    },
  }
  return { ...controls, machine, app: module.app, windows, menuItems }
}

export async function openDouble(options: MachineOptions, dataFile: string) {
  const launched = await launchDouble(options, dataFile)
  const { shown, exit, errorBoxes } = launched.machine
  const page = await Promise.race([shown.promise, exit.promise])
  if (typeof page === 'number') throw new Error(`The application exited: ${JSON.stringify(errorBoxes)}`)
  await page.locator('#app > *').first().waitFor()
  return { ...launched, page, window: launched.windows[0] }
}
