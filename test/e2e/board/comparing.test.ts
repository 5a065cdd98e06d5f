import { expect, onTestFinished, test } from 'vitest'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { openBoard, openScreen, textOf } from '../support/board.ts'
import { twoColours } from './shops.ts'

/** AG+MV goes on until it is cancelled. */
const ENDLESS = { seed: 1, timeLimit: 1, paper: { ...PAPER_DEFAULTS, replicas: 100, generations: 100_000 } }

async function startComparing() {
  const { app, page } = await openBoard(twoColours(), [])
  await app.call('settings/update', { run: ENDLESS })
  onTestFinished(() => app.call('run/cancel'))
  await page.getByRole('banner').getByRole('button', { name: 'Compare methods' }).click()
  const pending = page.getByRole('region', { name: 'Comparing methods' })
  await pending.getByRole('progressbar', { name: 'Progress of AG+MV' }).waitFor()
  return { app, page, pending }
}

test('each result is on Compare as it arrives, and none is the best until the run is over', async () => {
  const { app, page, pending } = await startComparing()
  await page.getByRole('group', { name: 'Gantt chart of LPT*' }).waitFor()
  expect(await textOf(pending.getByRole('list'))).toMatch(/^LPT\* Done AG\+MV Running.* Optimize Waiting$/)
  await pending.getByRole('button', { name: 'Cancel' }).click()
  await page.getByRole('group', { name: 'Gantt chart of AG+MV' }).waitFor()
  await pending.waitFor({ state: 'detached' })
  expect((await app.state()).schedules.map(({ method }) => method)).toEqual(['lpt-star', 'ag-mv'])

  // Two results that differ are in while the third is still running.
  await app.call('settings/update', { methods: ['lpt', 'optimize', 'ag-mv'] })
  await page.getByRole('button', { name: 'Run 3 methods' }).click()
  await pending.getByRole('progressbar', { name: 'Progress of AG+MV' }).waitFor()
  await page.getByRole('group', { name: 'Gantt chart of Optimize' }).waitFor()
  const verdict = page.getByText(/finishes 35 min earlier than LPT/)
  const marks = page.getByRole('img', { name: 'Best', exact: true }).or(page.getByText('Best', { exact: true }))
  expect(await page.getByRole('group', { name: /^Gantt chart of/ }).count()).toBe(2)
  expect([await verdict.count(), await marks.count()]).toEqual([0, 0])
  await pending.getByRole('button', { name: 'Cancel' }).click()
  await verdict.waitFor()
  expect(await marks.count()).toBeGreaterThan(0)
})

test('a planner who has gone to another screen stays there', async () => {
  const { app, page } = await startComparing()
  await openScreen(page, 'Schedule')
  await app.call('run/cancel')
  await expect.poll(() => textOf(page.getByTitle('Schedules of this plan'))).toContain('AG+MV')
  await page.getByRole('button', { name: 'Compare methods' }).waitFor()
  expect(await textOf(page.getByRole('heading', { level: 1 }))).toBe('Schedule')
  await openScreen(page, 'Compare')
  await expect.poll(() => page.getByRole('group', { name: /^Gantt chart of/ }).count()).toBe(2)
})
