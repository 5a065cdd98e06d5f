import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { WindowDouble } from './browser-window.ts'
import type { Machine } from './machine.ts'
import { cancellable, rule, strict } from './strict.ts'
import { UtilityChild } from './utility-process.ts'

type AppMembers =
  | 'name'
  | 'whenReady'
  | 'getPath'
  | 'setPath'
  | 'getLocale'
  | 'getSystemLocale'
  | 'requestSingleInstanceLock'
  | 'quit'
  | 'exit'
type Template = Electron.MenuItemConstructorOptions[]

/** The `electron` module of one launch, and the handles by which a test plays the system. */
export function createElectron(machine: Machine) {
  const windows: WindowDouble[] = []
  const ready = Promise.withResolvers<void>()
  const afterReady = (what: string) => rule(machine.ready, `${what} works only once the application is ready`)
  let lockAsked = false

  const appMembers: Pick<Electron.App, AppMembers> = {
    name: 'Changeover',
    whenReady: () => ready.promise,
    getPath(name) {
      if (machine.unreachable?.includes(name)) throw new Error(`Failed to get '${name}' path`)
      return join(machine.folder, name)
    },
    setPath(_name, path) {
      rule(existsSync(path), 'setPath needs a folder that exists')
      rule(!lockAsked && !machine.ready, 'the profile is chosen before the lock that lives in it')
    },
    getLocale: () => (afterReady('getLocale'), machine.locale),
    getSystemLocale: () => (afterReady('getSystemLocale'), machine.region),
    requestSingleInstanceLock: () => ((lockAsked = true), !machine.alreadyRunning),
    quit() {
      const event = cancellable({})
      app.emit('will-quit', event)
      if (!event.defaultPrevented) app.exit(0)
    },
    exit: (code = 0) => machine.exit.resolve(code),
  }
  const app = strict('app', Object.assign(new EventEmitter(), appMembers))

  const protocol = strict<Pick<Electron.Protocol, 'registerSchemesAsPrivileged' | 'handle'>>('protocol', {
    registerSchemesAsPrivileged(schemes) {
      rule(!machine.ready && machine.schemes.size === 0, 'schemes are registered once, before the application is ready')
      for (const { scheme, privileges = {} } of schemes) machine.schemes.set(scheme, privileges)
    },
    handle(scheme, handler) {
      afterReady('protocol.handle')
      machine.protocols.set(scheme, handler)
    },
  })

  const ipcMain = strict<Pick<Electron.IpcMain, 'handle'>>('ipcMain', {
    handle(channel, handler) {
      rule(!machine.channels.has(channel), `${channel} can have one handler only`)
      machine.channels.set(channel, handler)
    },
  })

  const utilityProcess = strict<Pick<typeof Electron.UtilityProcess, 'fork'>>('utilityProcess', {
    fork(script) {
      afterReady('utilityProcess.fork')
      const child = strict('child', new UtilityChild(script))
      machine.children.push(child)
      return child as unknown as Electron.UtilityProcess
    },
  })

  const dialog = strict<Pick<Electron.Dialog, 'showErrorBox' | 'showOpenDialog' | 'showSaveDialog'>>('dialog', {
    showErrorBox: (title, content) => void machine.errorBoxes.push({ title, content }),
    async showOpenDialog(_window: unknown, options: Electron.OpenDialogOptions = {}) {
      rule(isAbsolute(options.defaultPath ?? ''), 'a dialog with no defaultPath opens in Downloads')
      const filePaths = machine.openAnswers.splice(0, 1)
      return { canceled: filePaths.length === 0, filePaths }
    },
    async showSaveDialog(_window: unknown, options: Electron.SaveDialogOptions = {}) {
      rule(isAbsolute(options.defaultPath ?? ''), 'a dialog with no defaultPath opens in Downloads')
      machine.saveDialogs.push(options)
      const answer = machine.saveAnswers.shift()
      if (answer === undefined) throw new Error('The test has no answer for this Save dialog.')
      return { canceled: answer === null, filePath: answer ?? '' }
    },
  })

  const templates = new WeakMap<object, Template>()
  const Menu = strict<Pick<typeof Electron.Menu, 'buildFromTemplate' | 'setApplicationMenu'>>('Menu', {
    buildFromTemplate(template) {
      const menu = strict<Pick<Electron.Menu, 'popup'>>('menu', {
        popup: () => void (machine.popup = template as Template),
      })
      templates.set(menu, template as Template)
      return menu as Electron.Menu
    },
    setApplicationMenu(menu) {
      afterReady('setApplicationMenu')
      machine.menu = templates.get(menu!)!
    },
  })

  function BrowserWindow(options: Electron.BrowserWindowConstructorOptions) {
    windows.push(strict('window', new WindowDouble(machine, options)))
    return windows.at(-1)
  }

  const nativeTheme = strict<Pick<Electron.NativeTheme, 'shouldUseDarkColors'>>('nativeTheme', {
    shouldUseDarkColors: false,
  })

  return {
    module: { app, protocol, ipcMain, utilityProcess, dialog, Menu, BrowserWindow, nativeTheme },
    windows,
    becomeReady() {
      machine.ready = true
      ready.resolve()
    },
  }
}
