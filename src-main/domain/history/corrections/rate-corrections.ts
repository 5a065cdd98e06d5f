import { newOrder } from '../../orders/plan.ts'
import { durationOn, productRate, recipeFinder } from '../../orders/recipe.ts'
import { cachedNameKey, indexByName } from '../../shop/names.ts'
import type { Machine, Product, Shop } from '../../shop/shop.ts'
import { partsFinder, timeOfParts } from '../changeover-parts.ts'
import { casesOf, type Correction } from './correction.ts'
import type { ReportedRun } from './evidence.ts'
import { isAlike, sharedVerdict, usualRatio, type Case } from './verdict.ts'

interface RunCase extends Case {
  on: Machine
  /** Whose rate gives the stated time; null if the order's own does, or one that depends on the machine. */
  product: Product | null
  /** What the work is, as far as its time goes. */
  work: string
}

/** A machine is blamed only if this many of the runs that are off were of something other than its commonest work. */
const OTHER_RUNS = 2

/** Machines whose work is all off alike, and then products that are off on the other machines. */
export function rateCorrections(shop: Shop, runs: readonly ReportedRun[]): Correction[] {
  const cases = timed(shop, runs)
  const byProduct = Map.groupBy(cases, ({ product }) => product)
  byProduct.delete(null)
  const blamed = new Set<Machine>()

  const speeds = [...Map.groupBy(cases, ({ on }) => on)].flatMap(([machine, own]): Correction[] => {
    const verdict = sharedVerdict(own, ({ work }) => work)
    if (!verdict) return []
    const unexplained = verdict.agreeing.filter(({ product }) => {
      const elsewhere = usualRatio(byProduct.get(product)?.filter(({ on }) => on !== machine) ?? [])
      return elsewhere === null || !isAlike(verdict.ratio, elsewhere)
    })
    const commonest = Math.max(
      0,
      ...[...Map.groupBy(unexplained, ({ work }) => work).values()].map(({ length }) => length),
    )
    if (unexplained.length - commonest < OTHER_RUNS) return []
    blamed.add(machine)
    const { key, name, speed } = machine
    const proposed = rounded(speed / verdict.ratio, speed < verdict.ratio ? 2 : 3)
    return [
      { id: `speed ${key}`, target: { kind: 'speed', key, name }, stated: speed, proposed, cases: casesOf(verdict) },
    ]
  })

  const rates = [...byProduct].flatMap(([product, own]): Correction[] => {
    const verdict = sharedVerdict(
      own.filter(({ on }) => !blamed.has(on)),
      ({ machine }) => machine,
    )
    if (!verdict) return []
    const [{ key, code: name }, rate] = [product!, productRate(product!)]
    const proposed = rounded(rate! / verdict.ratio, 3)
    return [
      { id: `rate ${key}`, target: { kind: 'rate', key, name }, stated: rate!, proposed, cases: casesOf(verdict) },
    ]
  })
  return [...speeds, ...rates]
}

/** Each run beside the time that today's rates and speeds give what it made. */
function timed(shop: Shop, runs: readonly ReportedRun[]): RunCase[] {
  const keyOf = cachedNameKey()
  const partsOf = partsFinder(shop)
  const products = indexByName(shop.products, ({ code }) => code)
  const recipeOf = recipeFinder(shop)
  const machines = new Map(shop.machines.map((machine) => [machine.key, machine]))
  return runs.flatMap((run) => {
    const { at, orderId, seconds, made, quantity, duration, hides } = run
    const on = machines.get(run.machineKey)
    if (!on || (hides && timeOfParts(partsOf(on.name, ...hides), shop.combine) > 0)) return []
    const recipe = recipeOf(newOrder({ product: run.product, family: run.family, rate: run.rate, quantity, duration }))
    const isProducts = duration === null && run.rate === null && recipe.rate !== null
    const product = isProducts ? products.get(keyOf(run.product))! : null
    const atSpeedOne = ((durationOn(recipe, on) ?? 0) * made) / (quantity ?? 100)
    if (!(atSpeedOne > 0 && Number.isFinite(atSpeedOne))) return []
    const work = keyOf(run.product) || run.orderKey
    return { at, orderId, machine: on.name, seconds, stated: atSpeedOne / on.speed, isIdle: false, on, product, work }
  })
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits))
}
