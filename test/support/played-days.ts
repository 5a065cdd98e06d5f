import { DAY, HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newOrder } from '../../src-main/domain/orders/plan.ts'
import { newProduct } from '../../src-main/domain/shop/shop.ts'
import { enterDraft } from './enter-draft.ts'
import { draftOf, table } from './shops.ts'
import type { typedCall } from './typed-call.ts'

/**
 * Plays days from Monday 21 December on one machine, each with an hour of Cap (White) and then one of Lid (Black), both
 * due by 08:40. The table's 30 minutes between them keep that. On a day with minutes, the floor reports that the change
 * took so long and that Cap took 75; any other day is assumed to have gone as scheduled.
 */
export async function playDays(call: ReturnType<typeof typedCall>, changes: (number | null)[]) {
  const products = Object.entries({ Cap: 'White', Lid: 'Black' }).map(([code, family]) =>
    newProduct({ code, family, rate: 100 }),
  )
  const { shop, plan } = draftOf([], { products, changeovers: [table({ 'White>Black': 30, 'Black>White': 0 })] })
  await enterDraft(call, { shop, plan })
  for (const [day, minutes] of changes.entries()) {
    const start = plan.start + day * DAY
    const due = start + 160 * MINUTE
    const [cap, lid] = products.map(({ code }) => newOrder({ id: `${code}-${day}`, product: code, quantity: 100, due }))
    await call('orders/edit', { put: [cap, { ...lid, release: start + HOUR }] })
    const [schedule] = await call('run/start', { methods: ['optimize'] })
    await call('schedule/release', { schedule })
    if (minutes !== null) {
      const report = ({ key }, from: number, length: number) => ({
        ...{ orderKey: key, machineKey: shop.machines[0].key, setupStart: null, made: 100, isFinal: true },
        ...{ start: start + from * MINUTE, end: start + (from + length) * MINUTE },
      })
      await call('record/report', { reports: [report(cap, 0, 75), report(lid, 75 + minutes, 60)] })
    }
    await call('plan/next-day', { name: '', start: start + DAY, progress: [], assume: true })
  }
}
