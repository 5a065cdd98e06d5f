import { expect, test } from 'vitest'
import { DAY } from '../../../src-main/domain/calendar/time.ts'
import { newMachine } from '../../../src-main/domain/shop/shop.ts'
import { busyShop } from '../../support/print-shops.ts'
import { appWith } from '../print/print-screen.ts'
import { openScreen } from '../support/board.ts'

const isCut = (element: Element) => element.scrollWidth > element.clientWidth

test('P2: long, similar machine names are told apart on the board and on Compare', async () => {
  const draft = busyShop(2, 6, 100)
  draft.shop.machines = [11, 12].map((number) =>
    newMachine({ name: `Filling and labelling line ${number}, north hall` }),
  )
  const page = await (await appWith(draft, ['lpt', 'lpt-star'])).openPage()
  const names = page.locator('.lane-name b')
  for (const [screen, numbers] of [
    ['Schedule', ['11', '12']],
    ['Compare', ['11', '12', '11', '12']],
  ] as const) {
    await openScreen(page, screen)
    await expect.poll(async () => (await names.allInnerTexts()).map((name) => name.match(/\d+/)?.[0])).toEqual(numbers)
    for (const name of await names.all()) expect(await name.evaluate(isCut)).toBe(false)
  }
})

test('P5: in Spanish the plan’s start is whole in a narrow window, beside long names and a long button', async () => {
  const draft = busyShop(2, 6, 100)
  const app = await appWith(draft, [])
  await app.call('plan/update', {
    name: 'Semana 52, con los pedidos de exportación',
    start: draft.plan.start + 2 * DAY,
  })
  const [schedule] = await app.call('run/start', { methods: ['lpt-star'] })
  await app.call('schedule/release', { schedule })
  await app.call('settings/update', { methods: ['ag-mv'] })
  const page = await app.openPage({ locale: 'es-ES' })
  for (const width of [960, 1024, 1240]) {
    await page.setViewportSize({ width, height: 700 })
    for (const part of [page.getByText('Empieza el mié 23 dic 06:00'), page.locator('header:has(.picker)')])
      expect(await part.evaluate(isCut), `at ${width} px`).toBe(false)
  }
})
