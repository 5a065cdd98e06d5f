import { afterAll, describe, expect, it } from 'vitest'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { at, draftOf, order, shift, table, WEEKDAYS, ZONE } from '../../support/shops.ts'
import { closeApps } from '../support/app.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { openBoard, openScreen, textOf } from '../support/board.ts'
import { pdfText, printToPdf } from '../support/pdf.ts'

afterAll(closeApps)

/** One machine that works 06–10. A is just in time, and B misses its date by a night. */
async function openQuestion(tab: string, options = {}) {
  const orders = [
    order('A', 'Blue', 180, { due: at('09:00') }),
    order('B', 'Blue', 120, { due: at('12:00'), customer: '<b>Acme</b>' }),
  ]
  const shop = { shifts: [shift(WEEKDAYS, 6, 10)], changeovers: [table({}, { fallback: HOUR })] }
  const { app, page } = await openBoard(draftOf(orders, shop), ['lpt'], { timeZone: ZONE, ...options })
  await app.call('schedule/release', { schedule: (await app.state()).schedules[0].key })
  await page.clock.setFixedTime(at('06:00') * 1000)
  await openScreen(page, /^(Questions|Preguntas)$/)
  await page.getByRole('tab', { name: tab }).click()
  return { app, page }
}

describe('the questions that need the solver', () => {
  it('quotes a date by keyboard, and keeps the order in one undo step', async () => {
    const { app, page } = await openQuestion('When can you deliver?')
    await page.getByLabel('Family').fill('Blue')
    await page.keyboard.press('Enter')
    expect(await page.locator(':focus').evaluate((input) => input.validationMessage)).toMatch(/duration/i)
    await page.keyboard.type('1h')
    await page.keyboard.press('Enter')

    const soonest = page.getByRole('region', { name: 'At any price' })
    expect(await textOf(page.getByRole('region', { name: /^Without making/ }))).toContain('Tue 22 Dec 08:00')
    expect(await textOf(soonest)).toMatch(/Mon 21 Dec 07:00 .*It changes the frozen hours.* 2 orders pay/)
    expect(await textOf(soonest.getByRole('row', { name: /^B/ }))).toBe(
      'B <b>Acme</b> 21/12/2026 12:00 19 h late 20 h late',
    )
    expect(await seriousAxeFindings(page)).toEqual([])
    expect((await app.state()).plan.orders).toHaveLength(2)

    await page.getByRole('button', { name: 'Keep, due 22/12/2026' }).press('Enter')
    await page.getByText('Order New 1 is in the plan').waitFor()
    expect((await app.state()).plan.orders.map(({ id }) => id)).toEqual(['A', 'B', 'New 1'])
    await page.keyboard.press('Control+z')
    await expect.poll(async () => (await app.state()).plan.orders).toHaveLength(2)
    // Its Undo would now withdraw the release.
    expect(await page.getByText('Order New 1 is in the plan').count()).toBe(0)
  })

  it('lines a what-if up on Compare, keeps it over a restart, and applies it', async () => {
    const { app, page } = await openQuestion('What if?')
    await page.getByRole('button', { name: 'Extra shift' }).click()
    await page.getByLabel('Date, or weekdays').fill('Monday')
    await page.getByLabel('From').fill('10')
    await page.getByLabel('To', { exact: true }).fill('14')
    await page.getByLabel('Name, if you wish').fill('Long Monday')
    expect(await seriousAxeFindings(page)).toEqual([])
    await page.keyboard.press('Enter')

    await page.getByRole('heading', { level: 1, name: 'Compare' }).waitFor()
    const card = page.getByRole('region', { name: 'What if: Long Monday', exact: true })
    expect(await textOf(card)).toMatch(
      /Mon 21 Dec 10–14 on every machine 1 late order fewer, 19 h less lateness, finishes 20 h earlier\. It adds 4 h of machine time\..* 1 order rescued .* B /,
    )
    expect(await card.evaluate((element) => element === document.activeElement)).toBe(true)
    const figures = page.getByRole('region', { name: 'Figures' })
    expect(await textOf(figures.getByRole('row', { name: /^For the floor/ }))).toBe(
      'For the floor In force Only once it is applied',
    )
    expect(await seriousAxeFindings(page)).toEqual([])

    await page.getByRole('main').getByRole('button', { name: 'Print' }).click()
    await page.getByRole('option', { name: 'Comparison of schedules' }).first().waitFor({ state: 'attached' })
    const printed = await pdfText(await printToPdf(page))
    for (const words of ['It adds 4 h of machine time', '1 order rescued', '<b>Acme</b>'])
      expect(printed).toContain(words)

    await app.restart()
    expect((await app.state()).shop.shifts).toHaveLength(1)
    await openScreen(page, 'Questions')
    await page.getByRole('tab', { name: 'What if?' }).click()
    await card.getByRole('button', { name: 'Apply' }).click()
    await page.getByText('The changes are applied').waitFor()
    await page.getByRole('button', { name: 'Release', exact: true }).click()
    await page.getByRole('banner').getByText('Revision').filter({ hasText: 'in force' }).waitFor()
    await expect
      .poll(async () => (await app.state()).schedules.at(-1))
      .toMatchObject({ name: 'Long Monday', outOfDate: false })
    expect((await app.state()).shop.shifts).toHaveLength(2)
  })

  it('says when its schedule lacks orders, and why a what-if cannot be tried', async () => {
    const { app, page } = await openQuestion('Why is it late?')
    await app.call('orders/edit', { put: [order('C', 'Blue', 60)] })
    await page.getByText('This schedule lacks 1 of the plan’s orders. This answer leaves out').waitFor()
    await page.getByRole('tab', { name: 'What if?' }).click()
    await page.getByText('It is first brought up to date').waitFor()

    await page.getByRole('button', { name: 'Extra shift' }).click()
    await page.getByLabel('Date, or weekdays').fill('every Saturday')
    await page.getByText(/^Every Sat .* on every machine$/).waitFor()
    await page.getByRole('button', { name: 'Machine stops' }).click()
    await page.getByRole('group', { name: 'Machine stops' }).getByLabel('To', { exact: true }).fill('Wed 8:00')
    await page.getByText(/M1 stopped from .* to Wed 23 Dec/).waitFor()
    await page.getByRole('button', { name: 'Another machine' }).click()
    await page.getByLabel('Called').fill('m1')
    await page.keyboard.press('Enter')
    expect(await textOf(page.getByRole('tabpanel').getByRole('alert'))).toContain('cannot be called “m1”')
    expect(await page.getByLabel('Called').inputValue()).toBe('m1')
  })

  it('ranks what would help, in Spanish, and opens one of them', async () => {
    const { page } = await openQuestion('¿Qué ayudaría más?', { locale: 'es-ES', colorScheme: 'dark' })
    await page.getByRole('button', { name: 'Buscar qué ayuda' }).click()
    await page.getByRole('progressbar').waitFor()
    const row = page.getByRole('row', { name: /^Lun 21 dic 10–18 en M1/ })
    await row.waitFor({ timeout: 60_000 })
    expect(await textOf(row)).toContain(
      '1 orden menos con retraso, 19 h menos de retraso, termina 20 h antes 8 h de máquina',
    )
    expect(await seriousAxeFindings(page)).toEqual([])
    await row.getByRole('button').click()
    await page
      .getByRole('region', { name: 'Supuesto: Lun 21 dic 10–18 en M1', exact: true })
      .getByText('1 orden salvada')
      .waitFor()
  })
})
