import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PAPER_DEFAULTS } from '../../src-main/domain/schedule/methods.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'

test('the study runs, is kept over a restart, exports to CSV and can be cancelled', { timeout: 180_000 }, async () => {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'empty' })
  const paper = { ...PAPER_DEFAULTS, replicas: 2, samples: 200, population: 10, generations: 10 }
  await app.call('settings/update', { run: { seed: 1, timeLimit: 1, paper } })
  const page = await app.openPage()
  const open = () => page.getByRole('button', { name: 'Study', exact: true }).click()
  const box = (name: string) => page.getByRole('spinbutton', { name, exact: true })
  const run = page.getByRole('button', { name: 'Run the study' })
  const instances = page.getByRole('region', { name: 'Each instance' }).locator('tbody tr')

  await open()
  await box('Set-up time, most').fill('0')
  expect(await page.getByRole('alert').innerText()).toBe('Set-up time, most: type a whole number from 1 to 100,000.')
  expect(await run.isDisabled()).toBe(true)
  for (const [name, value] of Object.entries({ 'Set-up time, most': 30, Instances: 3, Orders: 9, Machines: 2 }))
    await box(name).fill(String(value))
  await run.click()
  await expect.poll(() => instances.count()).toBe(3)
  await run.waitFor()
  expect(await page.getByRole('row', { name: /^LPT\* / }).innerText()).toContain('14.41')
  expect(await seriousAxeFindings(page)).toEqual([])
  const firstRow = (await instances.first().innerText()).split(/\s+/)
  // Nine orders are solved exactly, so Optimize meets the bound.
  expect(firstRow[6]).toBe(firstRow[8])

  await app.restart()
  await open()
  await expect.poll(() => instances.count()).toBe(3)
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Export CSV').click()])
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n')
  expect(lines).toHaveLength(4)
  expect(lines[0]).toContain('Instance,LPT,LPT*,SMC,AG,AG+MV,Optimize,MSC,Lower bound')
  expect(lines[1].split(',').slice(0, 9)).toEqual(firstRow)

  await box('Instances').fill('1000')
  await run.click()
  await page.getByText(/Instance [4-9] of 1000|Instance \d\d+ of 1000/).waitFor()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await run.waitFor()
  expect(await instances.count()).toBeLessThan(1000)
  expect((await instances.first().innerText()).split(/\s+/)).toEqual(firstRow)
  const mark = page.getByText(/^This study was cancelled after \d+ of 1,?000 instances/)
  await mark.waitFor()

  // P5: Optimize now takes an hour, so no event tells the reloaded page of the study.
  for (const [name, value] of Object.entries({ Instances: 2, Orders: 60, 'Optimize, seconds': 3600 }))
    await box(name).fill(String(value))
  await run.click()
  await page.getByText('Instance 1 of 2: Optimize').waitFor()
  await page.reload()
  await open()
  await page.getByText('Instance 1 of 2: Optimize').waitFor()
  expect([await box('Orders').inputValue(), await mark.count()]).toEqual(['60', 0])
  await page.getByRole('button', { name: 'Cancel' }).click()
  await page.getByText('The results shown are those of the one before.').waitFor()
  await mark.waitFor()
})
