import { expect, it } from 'vitest'
import { newDowntime, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { at, shift, WEEKDAYS } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, openGridScreen, pasteText, typeRows } from '../support/grids.ts'
import { app, chooseItem, clickButton, openWith, page, press, storedShop } from './shop-window.ts'

const day = (date: string) => Date.parse(date) / 1000
const shifts = () => page.getByRole('region', { name: 'Shifts and breaks' })
const weekHas = (hours: number) => page.getByText(`${hours} h of working time`, { exact: true }).waitFor()
const storedDays = async () => (await storedShop()).shifts.map(({ date, days }) => date ?? days)

async function openCalendar(...put: ReturnType<typeof shift>[]) {
  await app.call('machines/edit', { put: numberedMachines(2) })
  await app.call('shifts/edit', { put })
  await openWith('Calendar')
}

it('offers no day to work in a shop that never stops, though it has downtime', async () => {
  await app.call('downtime/edit', { put: [newDowntime({ from: at('2027-03-01'), to: at('2027-03-02') })] })
  await openCalendar()
  await weekHas(168)
  expect(await page.getByRole('button', { name: /^Work this day/ }).count()).toBe(0)
})

it('adds one Saturday with a click, which outlasts a usual pattern and a restart', async () => {
  await openCalendar(shift(WEEKDAYS, 6, 14))
  await clickButton('Work this day: Sat 26 Dec')
  await weekHas(48)
  await typeRows(page, [['7', '12']])
  await weekHas(45)
  expect(await seriousAxeFindings(page)).toEqual([])

  await clickButton('Usual patterns')
  await chooseItem('Round the clock')
  await weekHas(168)
  await clickButton('Usual patterns')
  await chooseItem('Two shifts')
  await weekHas(85)

  await app.restart()
  await openGridScreen(page, 'Calendar')
  await expect.poll(() => cellAt(shifts(), 0, 0).textContent()).toBe('Sat 26/12/2026')
  await clickButton('The week after')
  await weekHas(80)
})

it('takes a date or weekdays in one cell, and shows the week of the date', async () => {
  await openCalendar(shift(WEEKDAYS, 6, 14))
  await cellAt(shifts(), 1, 0).click()
  await typeRows(page, [['2/1', '6', '10']])
  await page.getByRole('heading', { name: 'The week from Mon 28 Dec' }).waitFor()
  await weekHas(44)
  await typeRows(page, [
    ['3 mar', '6', '10'],
    ['6-7', '6', '10'],
  ])
  await pasteText(page, '30/01/2027\t6\t10\n06/02/2027\t6\t10')
  const rest = [day('2027-03-03'), [6, 7], day('2027-01-30'), day('2027-02-06')]
  expect(await storedDays()).toEqual([WEEKDAYS, day('2027-01-02'), ...rest])

  await cellAt(shifts(), 1, 0).click()
  await typeRows(page, [['Sat']])
  expect(await storedDays()).toEqual([WEEKDAYS, [6], ...rest])
  await clickButton(/^Undo: /)
  await expect.poll(storedDays).toEqual([WEEKDAYS, day('2027-01-02'), ...rest])
})

it('reads weekly and dated shifts back as they are copied with their headers', async () => {
  await openCalendar(shift(WEEKDAYS, 6, 14), shift([], 6, 12, { date: day('2026-12-26') }))
  await press('Control+A', 'Shift+F10')
  await chooseItem('Copy with headers')
  await app.call('shifts/edit', { remove: (await storedShop()).shifts.map(({ key }) => key) })
  await weekHas(168)
  await cellAt(shifts(), 0, 0).click()
  await press('Control+V')
  await page.getByRole('dialog').locator('[type="submit"]').click()
  await expect.poll(storedDays).toEqual([WEEKDAYS, day('2026-12-26')])
})

it('gives the setters a date too', async () => {
  await openCalendar(shift(WEEKDAYS, 6, 14))
  await clickButton('Add setters')
  await cellAt(page.getByRole('region', { name: 'Setters' }), 1, 0).click()
  await typeRows(page, [['26 Dec', '6', '10', '3']])
  expect((await storedShop()).setters[1]).toMatchObject({ date: day('2026-12-26'), days: [], count: 3, typed: {} })
  await page.getByRole('img', { name: '06:00–10:00 3 setters' }).waitFor()
})

it('says so when a date is all the time that there is', async () => {
  await openCalendar()
  await typeRows(page, [['26 Dec', '6', '14']])
  await page.getByText('the machines work only on the dates listed. The last is Sat 26 Dec.').waitFor()
})

it('sets a machine apart from the shop’s shifts, from the remark or the week', async () => {
  await openCalendar(shift(WEEKDAYS, 6, 22), shift(WEEKDAYS, 8, 12, { machine: 'M2' }))
  const apart = async () => (await storedShop()).machines.map(({ ownShiftsOnly }) => ownShiftsOnly)
  await clickButton('Own shifts only for M2')
  await weekHas(20)
  expect(await apart()).toEqual([false, true])
  await page.getByRole('checkbox', { name: 'Own shifts only' }).uncheck()
  await weekHas(80)
  expect(await apart()).toEqual([false, false])
})
