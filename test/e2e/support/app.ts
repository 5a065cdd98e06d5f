import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Browser, BrowserContextOptions } from 'playwright-core'
import { ensureBuilt } from '../../../build/freshness.js'
import type { InputOf, RequestName } from '../../../src-main/planner/api.ts'
import { launchChromium } from './chromium.ts'
import { startHostProcess, type HostProcess } from './host-process.ts'
import { valueOf } from './page-bridge.ts'
import { assertNoPageProblems, takePageProblems, watchForProblems } from './page-problems.ts'

export interface AppOptions {
  /** By default a new file in the application's temporary folder. */
  dataFile?: string
  /** The computer's zone, which a new shop takes and pages show. */
  timeZone?: string
}

export interface PageOptions extends BrowserContextOptions {
  timeZone?: string
}

const openApps = new Set<App>()

/** The built application on a data file of its own, behind the browser host. It needs no test runner. */
export class App {
  /** Removed on closing; a place for a test's own files too. */
  readonly folder = mkdtempSync(join(tmpdir(), 'changeover-'))
  readonly dataFile: string
  host!: HostProcess
  private readonly timeZone: string
  private browser: Promise<Browser> | null = null

  constructor({ dataFile, timeZone = 'UTC' }: AppOptions) {
    this.dataFile = dataFile ?? join(this.folder, 'changeover.db')
    this.timeZone = timeZone
  }

  async start() {
    this.host = await startHostProcess(this.dataFile, { TZ: this.timeZone })
    return this
  }

  /** Calls the planner as the renderer would; open pages follow. A fault is thrown as a FaultError. */
  async call<Name extends RequestName>(name: Name, input?: InputOf<Name>) {
    return valueOf<Name>(await this.host.client.call(name, input))
  }

  async state() {
    return (await this.call('workspace/read')).state
  }

  async openPage({ timeZone = this.timeZone, ...options }: PageOptions = {}) {
    const browser = await (this.browser ??= launchChromium())
    const context = await browser.newContext({
      locale: 'en-GB',
      timezoneId: timeZone,
      colorScheme: 'light',
      reducedMotion: 'reduce',
      viewport: { width: 1366, height: 768 },
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    })
    await watchForProblems(context)
    const page = await context.newPage()
    await page.goto(this.host.address)
    return page
  }

  /** Stops the application, starts it on the same data, and takes the open pages to its new address. */
  async restart(signal?: NodeJS.Signals) {
    assertNoPageProblems()
    await this.host.stop(signal)
    const pages = (await this.browser)?.contexts().flatMap((context) => context.pages()) ?? []
    for (const page of pages) await page.goto('about:blank')
    // A page that was still fetching a screen's code has complained of the stop.
    takePageProblems()
    await this.start()
    for (const page of pages) await page.goto(this.host.address)
  }

  /** Throws if a page had problems that no test has reported yet. */
  async close() {
    openApps.delete(this)
    await (await this.browser)?.close()
    await this.host?.stop()
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 })
    assertNoPageProblems()
  }
}

/** Builds the application if its sources have changed, and starts it. */
export function startApp(options: AppOptions = {}) {
  // Under Vitest the global set-up has built it, and other test files are using that build.
  if (!process.env.VITEST) ensureBuilt()
  const app = new App(options)
  openApps.add(app)
  return app.start()
}

export async function closeApps() {
  await Promise.all([...openApps].map((app) => app.close()))
}
