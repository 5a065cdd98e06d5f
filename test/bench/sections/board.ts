import type { Page } from 'playwright-core'
import { DAY } from '../../../src-main/domain/calendar/time.ts'
import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { startApp } from '../../e2e/support/app.ts'
import { openScreen } from '../../e2e/support/board.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { busyPresses } from '../../support/floor-shops.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../../support/shops.ts'
import type { Findings, Section } from '../section.ts'

const [ORDERS, MACHINES, FAMILIES] = [2000, 14, 30]
const [MOULDED_ORDERS, PRESSES] = [300, 12]
const FRAMES = 80
const SMOOTH_MS = 1000 / 60

/** Presses of Zoom in: from 19 days in view, through the widths at which bars gain their detail, to about one day. */
const ZOOMS = [1, 3, 4, 5, 7]

/** Two shifts on weekdays, with due dates that about half the orders miss. All its lanes fit on the screen. */
export function fullBoard() {
  const random = new Random(3)
  const orders = Array.from({ length: ORDERS }, (_, index) =>
    order(`WO-${10_001 + index}`, `Family ${random.below(FAMILIES) + 1}`, 20 + random.below(220), {
      due: at('22:00') + random.below(30) * DAY,
    }),
  )
  return draftOf(orders, {
    machines: numberedMachines(MACHINES),
    shifts: [shift(WEEKDAYS, 6, 22)],
    changeovers: [table({}, { fallback: 1200 })],
  })
}

/** Pans to and fro by one turn of the wheel a frame, and gives the milliseconds between frames. */
function pan(page: Page): Promise<number[]> {
  return page.locator('canvas').evaluate(async (canvas, frames) => {
    const times = [await new Promise(requestAnimationFrame)]
    for (let frame = 0; frame < frames; frame++) {
      const deltaX = Math.floor(frame / 20) % 2 ? -12 : 12
      canvas.dispatchEvent(new WheelEvent('wheel', { deltaX, bubbles: true, cancelable: true }))
      times.push(await new Promise(requestAnimationFrame))
    }
    return times
      .slice(1)
      .map((time, index) => time - times[index])
      .sort((a, b) => a - b)
  }, FRAMES)
}

const ms = (value: number) => `${value.toFixed(1)} ms`
const withinFrame = (what: string, work: number) => ({
  what,
  target: `≤ ${ms(SMOOTH_MS)}`,
  measured: ms(work),
  met: work <= SMOOTH_MS,
})

/** Opens the board on that shop. `busySeconds` is the CPU time that the page's main thread has used so far. */
async function onBoard(draft: Draft, measure: (page: Page, busySeconds: () => Promise<number>) => Promise<Findings>) {
  const app = await startApp()
  try {
    await app.call('settings/update', { welcomed: true })
    await enterDraft(app.call.bind(app), draft)
    await app.call('run/start', { methods: ['lpt-star'] })
    const page = await app.openPage()
    await openScreen(page, 'Schedule')
    const probe = await page.context().newCDPSession(page)
    await probe.send('Performance.enable', { timeDomain: 'threadTicks' })
    return await measure(
      page,
      async () =>
        (await probe.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value,
    )
  } finally {
    await app.close()
  }
}

const panning = () =>
  onBoard(fullBoard(), async (page, busySeconds) => {
    const results = []
    for (const presses of ZOOMS) {
      await page.getByRole('application').press('0')
      await page.getByRole('button', { name: 'Zoom in' }).click({ clickCount: presses })
      await pan(page)
      const before = await busySeconds()
      const intervals = await pan(page)
      const work = ((await busySeconds()) - before) * (1000 / FRAMES)
      results.push({ presses, work, median: intervals[FRAMES / 2], slow: intervals[FRAMES * 0.95] })
    }

    const heaviest = Math.max(...results.map(({ work }) => work))
    return {
      targets: [withinFrame(`work per frame while panning ${ORDERS} orders, at the heaviest zoom`, heaviest)],
      tables: [
        {
          title: `Panning a board of ${ORDERS} orders on ${MACHINES} machines, without a GPU`,
          rows: [
            ['Zoom steps', 'Main thread’s CPU per frame', 'Median frame', '95th percentile'],
            ...results.map(({ presses, work, median, slow }) => [presses, ms(work), ms(median), ms(slow)]),
          ],
        },
      ],
    }
  })

/** Takes the held bar to another machine in every frame, so that each needs a new preview of the whole shop. */
async function drag(page: Page): Promise<number[]> {
  const chart = page.getByRole('application')
  const { intervals, places } = await chart.locator('canvas').evaluate(async (canvas, frames) => {
    const { left, top, width, height } = canvas.getBoundingClientRect()
    const times = [await new Promise(requestAnimationFrame)]
    const places = []
    for (let frame = 0; frame < frames; frame++) {
      const clientX = left + width * (0.05 + ((frame * 7) % 20) / 25)
      const clientY = top + 25 + ((height - 50) * (frame % 4)) / 3
      canvas.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY, bubbles: true }))
      times.push(await new Promise(requestAnimationFrame))
      places.push(document.querySelector('main [role=alert]:has(table) h2')?.textContent)
    }
    return { intervals: times.slice(1).map((time, index) => time - times[index]), places }
  }, FRAMES)
  const previews = places.filter((place, frame) => place && place !== places[frame - 1]).length
  if (previews < 0.9 * FRAMES) throw new Error(`Only ${previews} of ${FRAMES} frames had a new preview.`)
  return intervals.sort((a, b) => a - b)
}

const dragging = () =>
  onBoard(busyPresses(MOULDED_ORDERS, PRESSES), async (page, busySeconds) => {
    const chart = page.getByRole('application')
    const results = []
    for (const lanes of ['Machines', 'Setters and tools too']) {
      if (results.length > 0) for (const name of ['Setters', 'Tools']) await page.getByRole('button', { name }).click()
      await chart.press('ArrowRight')
      const bar = (await chart.locator('.selection').boundingBox())!
      await page.mouse.move(bar.x + bar.width / 2, bar.y + bar.height / 2)
      await page.mouse.down()
      await drag(page)
      const before = await busySeconds()
      const intervals = await drag(page)
      const work = ((await busySeconds()) - before) * (1000 / FRAMES)
      results.push({ lanes, work, median: intervals[FRAMES / 2], slow: intervals[FRAMES * 0.95] })
      await page.keyboard.press('Escape')
      await page.mouse.up()
    }

    const heaviest = Math.max(...results.map(({ work }) => work))
    const shop = `${MOULDED_ORDERS} orders with moulds, setters and shifts`
    return {
      targets: [withinFrame(`work per preview while dragging among ${shop}`, heaviest)],
      tables: [
        {
          title: `Dragging a bar to a new place in every frame: ${shop} on ${PRESSES} machines, without a GPU`,
          rows: [
            ['Lanes shown', 'Main thread’s CPU per frame', 'Median frame', '95th percentile'],
            ...results.map(({ lanes, work, median, slow }) => [lanes, ms(work), ms(median), ms(slow)]),
          ],
        },
      ],
    }
  })

/** The built application in Chromium at 1366 × 768, drawing in software. */
export const board: Section = async () => {
  const findings = [await panning(), await dragging()]
  return { targets: findings.flatMap(({ targets }) => targets), tables: findings.flatMap(({ tables }) => tables) }
}
