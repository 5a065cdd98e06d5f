import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { watchForProblems } from '../../e2e/support/page-problems.ts'
import { menuItemsOf, type Machine } from './machine.ts'
import { runPreload } from './preload-world.ts'
import { rule, strict, type Part } from './strict.ts'

/** Chromium knows no custom scheme, so this origin stands for it. Its requests are answered without any socket. */
const STAND_IN = 'http://127.0.0.1'

/** A role brings its keys with it. Full screen's are macOS's. */
const ROLE_KEYS: Record<string, string> = { zoomOut: 'Ctrl+-', resetZoom: 'Ctrl+0', togglefullscreen: 'Ctrl+Cmd+F' }

type SessionMembers = 'setPermissionCheckHandler' | 'setPermissionRequestHandler' | 'setSpellCheckerLanguages'

/** Until it is told otherwise, Electron grants every permission and fetches a dictionary. */
class SessionDouble implements Pick<Electron.Session, SessionMembers> {
  check: Parameters<Electron.Session['setPermissionCheckHandler']>[0] = () => true
  request: Parameters<Electron.Session['setPermissionRequestHandler']>[0] = (_contents, _name, answer) => answer(true)
  dictionaries = ['en-US']

  setPermissionCheckHandler(handler: SessionDouble['check']) {
    this.check = handler
  }

  setPermissionRequestHandler(handler: SessionDouble['request']) {
    this.request = handler
  }

  setSpellCheckerLanguages(languages: string[]) {
    this.dictionaries = languages
  }
}

type Members =
  'loadURL' | 'getURL' | 'reload' | 'send' | 'setWindowOpenHandler' | 'getPrintersAsync' | 'print' | 'printToPDF'

/** A real Chromium page that runs the built preload and gets its files from the application's protocol handler. */
export class WebContentsDouble extends EventEmitter implements Part<Electron.WebContents, Members> {
  readonly session = strict('session', new SessionDouble())
  page!: Page
  destroyed = false
  openHandler: Parameters<Electron.WebContents['setWindowOpenHandler']>[0] = () => ({ action: 'allow' })
  private url = ''
  private readonly machine: Machine
  private readonly preload: string

  constructor(machine: Machine, preload: string) {
    super()
    this.machine = machine
    this.preload = readFileSync(preload, 'utf8')
  }

  async loadURL(url: string) {
    const { browser, locale } = this.machine
    const { protocol, host, pathname } = new URL(url)
    const scheme = protocol.slice(0, -1)
    const { standard, secure } = this.machine.schemes.get(scheme) ?? {}
    rule(standard && secure, 'relative URLs and the clipboard need a scheme that is standard and secure')
    this.url = url
    if (!browser) return

    const context = await browser.newContext({
      locale,
      viewport: { width: 1366, height: 768 },
      reducedMotion: 'reduce',
    })
    await watchForProblems(context)
    await context.route('**', async (route) => {
      const asked = route.request().url()
      if (!asked.startsWith(`${STAND_IN}/`)) return route.abort()
      const response = await this.machine.protocols.get(scheme)!(
        new Request(asked.replace(STAND_IN, `${protocol}//${host}`)),
      )
      const body = Buffer.from(await response.arrayBuffer())
      await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body })
    })
    await context.exposeFunction('invokeMain', (channel: string, values: unknown[]) => this.invoke(channel, values))
    await context.exposeFunction('unhandledKey', (shortcut: string) => this.runShortcut(shortcut))
    await context.addInitScript(`(${runPreload})((require) => { ${this.preload}\n})`)
    this.page = await context.newPage()
    await this.page.goto(STAND_IN + pathname)
  }

  /** A request from the page's top frame, unless `origin` says otherwise. */
  async invoke(channel: string, values: unknown[], origin: object = {}) {
    const handler = this.machine.channels.get(channel)
    rule(handler, `nothing handles ${channel}`)
    const event = { sender: this, senderFrame: { url: this.url, parent: null }, ...origin }
    try {
      return structuredClone(await handler(event as unknown as Electron.IpcMainInvokeEvent, ...values))
    } catch (error) {
      // eslint-disable-next-line preserve-caught-error -- only its text crosses to the page
      throw new Error(`Error invoking remote method '${channel}': ${error}`)
    }
  }

  private runShortcut(shortcut: string) {
    const item = menuItemsOf(this.machine).find(
      ({ role = '', accelerator = ROLE_KEYS[role] }) =>
        accelerator?.replace(/^Cmd(OrCtrl)?/, 'Ctrl').toUpperCase() === shortcut,
    )
    if (item?.role) this.machine.rolesRun.push(item.role)
    else if (item?.click) Reflect.apply(item.click, null, [])
  }

  getURL() {
    return this.url
  }

  reload() {
    void this.page.reload()
  }

  send(channel: string, ...values: unknown[]) {
    rule(!this.destroyed, 'the window has been destroyed')
    const message = [channel, structuredClone(values)] as const
    // A message to a page that is loading or closing is dropped.
    this.page
      ?.evaluate((both) => Reflect.apply(Reflect.get(window, 'deliverFromMain'), null, both), message)
      .catch(() => {})
  }

  setWindowOpenHandler(handler: WebContentsDouble['openHandler']) {
    this.openHandler = handler
  }

  async getPrintersAsync() {
    return this.machine.printers.map((name) => ({ name, displayName: name, description: '', options: {} }))
  }

  /** As on Windows, whose dialog starts from the printer's own paper and orientation. */
  print(options: Electron.WebContentsPrintOptions = {}, callback?: (success: boolean, reason: string) => void) {
    rule(!(options.pageSize && options.usePrinterDefaultPageSize), 'pageSize excludes usePrinterDefaultPageSize')
    const { marginType, ...lengths } = options.margins ?? {}
    rule(marginType === 'custom' || Object.keys(lengths).length === 0, "margins count only with marginType 'custom'")
    const { printJobs, printFailure, printers, printed } = this.machine
    const { silent, deviceName: printer = printers[0], pageSize, landscape = false, copies = 1 } = options
    printJobs.push(options)
    if (!printers.includes(printer)) return void setImmediate(() => callback?.(false, 'Invalid deviceName provided'))
    printed.push({ printer, copies, paper: silent ? pageSize : 'A4', landscape: !!silent && landscape })
    setImmediate(() => callback?.(printFailure === null, printFailure ?? ''))
  }

  /** With Electron's defaults: Letter, portrait, no backgrounds, margins of 0.4 inches. */
  printToPDF({
    pageSize = 'Letter',
    margins,
    landscape,
    printBackground,
    preferCSSPageSize,
  }: Electron.PrintToPDFOptions) {
    rule(typeof pageSize === 'string', 'the double models only named paper sizes')
    const inches = (side: 'top' | 'bottom' | 'left' | 'right') => `${margins?.[side] ?? 0.4}in`
    const margin = { top: inches('top'), bottom: inches('bottom'), left: inches('left'), right: inches('right') }
    return this.page.pdf({ format: pageSize, margin, landscape, printBackground, preferCSSPageSize })
  }
}
