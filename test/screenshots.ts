// `npm run screenshots [FOLDER]` makes the manual's pictures and its sample PDF afresh, from the samples and a plant's files.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Page } from 'playwright-core'
import { ROOT } from '../build/freshness.js'
import { DAY, HOUR, MINUTE } from '../src-main/domain/calendar/time.ts'
import { startApp, type App } from './e2e/support/app.ts'
import { printToPdf } from './e2e/support/pdf.ts'
import { at } from './support/shops.ts'

const FOLDER = resolve(process.argv[2] ?? join(ROOT, 'docs/images'))
/** A Monday: later in the week, a weekend would swell the differences between the methods. */
const START = at('06:00')
const LOCALES = { en: 'en-GB', es: 'es-ES' } as const
/** Each screen's name in the side bar, and something that is there only once it has been drawn. */
const SCREENS = {
  orders: { en: 'Orders', es: 'Órdenes', drawn: '[role="gridcell"]' },
  changeovers: { en: 'Changeovers', es: 'Cambios', drawn: '[role="gridcell"]' },
  schedule: { en: 'Schedule', es: 'Programa', drawn: 'canvas' },
  compare: { en: 'Compare', es: 'Comparar', drawn: 'canvas' },
  print: { en: 'Print', es: 'Imprimir', drawn: '.paper' },
  progress: { en: 'Progress', es: 'Avance', drawn: '.assumed' },
  history: { en: 'History', es: 'Historial', drawn: 'canvas' },
}

async function stillPicture(page: Page) {
  let [before, picture] = [Buffer.alloc(0), await page.screenshot()]
  for (let tries = 0; tries < 20 && !picture.equals(before); tries++) {
    await page.waitForTimeout(300)
    ;[before, picture] = [picture, await page.screenshot()]
  }
  return picture
}

function save(name: string, bytes: Uint8Array) {
  const path = join(FOLDER, name)
  writeFileSync(path, bytes)
  // A palette makes a picture a third of the size. Without ImageMagick it stays as it is.
  if (name.endsWith('.png')) spawnSync('mogrify', ['+dither', '-colors', '255', '-strip', path])
  console.log(path)
}

/** The morning went as scheduled, and the floor has reported each order that is over on the first machine. */
async function reportMorning(app: App) {
  await app.call('record/assume', { until: START + 6 * HOUR })
  const { shop, plan } = await app.state()
  const over = plan.record.filter(({ machineKey, state }) => machineKey === shop.machines[0].key && state === 'done')
  const reports = over.map(({ orderKey, machineKey, start, end, made }) => ({
    ...{ orderKey, machineKey, start, made },
    ...{ setupStart: null, end: Math.floor(end! / MINUTE) * MINUTE, isFinal: true },
  }))
  await app.call('record/report', { replaces: over.map(({ key }) => key), reports })
}

async function photograph(language: keyof typeof LOCALES) {
  const app = await startApp({ timeZone: 'Europe/Madrid' })
  try {
    await app.call('shop/load-sample', { sample: 'plant', language, start: START })
    const keys = await app.call('run/start', { methods: ['lpt-star', 'ag-mv', 'optimize'] })
    await app.call('schedule/release', { schedule: keys.at(-1)! })

    const page = await app.openPage({ locale: LOCALES[language] })
    const show = async (name: keyof typeof SCREENS) => {
      await page.getByRole('navigation').getByText(SCREENS[name][language], { exact: true }).click()
      await page.getByRole('main').locator(SCREENS[name].drawn).first().waitFor()
      await page.mouse.move(0, 0)
      save(`${name}-${language}.png`, await stillPicture(page))
    }
    for (const name of ['orders', 'changeovers', 'schedule', 'compare', 'print'] as const) await show(name)
    if (language === 'en') {
      await page.getByRole('checkbox', { name: 'Comparison of schedules' }).check()
      await page.getByRole('option', { name: 'Comparison of schedules' }).first().waitFor({ state: 'attached' })
      save('shop-floor-sheets.pdf', await printToPdf(page))
    }

    await page.clock.setFixedTime((START + 6 * HOUR) * 1000)
    await reportMorning(app)
    await show('progress')
    for (const days of [1, 2]) await app.call('plan/next-day', { name: '', start: START + days * DAY, assume: true })
    await show('history')
  } finally {
    await app.close()
  }
}

/** The moulding plant's files, chosen together in an empty shop. */
async function photographImport(language: keyof typeof LOCALES) {
  const app = await startApp({ timeZone: 'Europe/Madrid' })
  try {
    await app.call('shop/load-sample', { sample: 'empty', language, start: START })
    const page = await app.openPage({ locale: LOCALES[language] })
    const folder = join(ROOT, 'test/fixtures/plants/moulding')
    const files = readdirSync(folder).filter((name) => !name.includes('tuesday'))
    await page
      .getByRole('button', { name: /^Import/ })
      .first()
      .click()
    await page.locator('input[type=file]').setInputFiles(files.map((name) => join(folder, name)))
    await page.locator('[role=dialog] tbody tr').first().waitFor()
    await page.mouse.move(0, 0)
    save(`import-${language}.png`, await stillPicture(page))
  } finally {
    await app.close()
  }
}

/** The moulding sample with its dates brought forward, so that there is something to ask. */
async function photographQuestions(language: keyof typeof LOCALES) {
  const app = await startApp({ timeZone: 'Europe/Madrid' })
  try {
    await app.call('shop/load-sample', { sample: 'moulding', language, start: START })
    const { orders } = (await app.state()).plan
    const sooner = (due: number | null) => due && Math.max(START + 18 * HOUR, due - DAY)
    await app.call('orders/edit', { put: orders.map((order) => ({ ...order, due: sooner(order.due) })) })
    await app.call('schedule/release', { schedule: (await app.call('run/start', { methods: ['optimize'] }))[0] })

    const page = await app.openPage({ locale: LOCALES[language] })
    await page.clock.setFixedTime((START + 2 * HOUR) * 1000)
    const shoot = async (name: string) => {
      await page.mouse.move(0, 0)
      save(`${name}-${language}.png`, await stillPicture(page))
    }
    const openTab = (position: number) => page.getByRole('tab').nth(position).click()
    const ask = () => page.getByRole('tabpanel').locator('[type=submit]').click()
    await page
      .getByRole('navigation')
      .getByText(/^(Questions|Preguntas)$/)
      .click()
    await page.getByRole('tabpanel').getByRole('table').waitFor()
    await shoot('late')
    await openTab(4)
    await shoot('room')

    await openTab(1)
    await page.getByLabel(/^Product/).fill(orders[0].product)
    await page.getByLabel(/^(Quantity|Cantidad)/).fill(String(orders[0].quantity))
    await ask()
    await page.locator('.offer').first().waitFor()
    await shoot('delivery')

    await openTab(3)
    await ask()
    await page.locator('.ranking').waitFor({ timeout: 60_000 })
    await shoot('help')
    await page.locator('.ranking').getByRole('button').first().click()
    await page.getByRole('main').locator('canvas').first().waitFor()
    await shoot('what-if')
  } finally {
    await app.close()
  }
}

mkdirSync(FOLDER, { recursive: true })
for (const language of ['en', 'es'] as const) {
  await photographImport(language)
  await photograph(language)
  await photographQuestions(language)
}
