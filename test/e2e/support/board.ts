import type { Locator, Page } from 'playwright-core'
import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import { PAPER_DEFAULTS, type Method } from '../../../src-main/domain/schedule/methods.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { startApp, type App, type PageOptions } from './app.ts'

/** A text that a chart has drawn, in the window's pixels, and the colours just beside its two ends. */
export interface DrawnText {
  text: string
  x: number
  y: number
  between: [string, string]
}

const QUICK_RUN = { seed: 1, timeLimit: 1, paper: { ...PAPER_DEFAULTS, replicas: 1, population: 12, generations: 6 } }

// The tests of a file share an application and its browser, which take longer to start than most tests to run.
let sharedApp: Promise<App> | undefined
let lastPage: Page | undefined

/** The application with that shop scheduled by each method, open on the Schedule screen. */
export async function openBoard(draft: Draft, methods: Method[] = ['lpt'], options: PageOptions = {}) {
  const app = await (sharedApp ??= startApp())
  await lastPage?.context().close()
  await app.call('shop/load-sample', { sample: 'empty' })
  await app.call('settings/update', { methods: ['optimize'], run: QUICK_RUN })
  for (const name of ['resource-lanes', 'colour-by', 'fold-closed-hours'])
    await app.call('settings/remember', { name, value: null })
  await enterDraft(app.call.bind(app), draft)
  if (methods.length > 0) await app.call('run/start', { methods })
  const page = (lastPage = await app.openPage(options))
  await page.evaluate(noteDrawnTexts)
  await openScreen(page, /^(Schedule|Programa)$/)
  return { app, page, chart: page.getByRole('application') }
}

export async function openScreen(page: Page, name: string | RegExp) {
  await page.getByRole('navigation').getByRole('button', { name }).click()
  await page.getByRole('heading', { level: 1, name }).waitFor()
}

/** Runs in the page. A canvas keeps no text, so each notes what was written on it since it was last cleared. */
function noteDrawnTexts() {
  const pen = CanvasRenderingContext2D.prototype
  const { fillText, clearRect } = pen
  pen.clearRect = function (...box) {
    this.canvas.written = []
    clearRect.apply(this, box)
  }
  pen.fillText = function (text, x, y) {
    const ends = [x - 1.5, x + this.measureText(text).width + 0.5].map((end) =>
      this.getTransform().transformPoint({ x: end, y }),
    )
    ;(this.canvas.written ??= []).push({ text, ends })
    fillText.call(this, text, x, y)
  }
}

export function drawnTexts(chart: Locator): Promise<DrawnText[]> {
  return chart.locator('canvas').evaluate((canvas) => {
    const { left, top } = canvas.getBoundingClientRect()
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true })
    copy.drawImage(canvas, 0, 0)
    const colourAt = ({ x, y }) => copy.getImageData(Math.floor(x), Math.floor(y), 1, 1).data.join()
    return (canvas.written ?? []).map(({ text, ends }) => ({
      text,
      x: left + (ends[0].x + ends[1].x) / 2,
      y: top + (ends[0].y + ends[1].y) / 2,
      between: ends.map(colourAt),
    }))
  })
}

/** Waits for a bar's label, which is where a user would take hold of the bar. */
export async function labelOf(chart: Locator, text: string) {
  const isDrawn = ([element, wanted]) => element.querySelector('canvas')?.written?.some((one) => one.text === wanted)
  await chart.page().waitForFunction(isDrawn, [await chart.elementHandle(), text], { timeout: 15_000 })
  return (await drawnTexts(chart)).find((drawn) => drawn.text === text)!
}

export async function clickBar(chart: Locator, id: string) {
  const { x, y } = await labelOf(chart, id)
  await chart.page().mouse.click(x, y)
}

/** Takes a bar to the start or the end of a machine's lane, and keeps hold of it. */
export async function dragBar(chart: Locator, id: string, machine: string, side: 'start' | 'end') {
  const { mouse } = chart.page()
  const { x, y } = await labelOf(chart, id)
  const lane = (await chart.getByText(machine, { exact: true }).boundingBox())!
  const plot = (await chart.locator('canvas').boundingBox())!
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(plot.x + (side === 'start' ? 25 : plot.width - 25), lane.y + lane.height / 2, { steps: 4 })
}

export const textOf = async (locator: Locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim()
export const details = (page: Page) => textOf(page.getByRole('region', { name: 'Details of the order' }))
export const figures = (page: Page) => textOf(page.getByRole('region', { name: 'Figures' }))
export const picker = (page: Page) => page.getByTitle('Schedules of this plan')
export const moveEffect = (page: Page) => textOf(page.locator('main').getByRole('alert'))

export async function latestSequences(app: App) {
  const { schedules } = await app.state()
  return (await app.call('schedule/read', { schedule: schedules.at(-1)!.key })).schedule.sequences
}
