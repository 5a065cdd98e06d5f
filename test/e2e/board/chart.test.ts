import { expect, test } from 'vitest'
import { newMachine, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { draftOf, order, table } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { clickBar, details, drawnTexts, labelOf, openBoard, openScreen, textOf } from '../support/board.ts'
import { twoColours } from './shops.ts'

const ticks = (page) => page.locator('.ruler .tick').allInnerTexts()

test('B2: zoomed into a 3-day order beside a 5-minute one, bar and label stay and no label spills', async () => {
  const orders = [order('THREE-DAYS', 'Blue', 3 * 24 * 60), order('FIVE-MINUTES', 'Red', 5)]
  const { page, chart } = await openBoard(draftOf(orders, { changeovers: [table({}, { fallback: 0 })] }))
  const whole = await labelOf(chart, 'THREE-DAYS')
  const [blue] = whole.between
  expect(blue).toMatch(/,255$/)
  const expectOnlyTheLongLabel = async () => {
    const drawn = await drawnTexts(chart)
    expect(drawn.map(({ text }) => text)).toEqual(['THREE-DAYS', 'Blue'])
    expect(drawn.flatMap(({ between }) => between)).toEqual([blue, blue, blue, blue])
  }
  await expectOnlyTheLongLabel()

  const zoomIn = page.getByRole('button', { name: 'Zoom in' })
  while (await zoomIn.isEnabled()) {
    await zoomIn.click()
    await expectOnlyTheLongLabel()
  }
  expect((await ticks(page)).join()).toMatch(/18:\d\d,18:\d\d/)

  await page.getByRole('searchbox').fill('five')
  const short = await labelOf(chart, 'FIVE-MINUTES')
  expect(short.between[0]).toBe(short.between[1])
  expect(short.between[0]).not.toBe(blue)
})

test('the axis is in the shop’s zone, and the wheel, a drag and the keys steer it', async () => {
  const { page, chart } = await openBoard(twoColours(), ['lpt'], { timeZone: 'America/Bogota' })
  const { x, y } = await labelOf(chart, 'C')
  const whole = await ticks(page)
  expect(whole[0]).toBe('06:00')

  await page.mouse.move(x, y)
  for (let turn = 0; turn < 4; turn++) await page.mouse.wheel(0, -100)
  await expect.poll(async () => (await ticks(page)).slice(0, 2)).toEqual(['08:10', '08:20'])
  const before = await labelOf(chart, 'C')
  await page.mouse.move(x, y + 36)
  await page.mouse.wheel(100, 0)
  await expect.poll(async () => Math.round((await labelOf(chart, 'C')).x - before.x)).toBe(-100)

  const ruler = (await page.locator('.ruler').boundingBox())!
  await page.mouse.move(x, ruler.y + 10)
  await page.mouse.down()
  await page.mouse.move(x + 100, ruler.y + 10, { steps: 3 })
  await page.mouse.up()
  await expect.poll(async () => (await labelOf(chart, 'C')).x).toBe(before.x)

  await chart.press('0')
  await expect.poll(() => ticks(page)).toEqual(whole)
})

test('the legend highlights a family, and the search scrolls to an order on the 200th machine', async () => {
  const orders = Array.from({ length: 200 }, (_, index) =>
    order(`N${index + 1}`, index % 2 ? 'Red' : 'Blue', 400 - index),
  )
  const shop = { machines: numberedMachines(200), changeovers: [table({}, { fallback: 0 })] }
  const { page, chart } = await openBoard(draftOf(orders, shop))
  const opacityOf = async (id) => Number((await labelOf(chart, id)).between[0].split(',')[3])
  expect(await opacityOf('N1')).toBe(255)

  await page.getByRole('button', { name: 'Red', exact: true }).click()
  await expect.poll(() => opacityOf('N1')).toBeLessThan(100)
  expect(await opacityOf('N2')).toBe(255)

  await page.getByRole('searchbox').fill('n200')
  const label = await labelOf(chart, 'N200')
  const name = (await chart.getByText('M200', { exact: true }).boundingBox())!
  expect(Math.abs(label.y - name.y - name.height / 2)).toBeLessThan(5)
  expect(await details(page)).toContain('M200')
})

test('markup in names stays text on bars, in tooltips, details, lists and the comparison', async () => {
  const [id, family, machine] = ['<img src=x onerror=alert(1)>', '{a|b} {c} <b>x</b>', '<i>M</i> @:title | $1']
  const shop = {
    machines: [newMachine({ name: machine, lastFamily: 'Black' })],
    changeovers: [table({}, { fallback: 600 })],
  }
  const { app, page, chart } = await openBoard(draftOf([order(id, family, 240, { notes: '<u>n</u>' })], shop), [
    'lpt',
    'lpt-star',
  ])
  const { x, y } = await labelOf(chart, id)
  await labelOf(chart, family)

  await page.mouse.move(x, y)
  expect(await textOf(page.getByRole('tooltip'))).toContain(`${id} ${family}`)
  await clickBar(chart, id)
  expect(await details(page)).toContain(`10 min set-up: Black → ${family} <u>n</u>`)
  await page.keyboard.press('Space')
  expect(await textOf(page.locator('main').getByRole('alert'))).toContain(`${id} first on ${machine}`)
  await page.getByRole('radio', { name: 'List' }).check()
  expect(await textOf(page.getByRole('table'))).toContain(`${machine} ${id} ${family}`)
  expect(await page.locator('main').locator('img, u, b b, b i').count()).toBe(0)

  await app.call('schedule/rename', { schedule: (await app.state()).schedules[0].key, name: id })
  await openScreen(page, 'Compare')
  await page.getByText(`“${id}” finishes at the same time as LPT*.`).waitFor()
  expect(await page.locator('main').locator('img, u, b b, b i').count()).toBe(0)
})

test.each([
  ['en-GB', 'light', '45 min set-up: Black → White'],
  ['es-ES', 'dark', 'Cambio de 45 min: Black → White'],
] as const)(
  'in %s and %s, both screens fit the window and have no serious axe findings',
  async (locale, colorScheme, setup) => {
    const draft = twoColours()
    draft.plan.orders.push(order('E', 'White', 10, { machines: ['M9'] }))
    const { app, page, chart } = await openBoard(draft, ['optimize', 'lpt'], { locale, colorScheme })
    const expectSound = async () => {
      expect(await seriousAxeFindings(page)).toEqual([])
      expect(await page.locator('.screen').evaluate((screen) => screen.scrollWidth - screen.clientWidth)).toBe(0)
    }
    await app.call('orders/edit', { remove: ['A'] })
    await page.getByRole('button', { name: /See why|Ver por qué/ }).click()
    await page.getByRole('button', { name: /Schedule again|Volver a programar/ }).waitFor()
    await clickBar(chart, 'D')
    await page.getByTitle(setup).waitFor()
    await expectSound()
    await page.getByRole('radio', { name: /^List/ }).check()
    await expectSound()
    await openScreen(page, /^Compar/)
    await page.locator('canvas').nth(2).waitFor()
    await expectSound()
  },
)
