import { expect, it } from 'vitest'
import { newProduct } from '../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { clickBar, details, figures, labelOf, openBoard, openScreen, textOf } from '../support/board.ts'
import { printToPdf, readPdf } from '../support/pdf.ts'

const CAP = 'Screw cap 28 mm'
const due = at('20:00')
const shop = (...more: ReturnType<typeof order>[]) =>
  draftOf(
    [
      order('A', 'White', 120, { due, product: 'P1', notes: 'screw cap 28 mm' }),
      order('B', 'White', 60, { due }),
      order('H1', 'White', 60, { due, product: 'P2', onHold: true, holdStatus: 'BLOCKED' }),
      order('H2', 'White', 60, { due, onHold: true }),
      ...more,
    ],
    {
      products: [newProduct({ code: 'P1', description: CAP }), newProduct({ code: 'P2', description: 'Tall bucket' })],
    },
  )
const stranded = () => order('X', 'White', 60, { machines: ['M9'] })

it('tells orders on hold apart from those that could not be scheduled', async () => {
  const { page } = await openBoard(shop(stranded()))
  await expect.poll(() => figures(page)).toMatch(/On time 100% 2 of 2 orders On hold 2/)
  await page.getByText('1 order could not be scheduled.').waitFor()
  await page.getByRole('button', { name: 'See which' }).click()
  const held = () => textOf(page.getByRole('region', { name: 'On hold' }))
  await expect.poll(held).toMatch(/H1 .*Tall bucket BLOCKED.* H2 /)
  expect(await held()).not.toContain('X')
  expect(await seriousAxeFindings(page)).toEqual([])

  await page.getByRole('button', { name: 'Release', exact: true }).click()
  await expect
    .poll(() => textOf(page.getByRole('dialog')))
    .toContain('It leaves 1 order unscheduled. 2 orders are on hold.')
})

it('releases, reports and carries a day over with no warning about its holds', async () => {
  const { app, page } = await openBoard(shop())
  await page.getByRole('button', { name: 'Release', exact: true }).click()
  await page.getByText('as revision 1. 2 orders are on hold.').waitFor()
  await openScreen(page, 'Progress')
  await page.getByText('2 waiting · 2 on hold').waitFor()
  await page.getByRole('row', { name: /H1.*On hold/ }).waitFor()

  await page.getByRole('button', { name: 'Next day' }).click()
  await page.getByRole('dialog').getByText('2 on hold').waitFor()
  await page.getByRole('button', { name: 'Start next day' }).click()
  await expect.poll(() => figures(page)).toMatch(/From Tue 22 Dec.*On hold 2/)
  expect(await page.locator('.banner:is(.tone-warning, .tone-danger)').count()).toBe(0)

  // A new order on hold, or a change to one, is nothing to fit in. Lifting a hold is.
  const held = (await app.state()).plan.orders.find(({ id }) => id === 'H1')!
  await app.call('orders/edit', { put: [order('H3', 'White', 60, { onHold: true }), { ...held, duration: 600 }] })
  expect((await app.state()).schedules).toMatchObject([{ outOfDate: false, missing: 0 }])
  await app.call('orders/edit', { put: [{ ...held, onHold: false }] })
  await page.getByText('1 order is not in the floor’s schedule yet.').waitFor()
})

it('shows and finds a product’s description, once', async () => {
  const { page, chart } = await openBoard(shop())
  const { x, y } = await labelOf(chart, 'A')
  await page.mouse.move(x, y)
  await page.locator('.anchored').getByText(CAP).waitFor()
  await clickBar(chart, 'A')
  expect((await details(page)).match(/screw cap/gi)).toEqual(['Screw cap'])

  await page.getByRole('radio', { name: 'List' }).check()
  await page.getByRole('cell', { name: CAP }).waitFor()
  await page.getByRole('searchbox').fill('bucket')
  await page.getByRole('region', { name: 'On hold' }).waitFor()
})

it('prints descriptions, and the orders on hold under their own heading', async () => {
  const { page } = await openBoard(shop())
  await openScreen(page, 'Print')
  const pages = (await readPdf(await printToPdf(page))).map(({ text }) => text)
  expect(pages[0]).toContain('2 on hold')
  expect(pages.join()).not.toContain('not scheduled')
  expect(pages.join().match(/screw cap/gi)).toEqual(['Screw cap'])
  expect(pages.at(-1)).toMatch(/Orders on hold.*H1 P2 · White Tall bucket .*On hold BLOCKED/)
})
