import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import type { Method } from '../../../src-main/domain/schedule/methods.ts'
import { ZONE } from '../../support/shops.ts'
import { startApp, type App, type PageOptions } from '../support/app.ts'

/** An application that holds the draft and a schedule by each method. */
export async function appWith({ shop, plan }: Draft, methods: Method[] = ['lpt-star']) {
  const app = await startApp({ timeZone: ZONE })
  await app.call('shop/load-sample', { sample: 'empty', start: plan.start })
  await app.call('plan/update', { name: 'Week 52' })
  await app.call('machines/edit', { put: shop.machines })
  await app.call('shifts/edit', { put: shop.shifts })
  for (const { key, rows, ...fields } of shop.changeovers) await app.call('changeovers/edit', { table: key, fields })
  await app.call('orders/edit', { put: plan.orders })
  if (methods.length > 0) await app.call('run/start', { methods })
  return app
}

export async function openPrintScreen(app: App, options: PageOptions = {}) {
  const page = await app.openPage(options)
  await page
    .getByRole('navigation')
    .getByText(/^(Print|Imprimir)$/)
    .click()
  await page.getByRole('heading', { name: /^(Print|Imprimir)$/ }).waitFor()
  return page
}
