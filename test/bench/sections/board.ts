import type { Page } from 'playwright-core'
import { DAY } from '../../../src-main/domain/calendar/time.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { startApp } from '../../e2e/support/app.ts'
import { openScreen } from '../../e2e/support/board.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../../support/shops.ts'
import type { Section } from '../section.ts'

const [ORDERS, MACHINES, FAMILIES] = [2000, 14, 30]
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

/** The built application in Chromium at 1366 × 768, drawing in software. */
export const board: Section = async () => {
  const app = await startApp()
  try {
    await app.call('settings/update', { welcomed: true })
    await enterDraft(app.call.bind(app), fullBoard())
    await app.call('run/start', { methods: ['lpt-star'] })
    const page = await app.openPage()
    await openScreen(page, 'Schedule')
    const probe = await page.context().newCDPSession(page)
    await probe.send('Performance.enable', { timeDomain: 'threadTicks' })
    const busySeconds = async () =>
      (await probe.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value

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
    const ms = (value: number) => `${value.toFixed(1)} ms`
    const what = `work per frame while panning ${ORDERS} orders, at the heaviest zoom`
    return {
      targets: [{ what, target: `≤ ${ms(SMOOTH_MS)}`, measured: ms(heaviest), met: heaviest <= SMOOTH_MS }],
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
  } finally {
    await app.close()
  }
}
