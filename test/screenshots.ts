// `npm run screenshots [FOLDER]` makes the manual's pictures and its sample PDF afresh, from the sample plant.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Page } from 'playwright-core'
import { ROOT } from '../build/freshness.js'
import { startApp } from './e2e/support/app.ts'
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

async function photograph(language: keyof typeof LOCALES) {
  const app = await startApp({ timeZone: 'Europe/Madrid' })
  try {
    await app.call('shop/load-sample', { sample: 'plant', language, start: START })
    const keys = await app.call('run/start', { methods: ['lpt-star', 'ag-mv', 'optimize'] })
    await app.call('schedule/release', { schedule: keys.at(-1)! })

    const page = await app.openPage({ locale: LOCALES[language] })
    for (const [name, screen] of Object.entries(SCREENS)) {
      await page.getByRole('navigation').getByText(screen[language], { exact: true }).click()
      await page.getByRole('main').locator(screen.drawn).first().waitFor()
      await page.mouse.move(0, 0)
      save(`${name}-${language}.png`, await stillPicture(page))
    }
    if (language === 'en') {
      await page.getByRole('checkbox', { name: 'Comparison of schedules' }).check()
      await page.getByRole('option', { name: 'Comparison of schedules' }).waitFor({ state: 'attached' })
      save('shop-floor-sheets.pdf', await printToPdf(page))
    }
  } finally {
    await app.close()
  }
}

mkdirSync(FOLDER, { recursive: true })
await photograph('en')
await photograph('es')
