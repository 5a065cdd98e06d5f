import { expect, test } from 'vitest'
import { newPlan } from '../../src-main/domain/orders/plan.ts'
import { newDowntime, newShop, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { Random } from '../../src-main/solver/random.ts'
import { Floor, MINUTE } from '../support/floor.ts'
import { QUICK_PAPER, testPlanner } from '../support/planner.ts'
import { shift, table } from '../support/shops.ts'

const MONDAY = Date.parse('2027-01-11T06:00Z') / 1000
const DAY = 86_400
const FAMILIES = 4
const FIRST_SEED = Number(process.env.FIRST_WEEK ?? 1)
const SEEDS = Array.from({ length: Number(process.env.WEEKS ?? 4) }, (_, index) => FIRST_SEED + index)

/** A planner at work beside a floor, whose books the application must agree with. */
async function openWeek(seed: number) {
  const random = new Random(seed, 0)
  const any = <Item>(items: Item[]) => items[random.below(items.length)] as Item | undefined
  const machines = numberedMachines(3)
  const names = Array.from({ length: FAMILIES }, (_, family) => `F${family}`)
  const setups = names.map((_, from) => names.map((_, to) => (from === to ? 0 : 10 + 5 * random.below(20))))
  const cells = names.flatMap((from, row) => names.map((to, column) => [`${from}>${to}`, setups[row][column]]))
  const shop = newShop('UTC', {
    machines,
    shifts: [shift([1, 2, 3, 4, 5, 6, 7], 6, 22)],
    changeovers: [table(Object.fromEntries(cells))],
  })
  const planner = await testPlanner({ shop, plan: newPlan(MONDAY) })
  const { call, state } = planner
  await call('settings/update', { run: { seed, timeLimit: 0.05, paper: QUICK_PAPER } })
  const floor = new Floor(
    MONDAY,
    machines.map(({ key }) => key),
    setups,
  )
  const closedDays = new Map<string, unknown>()
  const steps: string[] = []
  let count = 0

  const ordersNow = async () => (await state()).plan.orders
  const stayOf = async (key: string, machineKey: string) => {
    const entries = (await state()).plan.record.filter((entry) => entry.machineKey === machineKey)
    return entries.slice(entries.findLastIndex((entry) => entry.orderKey !== key) + 1)
  }

  async function importFile(lines: string[]) {
    const request = { import: 'file', mode: 'update' as const, choices: [] }
    await call('import/open', {
      import: 'file',
      file: { name: 'file.csv', bytes: new TextEncoder().encode(lines.join('\n')) },
    })
    await call('import/apply', request)
    await call('import/close', { import: 'file' })
  }

  /** The ERP lags behind the floor: it still lists the unfinished orders as released, and nothing as made. */
  async function importOrders(fresh: number) {
    const added = Array.from({ length: fresh }, () => ({
      id: `O${++count}`,
      family: random.below(FAMILIES),
      ordered: 30 + random.below(500),
    }))
    const known = (await ordersNow()).map(({ id, key }) => ({ id, ...floor.jobs.get(key)! }))
    const rows = [...known, ...added].map(
      ({ id, family, ordered }) => `${id},${names[family]},${ordered},60,Liberada,0`,
    )
    await importFile(['Order,Family,Quantity,Rate,Status,Quantity done', ...rows])
    for (const { id, key } of await ordersNow()) {
      const job = added.find((one) => one.id === id)
      if (job) floor.jobs.set(key, { family: job.family, ordered: job.ordered, made: 0 })
    }
  }

  function check({ timeline, input }, orders) {
    const accounted = new Map<string, number>()
    const add = (key: string, units: number) => accounted.set(key, (accounted.get(key) ?? 0) + units)
    timeline.lanes.forEach((lane, index) => {
      const station = floor.stations.get(input.shop.machines[index].key)!
      let from = station.family
      lane
        .filter(({ past }) => !past)
        .forEach((operation, turn) => {
          const { key } = operation.order
          const kept = input.resume?.kept.findLast((work) => work.orderKey === key && operation.made !== null)
          const setupDone = turn === 0 && operation.fixed && station.queue[0]?.key === key ? station.setupDone : 0
          const setupLeft = (operation.setupSeconds - (kept?.setupSeconds ?? 0)) / MINUTE
          if (!kept || setupDone > 0)
            expect(setupLeft, `the set-up of ${operation.order.id}`).toBe(floor.setupMinutes(from, key) - setupDone)
          else expect(from, `the family of ${operation.order.id}, which goes on`).toBe(floor.jobs.get(key)!.family)
          if (!operation.fixed) expect(operation.changeFrom).toBe(from === null ? '' : names[from])
          add(key, (operation.runSeconds - (kept?.runSeconds ?? 0)) / MINUTE)
          from = floor.jobs.get(key)!.family
        })
    })
    for (const { order } of timeline.unplanned) add(order.key, order.quantity - (order.done ?? 0))
    for (const [key, { made, ordered }] of floor.jobs) {
      const order = orders.find((one) => one.key === key)
      expect(made + (accounted.get(key) ?? 0), `made, planned and unplanned of ${order?.id}`).toBe(ordered)
      if (order)
        expect([order.done ?? (order.status === 'done' ? ordered : 0), order.status === 'done'], order.id).toEqual([
          made,
          made === ordered,
        ])
    }
  }

  async function release(view) {
    check(view, await ordersNow())
    await call('schedule/release', { schedule: view.schedule.key })
    floor.takeSheets(view)
    expect((await state()).schedules.find(({ key }) => key === view.schedule.key)!.outOfDate).toBe(false)
  }

  const replanned = (assumeOnPlan = true) =>
    planner.run({
      methods: [any(['optimize', 'lpt-star', 'lpt'] as const)!],
      replan: { at: floor.now, assumeOnPlan, frozen: any([0, 7200]) },
    })
  const replan = async (assumeOnPlan = true) => release(await replanned(assumeOnPlan))
  const assume = () => call('record/assume', { until: floor.now })

  /** A machine that is in the middle of a run, of which some is from today. */
  async function anyRunning() {
    await assume()
    const [machineKey, station] = any([...floor.stations])!
    const stay = station.queue[0] ? await stayOf(station.queue[0].key, machineKey) : []
    const made = stay.reduce((sum, entry) => sum + entry.made, 0)
    return made > 5 && stay.at(-1)!.state === 'running'
      ? { machineKey, station, stay, made, key: station.queue[0].key }
      : null
  }

  /** All that a day is, without the names that a rename may change. */
  async function dayOf(key: string) {
    await call('plan/open', { plan: key })
    const { shop, plan, schedules } = await state()
    const views = await Promise.all(schedules.map((one) => call('schedule/read-alone', { schedule: one.key })))
    return {
      starts: shop.machines.map(({ lastFamily }) => names.indexOf(lastFamily)),
      orders: plan.orders.map(({ key, status, done, quantity }) => [key, status, done, quantity]),
      record: plan.record.map(({ family, ...entry }) => ({ ...entry, family: names.indexOf(family) })),
      operations: views.map(({ operations }) => operations),
      releases: plan.releases,
    }
  }

  const events = {
    replan: () => replan(),
    assume,
    async rushOrder() {
      await importOrders(1)
      if (random.below(2)) await replan()
    },
    async breakdown() {
      const [machineKey, station] = any([...floor.stations])!
      const to = any([Infinity, floor.now + (30 + random.below(400)) * MINUTE])!
      const machine = (await state()).shop.machines.find(({ key }) => key === machineKey)!.name
      const stop = newDowntime({ machine, from: floor.now, to: to === Infinity ? null : to })
      station.stops.push({ key: stop.key, from: floor.now, to })
      await call('downtime/edit', { put: [stop] })
      if (random.below(2)) await replan()
    },
    async repair() {
      const open = [...floor.stations.values()]
        .flatMap(({ stops }) => stops)
        .filter(({ from, to }) => to === Infinity && from < floor.now)
      for (const stop of open) stop.to = floor.now
      const { downtime } = (await state()).shop
      await call('downtime/edit', {
        put: open.map(({ key, to }) => ({ ...downtime.find((one) => one.key === key)!, to })),
      })
      await replan()
    },
    async raiseQuantity() {
      const order = any(await ordersNow())!
      if (!order) return
      const job = floor.jobs.get(order.key)!
      await call('orders/edit', { put: [{ ...order, quantity: (job.ordered += 1 + random.below(300)) }] })
      if (random.below(2)) await replan()
    },
    async typeQuantity() {
      const running = await anyRunning()
      if (!running) return
      const order = (await ordersNow()).find(({ key }) => key === running.key)!
      await call('orders/edit', { put: [{ ...order, done: (floor.jobs.get(order.key)!.made -= 1 + random.below(5)) }] })
      await replan(random.below(2) === 0)
    },
    /** The machine leaves its order, some of it scrapped, and runs one from the end of its queue. */
    async outOfTurn() {
      const running = await anyRunning()
      const jumper = running?.station.queue.at(-1)
      if (!running || jumper === running.station.queue[0] || jumper!.toMake !== floor.left(jumper!.key)) return
      const { machineKey, station, stay, key } = running
      const start = floor.now + floor.setupMinutes(station.family, jumper!.key) * MINUTE
      const end = start + jumper!.toMake * MINUTE
      for (let time = floor.now; time <= end; time += MINUTE) if (!floor.isWorking(machineKey, time)) return
      const setupStart = floor.now
      const scrap = random.below(5)
      const said = { machineKey, setupStart: null, isFinal: false }
      const left = {
        ...said,
        orderKey: key,
        start: stay[0].start,
        end: floor.now,
        made: running.made - scrap,
        isStopped: true,
      }
      floor.jobs.get(key)!.made -= scrap
      station.queue = [{ ...jumper!, notBefore: 0 }]
      floor.workUntil(end)
      await call('record/report', { replaces: stay.map((entry) => entry.key), reports: [left] })
      await call('record/report', { reports: [{ ...said, orderKey: jumper!.key, setupStart, start, end, made: null }] })
      await replan()
    },
    async deleteFinished() {
      await assume()
      const finished = (await ordersNow()).filter(({ status }) => status === 'done')
      if (finished.length < (await ordersNow()).length)
        await call('orders/edit', { remove: finished.map(({ key }) => key) })
    },
    async renameFamily() {
      const family = random.below(FAMILIES)
      await call('changeovers/rename', {
        basis: 'family',
        attribute: '',
        from: names[family],
        to: (names[family] = `F${family}-${++count}`),
      })
    },
    async renameMachine() {
      await call('machines/edit', { put: [{ ...any((await state()).shop.machines)!, name: `Line ${++count}` }] })
    },
    async undoneReplan() {
      const before = await state()
      await replanned()
      if ((await state()).plan.record.length === before.plan.record.length) return
      await call('history/undo')
      const { plan, schedules } = await state()
      expect(plan).toEqual(before.plan)
      expect(before.schedules.map(({ key }) => key)).toEqual(expect.arrayContaining(schedules.map(({ key }) => key)))
    },
    async undoneNextDay() {
      const { shop, plan, plans } = await state()
      await call('plan/next-day', { name: '', start: plan.start + DAY, assume: true })
      await call('history/undo')
      expect(await state()).toMatchObject({ shop, plan, plans })
    },
    async deleteEarlierPlan() {
      const key = any([...closedDays.keys()])
      if (!key) return
      closedDays.delete(key)
      await call('plan/delete', { plan: key })
    },
    restart: () => planner.restart(),
  }

  async function playDay(day: number) {
    await importOrders(day === 0 ? 14 : 8 + random.below(4))
    if (day === 0 || (await state()).plan.released === null) await release(await planner.run({ methods: ['lpt-star'] }))
    else await replan()
    const evening = MONDAY + day * DAY + 15 * 3600
    while (floor.now < evening) {
      floor.workUntil(floor.now + (1 + random.below(240)) * MINUTE)
      const name = any(Object.keys(events))!
      steps.push(`${new Date(floor.now * 1000).toISOString().slice(8, 16)} ${name}`)
      await events[name]()
    }
    floor.workUntil(MONDAY + (day + 1) * DAY)
    steps.push('next day')
    const { key } = (await state()).plan
    await call('plan/next-day', { name: '', start: floor.now, assume: true })
    const { plan, plans } = await state()
    closedDays.set(key, await dayOf(key))
    for (const [earlier, was] of closedDays) {
      expect(await dayOf(earlier), 'an earlier day').toEqual(was)
      await call('plan/next-day', { name: '', start: floor.now + DAY })
    }
    expect((await state()).plans).toEqual(plans)
    await call('plan/open', { plan: plan.key })
    if (plan.released) {
      const carried = await planner.view(plan.released)
      check(carried, plan.orders)
      floor.takeSheets(carried)
    }
  }
  return { playDay, steps }
}

test.each(SEEDS)('week %i agrees with the floor’s own books', async (seed) => {
  const { playDay, steps } = await openWeek(seed)
  for (let day = 0; day < 5; day++) {
    await playDay(day).catch((error) => {
      error.message += `\nafter ${steps.slice(-12).join(', ')}`
      throw error
    })
  }
})
