import fc from 'fast-check'
import { newDowntime, newSetterShift, newTool } from '../../src-main/domain/shop/shop.ts'
import { instant, machineOf, pinOf, randomShops, sometimes, START, TICK, ticks, toDraft, works } from './naive-shop.ts'
import { table } from './shops.ts'

/**
 * The shops of `naive-shop.ts` with tools, setters, washes, unbroken runs and lots, and those rules worked out one
 * quarter of an hour at a time. Nothing here calls the product's own arithmetic.
 */
const MOULDS = [0, 1]
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]

export const randomFloors = (orderCounts: { minLength: number; maxLength: number }, mostMachines: number) =>
  fc
    .record({
      shop: randomShops(orderCounts, mostMachines),
      tools: fc.option(
        fc.record({
          copies: fc.tuple(ticks(1, 2), ticks(1, 2)),
          away: sometimes(fc.record({ from: ticks(0, 40), length: fc.option(ticks(1, 20), { freq: 6 }) }), 3),
        }),
        { freq: 4 },
      ),
      setters: fc.option(
        fc.record({ always: ticks(0, 1), more: ticks(0, 2), from: ticks(0, 23), hours: ticks(1, 14) }),
        { freq: 3 },
      ),
      familyNeedsSetter: fc.boolean(),
      machines: fc.array(
        fc.record({
          lastMould: sometimes(ticks(0, 1), 2),
          noPause: sometimes(fc.constant(true), 6),
          wash: sometimes(fc.record({ every: ticks(3, 30), takes: ticks(1, 4), counts: fc.boolean() }), 2),
        }),
        { minLength: mostMachines, maxLength: mostMachines },
      ),
      orders: fc.array(fc.record({ noPause: sometimes(fc.constant(true), 4), lot: sometimes(ticks(2, 4), 4) }), {
        minLength: orderCounts.maxLength,
        maxLength: orderCounts.maxLength,
      }),
    })
    .map(({ shop, machines, orders, ...rules }) => ({
      ...shop,
      ...rules,
      machines: shop.machines.map((machine, index) => ({ ...machine, ...machines[index] })),
      orders: shop.orders.map((job, index) => ({ ...job, ...orders[index] })),
    }))

export function toFloorDraft(spec) {
  const { shop, plan } = toDraft(spec)
  const { tools, setters } = spec
  const mounts = Object.fromEntries(MOULDS.map((mould) => [`>mould ${mould}`, spec.mouldChange * 15]))
  const hours = setters && { from: setters.from * 3600, to: ((setters.from + setters.hours) % 24) * 3600 }
  const away = tools?.away && {
    from: instant(tools.away.from),
    to: tools.away.length && instant(tools.away.from + tools.away.length),
  }
  return {
    shop: {
      ...shop,
      machines: shop.machines.map((machine, index) => {
        const { lastMould, noPause, wash } = spec.machines[index]
        return {
          ...machine,
          lastAttributes: lastMould === null ? {} : { mould: `mould ${lastMould}` },
          noPause: noPause === true,
          ...(wash && { washEvery: wash.every * TICK, washTakes: wash.takes * TICK, changeoverWashes: wash.counts }),
        }
      }),
      changeovers: [
        ...shop.changeovers.slice(0, -1).map((one) => ({ ...one, needsSetter: spec.familyNeedsSetter })),
        table(mounts, { basis: 'attribute', attribute: 'Mould', fallback: spec.mouldChange * TICK }),
      ],
      toolKind: tools && { basis: 'attribute', attribute: 'Mould' },
      tools: tools ? MOULDS.map((mould) => newTool({ name: `Mould ${mould}`, copies: tools.copies[mould] })) : [],
      downtime: [...shop.downtime, ...(away ? [newDowntime({ tool: 'mould 0', ...away })] : [])],
      setters: setters
        ? [
            newSetterShift({ days: EVERY_DAY, from: 0, to: 0, count: setters.always }),
            newSetterShift({ days: EVERY_DAY, ...hours, count: setters.more }),
          ]
        : [],
    },
    plan: {
      ...plan,
      orders: plan.orders.map((order, index) => {
        const { halfHours, noPause, lot } = spec.orders[index]
        // So many that any quarter of an hour, at any speed, makes a whole number.
        return { ...order, quantity: halfHours * 120, noPause: noPause === true, lotSize: lot && lot * 120 }
      }),
    },
  }
}

export const tickOf = (time) => (time - START) / TICK
const span = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, step) => from + step)

const workedIn = (spec, machine, { start, end }) =>
  span(tickOf(start), tickOf(end)).filter((tick) => works(spec, machine, tick))

export function onDuty({ setters }, tick) {
  return setters.always + ((6 + tick / 4 - setters.from + 24) % 24 < setters.hours ? setters.more : 0)
}

function isAway({ tools }, mould, tick) {
  const { away } = tools
  return mould === 0 && away !== null && tick >= away.from && tick < away.from + (away.length ?? Infinity)
}

/** The mould that the machine starts with: of those that name one, the first listed have its copies. */
function firstMould(spec, machine) {
  const { lastMould } = spec.machines[machine]
  const earlier = spec.machines.slice(0, machine).filter((one) => one.lastMould === lastMould).length
  return lastMould !== null && (!spec.tools || earlier < spec.tools.copies[lastMould]) ? lastMould : null
}

/** Null where it is forbidden. */
function setupOf(spec, machine, family, mould, job) {
  const { matrix, wash } = spec.machines[machine]
  const byFamily = (matrix ?? spec.matrix)[family ?? 3][job.family]
  if (byFamily === 'X') return null
  const byMould = mould === job.mould ? 0 : spec.mouldChange
  return {
    ticks: spec.combine === 'sum' ? byFamily + byMould : Math.max(byFamily, byMould),
    needsSetter: spec.setters !== null && (byMould > 0 || (spec.familyNeedsSetter && byFamily > 0)),
    isWash: wash !== null && wash.counts && byFamily >= wash.takes,
  }
}

const NO_SETUP = { ticks: 0, needsSetter: false, isWash: false }

function lotSizes({ halfHours, lot }) {
  return span(0, Math.ceil(halfHours / (lot ?? halfHours))).map((index) =>
    Math.min(lot ?? halfHours, halfHours - index * (lot ?? 0)),
  )
}

/** What each machine does in each quarter of an hour between the two, by the timeline's own account. */
export function activitiesOf(spec, timeline, from = 0, to = Infinity) {
  return timeline.lanes.flatMap((operations, machine) =>
    operations.flatMap(({ order, setupStart, setupEnd, start, end, washes, setter, isWash }) => {
      const washing = washes.flatMap((wash) => workedIn(spec, machine, wash))
      const isBusy = (tick) => works(spec, machine, tick) && !washing.includes(tick)
      const isSetting = (tick) => isBusy(tick) && (setter === null || onDuty(spec, tick) >= setter)
      const own = { machine, id: order.id, key: order.key, setter, isWash }
      return [
        ...washing.map((tick) => ({ ...own, tick, kind: 'wash' })),
        ...span(tickOf(setupStart), tickOf(setupEnd)).flatMap((tick) =>
          isSetting(tick) ? { ...own, tick, kind: 'setup' } : [],
        ),
        ...span(tickOf(start), tickOf(end)).flatMap((tick) => (isBusy(tick) ? { ...own, tick, kind: 'run' } : [])),
      ].filter(({ tick }) => tick >= from && tick < to)
    }),
  )
}

/** The rules that show in what the machines do, which may be pieced together from several days' schedules. */
export function brokenOnTheFloor(spec, activities): string[] {
  const broken = []
  for (const [tick, all] of Map.groupBy(activities, (one) => one.tick)) {
    if (new Set(all.map(({ machine }) => machine)).size < all.length)
      broken.push(`a machine does two things at ${tick}`)
    for (const mould of spec.tools ? MOULDS : []) {
      const users = all.filter(({ kind, id }) => kind !== 'wash' && spec.orders[id].mould === mould).length
      if (users > (isAway(spec, mould, tick) ? 0 : spec.tools.copies[mould])) broken.push(`mould ${mould} at ${tick}`)
    }
    const setters = all.flatMap(({ kind, setter }) => (kind === 'setup' && setter !== null ? setter : []))
    if (new Set(setters).size < setters.length) broken.push(`a setter is in two places at ${tick}`)
  }
  for (const [machine, own] of Map.groupBy(activities, (one) => one.machine)) {
    const { wash, noPause } = spec.machines[machine]
    let [since, washed] = [null, 0]
    for (const { tick, kind, isWash } of own.sort((a, b) => a.tick - b.tick)) {
      if (!works(spec, machine, tick)) broken.push(`M${machine} is busy off shift at ${tick}`)
      washed = kind === 'wash' ? washed + 1 : 0
      if (washed === wash?.takes || (kind === 'setup' && isWash)) since = null
      if (kind === 'run' && tick >= (since ??= tick) + (wash?.every ?? Infinity))
        broken.push(`M${machine} unwashed at ${tick}`)
    }
    const runs = own.filter(({ kind, id }) => kind === 'run' && (noPause || spec.orders[id].noPause))
    for (const run of Map.groupBy(runs, ({ key }) => key).values())
      if (run.at(-1).tick - run[0].tick >= run.length) broken.push(`order ${run[0].id} pauses`)
  }
  return broken
}

/**
 * Every rule that the timeline breaks, in words. Before `now`, in a replan, the record does not say who did a set-up,
 * and a machine may have given up its mould.
 */
export function brokenFloorRules(spec, timeline, now = null): string[] {
  const activities = activitiesOf(spec, timeline)
  const broken = brokenOnTheFloor(spec, activities)
  const listed = [...timeline.lanes.flat().filter(({ isPart }) => !isPart), ...timeline.unplanned]
  spec.orders.forEach((job, index) => {
    const own = listed.filter(({ order }) => order.id === String(index)).map(({ order }) => order.quantity / 120)
    if (own.toSorted().join() !== lotSizes(job).toSorted().join()) broken.push(`order ${index} is in the wrong lots`)
  })

  const holds = []
  timeline.lanes.forEach((operations, machine) => {
    const { lastFamily, barredFamily, speed, wash } = spec.machines[machine]
    let [free, family, mould, id] = [0, lastFamily, firstMould(spec, machine), null]
    for (const operation of operations) {
      const { order, setter, washes, fixed } = operation
      const job = spec.orders[order.id]
      const [setupStart, setupEnd, start, end] = ['setupStart', 'setupEnd', 'start', 'end'].map((time) =>
        tickOf(operation[time]),
      )
      const did = (kind) =>
        activities.filter((one) => one.key === order.key && one.machine === machine && one.kind === kind)
      const kept = id === order.id ? NO_SETUP : setupOf(spec, machine, family, mould, job)
      const remounted = now !== null && free <= now ? setupOf(spec, machine, family, null, job) : null
      const isRemounted = remounted?.ticks === operation.setupSeconds / TICK
      const need = isRemounted && kept?.ticks !== remounted.ticks ? remounted : kept
      const isAhead = now === null || !fixed
      const rules = {
        'not eligible, or forbidden':
          need !== null && barredFamily !== job.family && (machineOf(spec, job) ?? machine) === machine,
        overlaps: setupStart >= free && setupEnd <= start,
        'set-up of the wrong length': (isAhead ? did('setup').length : operation.setupSeconds / TICK) === need?.ticks,
        'run of the wrong length': operation.isPart || did('run').length === order.quantity / 60 / speed,
        'has no setter, or one too many': !isAhead || isRemounted || (setter !== null) === need?.needsSetter,
        'is wrong about counting as a wash': operation.isPart || isRemounted || operation.isWash === need?.isWash,
        'has a wash of the wrong length': washes.every((one) => workedIn(spec, machine, one).length === wash.takes),
        'is followed by a wash': washes.every((one) => one.end < operation.end),
        'starts before its release': start >= (job.release ?? 0),
        'misses its pin': (order.lot?.number ?? 1) > 1 || start === (pinOf(job) ?? start),
        'holds a mould that is away':
          !spec.tools || span(setupStart, end).every((tick) => !isAway(spec, job.mould, tick)),
      }
      for (const [rule, isKept] of Object.entries(rules)) if (!isKept) broken.push(`order ${order.id} ${rule}`)
      const from = mould === job.mould && !isRemounted ? free : setupStart
      if (spec.tools) holds.push(...span(from, end).map((tick) => `mould ${job.mould} ${tick}`))
      if (setter !== null)
        holds.push(...span(Math.max(now ?? 0, setupStart), setupEnd).map((tick) => `setter ${setter} ${tick}`))
      ;[free, family, mould, id] = [end, job.family, job.mould, order.id]
    }
  })
  for (const [what, { length }] of Map.groupBy(holds, String)) {
    const [kind, number] = what.split(' ')
    if (length > (kind === 'mould' ? spec.tools.copies[number] : 1)) broken.push(`${what} is held ${length} times`)
  }
  return broken
}
