import type { Page } from 'playwright-core'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { startApp } from '../../e2e/support/app.ts'
import { cellAt, openGridScreen, saved } from '../../e2e/support/grids.ts'
import type { Section } from '../section.ts'

const ORDERS = 5000
const FAMILIES = 300
const SAMPLES = 20

/** The processor time of the window's thread, which other work on the computer does not distort as it does the clock. */
async function processorClock(page: Page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  return async () => {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000
  }
}

async function measure(page: Page, screen: string, sideways: number) {
  const clock = await processorClock(page)
  const rows: string[][] = []
  const report = async (what: string, count: number, act: (sample: number) => Promise<unknown>) => {
    const times = []
    for (let sample = 0; sample < count; sample++) {
      const before = await clock()
      await act(sample)
      times.push((await clock()) - before)
    }
    times.sort((one, other) => one - other)
    rows.push([screen, what, times[count >> 1].toFixed(0), times[count - 1].toFixed(0)])
  }

  await report('open', 1, () => openGridScreen(page, screen))
  await cellAt(page, 1, 2).click()
  await report('nothing: the cost of measuring', SAMPLES, () => page.keyboard.press('Shift'))
  await report('arrow key', SAMPLES, () => page.keyboard.press('ArrowDown'))
  await report('edit a cell, until it is stored', SAMPLES, async (sample) => {
    await page.keyboard.insertText(String(200 + sample))
    await page.keyboard.press('Enter')
    await saved(page)
  })
  await page.mouse.move(600, 400)
  await report('scroll three rows', SAMPLES, () => page.mouse.wheel(0, 81))
  if (sideways > 0) await report('scroll sideways', SAMPLES, () => page.mouse.wheel(sideways, 0))
  // A wheel that scrolled nothing would cost nothing.
  await cellAt(page, 4.5 * SAMPLES, sideways > 0 ? SAMPLES : 0).waitFor()
  return rows
}

/** What the grids cost at full size, in real Chromium. */
export const grids: Section = async () => {
  const app = await startApp()
  try {
    const families = Array.from({ length: FAMILIES }, (_, index) => `Family ${index + 1}`)
    const orders = Array.from({ length: ORDERS }, (_, index) =>
      newOrder({
        id: `OF-${index + 1}`,
        family: families[index % FAMILIES],
        duration: 600 + (index % 97) * 60,
        quantity: index,
        due: 1_798_000_000 + index * 600,
        customer: `Customer ${index % 40}`,
      }),
    )
    const cells = families.flatMap((from, row) =>
      families.map((to, column) => ({ from, to, value: ((row * 7 + column * 13) % 90) * 60 })),
    )
    await app.call('shop/load-sample', { sample: 'empty' })
    await app.call('machines/edit', { put: numberedMachines(50) })
    await app.call('orders/edit', { put: orders })
    await app.call('changeovers/edit', { table: 'families', cells })
    const page = await app.openPage()
    await openGridScreen(page, 'Products')
    const rows = [
      ['Screen', 'Action', 'Median, ms', 'Worst, ms'],
      ...(await measure(page, 'Orders', 0)),
      ...(await measure(page, 'Changeovers', 60)),
    ]
    return {
      targets: [],
      tables: [{ title: `Grids: processor time with ${ORDERS} orders and ${FAMILIES} families`, rows }],
    }
  } finally {
    await app.close()
  }
}
