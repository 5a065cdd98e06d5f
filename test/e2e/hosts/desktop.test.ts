import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { plannersDay } from '../../desktop/day.ts'
import { launchDouble, openDouble } from '../../desktop/double/launch.ts'
import { cancellable } from '../../desktop/double/strict.ts'
import { launchChromium } from '../support/chromium.ts'
import { typeOrders } from '../support/grids.ts'
import { bridgeOf, callFrom } from '../support/page-bridge.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

test("a planner's day on the built main and preload bundles", async () => {
  const folder = temporaryFolder()
  await plannersDay(() => openDouble({ browser, folder }, join(folder, 'shop.db')), folder)
}, 180_000)

describe('starting', () => {
  test('a second copy leaves at once and does not touch the data', async () => {
    const folder = temporaryFolder()
    const { machine, windows } = await launchDouble({ browser, folder, alreadyRunning: true }, join(folder, 'shop.db'))
    expect(await machine.exit.promise).toBe(0)
    expect(windows).toEqual([])
    expect(existsSync(join(folder, 'shop.db'))).toBe(false)
  })

  test("data that cannot be opened gets a native dialog in the system's language", async () => {
    const folder = temporaryFolder()
    writeFileSync(join(folder, 'not-a-folder'), '')
    const { machine } = await launchDouble(
      { browser, folder, locale: 'es-419' },
      join(folder, 'not-a-folder', 'shop.db'),
    )
    expect(await machine.exit.promise).toBe(2)
    expect(machine.errorBoxes).toEqual([
      { title: 'Changeover no puede iniciarse', content: expect.stringContaining('not-a-folder') },
    ])
  })
})

describe('an open window', () => {
  const folder = temporaryFolder()
  const dataFile = join(folder, 'shop.db')
  let desktop
  let bridge

  beforeAll(async () => {
    desktop = await openDouble({ browser, folder }, dataFile)
    bridge = await bridgeOf(desktop.page)
  })

  afterAll(async () => {
    await desktop.quit()
  })

  function save(name, ...answers) {
    desktop.machine.saveAnswers.push(...answers)
    return bridge.evaluate(({ saveFile }, name) => saveFile({ name, bytes: new Uint8Array([0, 255, 10]) }), name)
  }

  const print = (job) => bridge.evaluate(({ print }, job) => print({ fileName: 'Monday', ...job }), job)

  test('is isolated and sandboxed, and fetches no dictionary', () => {
    const { options, webContents } = desktop.window
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
    expect(webContents.session.dictionaries).toEqual([])
  })

  test('may reload, but neither navigate nor open another', () => {
    const { webContents } = desktop.window
    const isDenied = (url, isMainFrame) => {
      const event = cancellable({ url, isMainFrame })
      webContents.emit('will-frame-navigate', event)
      return event.defaultPrevented
    }
    expect(isDenied(webContents.getURL(), true)).toBe(false)
    expect(isDenied(webContents.getURL(), false)).toBe(true)
    expect(isDenied('file:///orders.xlsx', true)).toBe(true)
    expect(webContents.openHandler({ url: webContents.getURL() })).toEqual({ action: 'deny' })
  })

  test('gets the clipboard and no other permission', async () => {
    const { webContents } = desktop.window
    const answers = async (name) => [
      webContents.session.check(webContents, name),
      await new Promise((answer) => webContents.session.request(webContents, name, answer)),
    ]
    expect(await answers('clipboard-read')).toEqual([true, true])
    expect(await answers('media')).toEqual([false, false])
  })

  test.each([
    ['a frame that has gone', { senderFrame: null }],
    ['an inner frame', { senderFrame: { url: 'app://changeover/', parent: {} } }],
    ['a host that only begins alike', { senderFrame: { url: 'app://changeover.test/', parent: null } }],
    ['another window', { sender: {} }],
  ])('answers no request from %s', async (_, origin) => {
    expect(desktop.machine.channels.size).toBe(9)
    for (const channel of desktop.machine.channels.keys())
      await expect(desktop.window.webContents.invoke(channel, ['workspace/read'], origin)).rejects.toThrow(
        'its own page',
      )
  })

  test("serves the renderer's folder under a strict policy, and nothing else", async () => {
    const get = (url) => desktop.machine.protocols.get('app')(new Request(url))
    expect((await get('app://changeover/')).headers.get('content-security-policy')).toContain("script-src 'self';")
    for (const path of [
      'changeover/..%2fmain/cli.js',
      'changeover/..%5cmain%5ccli.js',
      'changeover/../main/cli.js',
      'other/',
    ])
      expect((await get(`app://${path}`)).status).toBe(404)
  })

  test('a proxy throws at the bridge', async () => {
    const sent = bridge.evaluate(({ call }) => call('settings/update', { methods: new Proxy(['lpt'], {}) }))
    await expect(sent).rejects.toThrow('could not be cloned')
  })

  test('saves where the user chose, and offers that folder next', async () => {
    const path = join(temporaryFolder(), 'plan.xlsx')
    expect(await save('plan.xlsx', path)).toEqual({ ok: true, value: 'done' })
    expect([...readFileSync(path)]).toEqual([0, 255, 10])
    expect(await save('plan.xlsx', null)).toEqual({ ok: true, value: 'cancelled' })
    expect(desktop.machine.saveDialogs.at(-1).defaultPath).toBe(path)
    expect(readdirSync(dirname(path))).toEqual(['plan.xlsx'])
  })

  test('the name that the page offers cannot choose the folder', async () => {
    await save('plain.csv', null)
    await save('../up/21\\12: plan.csv', null)
    const [plain, odd] = desktop.machine.saveDialogs.slice(-2).map(({ defaultPath }) => defaultPath)
    expect([dirname(odd), basename(odd)]).toEqual([dirname(plain), '-up-21-12- plan.csv'])
  })

  test('adds a missing extension, and asks again rather than replace that file unasked', async () => {
    const stem = join(temporaryFolder(), 'plan')
    await save('plan.csv', stem)
    expect(readFileSync(`${stem}.csv`)).toHaveLength(3)
    writeFileSync(`${stem}.csv`, 'kept')
    expect(await save('plan.csv', stem, null)).toEqual({ ok: true, value: 'cancelled' })
    expect(readFileSync(`${stem}.csv`, 'utf8')).toBe('kept')
  })

  test('a target that cannot be replaced is named, and nothing is left beside it', async () => {
    const path = join(temporaryFolder(), 'plan.csv')
    mkdirSync(path)
    const { fault } = await save('plan.csv', path)
    expect(fault).toEqual({ code: 'target-not-a-file', params: { file: path } })
    expect(readdirSync(dirname(path))).toEqual(['plan.csv'])
  })

  test('the open database is never a target', async () => {
    expect(await save('copy.db', dataFile)).toMatchObject({ ok: false, fault: { code: 'target-is-data-file' } })
  })

  test('B4: paper is landscape with the bars filled, whatever the printer prefers', async () => {
    expect(await print({ target: 'printer', paper: 'A3' })).toEqual({ ok: true, value: 'done' })
    expect(desktop.machine.printJobs.at(-1)).toEqual({
      pageSize: 'A3',
      landscape: true,
      printBackground: true,
      margins: { marginType: 'none' },
    })
  })

  test.each([
    ['Print job canceled', { ok: true, value: 'cancelled' }],
    ['cancelled', { ok: true, value: 'cancelled' }],
    ['Invalid printer settings', { ok: false, fault: { code: 'print-failed' } }],
  ])('a print that ends with "%s"', async (reason, outcome) => {
    desktop.machine.printFailure = reason
    expect(await print({ target: 'printer', paper: 'A4' })).toMatchObject(outcome)
  })

  test('a malformed print job is refused', async () => {
    expect(await print({ target: 'pdf', paper: 'A0' })).toMatchObject({ ok: false, fault: { code: 'bad-request' } })
  })

  test('no two menu items share a shortcut, and text fields have a right-click menu', () => {
    const shortcuts = desktop.menuItems().flatMap(({ accelerator }) => accelerator ?? [])
    expect(shortcuts).toContain('CmdOrCtrl+P')
    expect(new Set(shortcuts).size).toBe(shortcuts.length)
    desktop.window.webContents.emit('context-menu', {}, { isEditable: true })
    expect(desktop.machine.popup.map(({ role }) => role)).toContain('paste')
  })

  test("the menu's shortcuts work from inside a grid", async () => {
    const { page } = desktop
    const state = async () => (await callFrom(page, 'workspace/read')).state
    await callFrom(page, 'shop/load-sample', { sample: 'paper' })
    await callFrom(page, 'settings/update', { methods: ['lpt'] })
    await typeOrders(page, [['Rush']])
    const orders = (await state()).plan.orders.length
    await page.keyboard.press('Control+z')
    await expect.poll(async () => (await state()).plan.orders.length).toBe(orders - 1)
    await page.keyboard.press('Control+Enter')
    await expect.poll(async () => (await state()).schedules.map(({ method }) => method)).toEqual(['lpt'])
  })

  test('a workbook exported from the menu is read back through the bridge', async () => {
    const path = join(temporaryFolder(), 'shop.xlsx')
    await desktop.answerSaveDialog(path)
    await desktop.chooseMenu('export-shop')
    await expect.poll(() => existsSync(path)).toBe(true)
    await desktop.chooseMenu('import')
    const dialog = desktop.page.getByRole('dialog')
    await dialog.locator('input[type=file]').setInputFiles(path)
    await expect.poll(() => dialog.locator('button[type=submit]').isEnabled()).toBe(true)
    await desktop.page.keyboard.press('Escape')
  })

  test('comes forward when a second copy is started', () => {
    desktop.window.minimized = true
    desktop.app.emit('second-instance')
    expect([desktop.window.minimized, desktop.window.focused]).toEqual([false, true])
  })

  test('is loaded again after its process dies, with nothing lost', async () => {
    await callFrom(desktop.page, 'settings/update', { theme: 'dark' })
    const loaded = desktop.page.waitForEvent('load')
    desktop.window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
    await loaded
    expect((await callFrom(desktop.page, 'workspace/read')).state.settings.theme).toBe('dark')
    expect(readFileSync(`${dataFile}.log`, 'utf8')).toContain("The window's process ended: oom")
  })
})
