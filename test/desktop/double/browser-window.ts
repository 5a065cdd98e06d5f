import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import type { Machine } from './machine.ts'
import { rule, strict, type Part } from './strict.ts'
import { WebContentsDouble } from './web-contents.ts'

type Members = 'loadURL' | 'show' | 'focus' | 'isMinimized' | 'restore' | 'isDestroyed'

export class WindowDouble extends EventEmitter implements Part<Electron.BrowserWindow, Members> {
  readonly webContents: WebContentsDouble
  readonly options: Electron.BrowserWindowConstructorOptions
  minimized = false
  focused = false
  private readonly machine: Machine

  constructor(machine: Machine, options: Electron.BrowserWindowConstructorOptions) {
    super()
    const { preload = '' } = options.webPreferences ?? {}
    rule(machine.ready, 'a window is created only once the application is ready')
    rule(isAbsolute(preload), 'the preload needs an absolute path')
    rule(typeof options.icon !== 'string' || existsSync(options.icon), 'the icon must exist')
    rule(!options.windowStatePersistence || options.name, 'only a named window keeps its state')
    this.machine = machine
    this.options = options
    this.webContents = strict('webContents', new WebContentsDouble(machine, preload))
  }

  loadURL(url: string) {
    return this.webContents.loadURL(url)
  }

  show() {
    this.machine.shown.resolve(this.webContents.page)
  }

  focus() {
    this.focused = true
  }

  isMinimized() {
    return this.minimized
  }

  restore() {
    this.minimized = false
  }

  isDestroyed() {
    return this.webContents.destroyed
  }

  async close() {
    this.webContents.destroyed = true
    await this.webContents.page?.context().close()
  }
}
