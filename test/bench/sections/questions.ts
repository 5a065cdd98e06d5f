import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import { createFormat } from '../../../src-main/domain/format.ts'
import { changesText } from '../../../src-main/domain/questions/what-if/wording.ts'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { openPlanner } from '../../../src-main/planner/planner.ts'
import { forkSolverProcess } from '../../../src-main/solver/runtime/process/fork.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { ZONE } from '../../support/shops.ts'
import { typedCall } from '../../support/typed-call.ts'
import { mouldingPlant } from '../moulding-plant.ts'
import { seededShop } from '../second-day.ts'
import { upTo, type Section } from '../section.ts'

const ORDERS = 300
const RUN_MINUTES = [60, 240, 600]

function lines(seed: number): Draft {
  const { shop, plan } = seededShop(seed, 'tardiness', ORDERS)
  return { shop: { ...shop, machines: numberedMachines(seed % 3 === 0 ? 16 : 13) }, plan }
}

const SHOPS = {
  'two shifts, full': () => lines(2),
  'two shifts, overloaded': () => lines(6),
  'moulds and setters': () => mouldingPlant(ORDERS, 8, 'tardiness'),
}

async function timed<Result>(work: () => Promise<Result>): Promise<[Result, number]> {
  const startedAt = performance.now()
  return [await work(), (performance.now() - startedAt) / 1000]
}

/** How long the answers take at 300 orders, through the planner and its solver's process. Each shop begins after a restart. */
export const questions: Section = async (bench) => {
  const deliveries: (string | number)[][] = [
    ['Shop', 'Run, h', 'Seconds', 'Harmless, h', 'Orders moved', 'At any price, h', 'Orders harmed'],
  ]
  const helps: (string | number)[][] = [['Shop', 'Seconds', 'Tried', 'Helpful', 'Late', 'Unchanged', 'Best', 'With it']]
  const longest = { delivery: 0, help: 0 }
  for (const [name, shop] of Object.entries(SHOPS)) {
    const folder = mkdtempSync(join(tmpdir(), 'changeover-'))
    const open = () =>
      openPlanner({ dataFile: join(folder, 'bench.db'), startSolverProcess: forkSolverProcess, emit() {} })
    let planner = await open()
    const call = typedCall((request, input) => planner.call(request, input))
    const draft = shop()
    await enterDraft(call, draft)
    await call('settings/update', { run: { seed: 1, timeLimit: bench.limit(10), paper: PAPER_DEFAULTS } })
    const [from] = await call('run/start', { methods: ['optimize'] })
    await planner.close()
    planner = await open()

    const terms = { from, at: draft.plan.start, frozen: 2 * HOUR }
    const hoursTo = (end?: number) => (end === undefined ? '-' : ((end - terms.at) / HOUR).toFixed(1))
    for (const [index, minutes] of RUN_MINUTES.entries()) {
      const order = { ...draft.plan.orders[index], key: 'rush', id: 'Rush', duration: minutes * MINUTE, due: null }
      const [{ harmless, soonest }, seconds] = await timed(() => call('delivery/try', { ...terms, order }))
      longest.delivery = Math.max(longest.delivery, seconds)
      const offers = [
        hoursTo(harmless?.end),
        harmless?.moved ?? '-',
        hoursTo(soonest?.end),
        soonest?.harmed.length ?? '-',
      ]
      deliveries.push([name, minutes / 60, seconds.toFixed(2), ...offers])
    }
    const [{ before, unchanged, helpful, useless }, seconds] = await timed(() => call('help/find', terms))
    longest.help = Math.max(longest.help, seconds)
    const best = helpful[0]
      ? [changesText(helpful[0].changes, createFormat('en-GB', ZONE)), helpful[0].outcome.lateOrders]
      : ['-', '-']
    helps.push([
      name,
      seconds.toFixed(1),
      helpful.length + useless.length,
      helpful.length,
      before.lateOrders,
      unchanged.lateOrders,
      ...best,
    ])
    await planner.close()
    rmSync(folder, { recursive: true })
  }
  return {
    targets: [
      upTo('longest “When can you deliver?” at 300 orders', longest.delivery, 3, ' s'),
      upTo('longest “What would help most?” at 300 orders', longest.help, 22, ' s', 1),
    ],
    tables: [
      { title: 'questions: when a new order can be delivered, in hours from the start', rows: deliveries },
      { title: 'questions: what would help most, in late orders', rows: helps },
    ],
  }
}
