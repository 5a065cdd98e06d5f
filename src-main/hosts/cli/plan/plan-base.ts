import { systemTimeZone, type Instant } from '../../../domain/calendar/time.ts'
import type { LabelKind } from '../../../domain/changeovers/changeover-table.ts'
import { inTimeZone, type Draft } from '../../../domain/editing/draft.ts'
import { handoverAt } from '../../../domain/execution/handover.ts'
import { settingsAfter } from '../../../domain/execution/machine-states.ts'
import { nextDay } from '../../../domain/execution/next-day.ts'
import { resumeOf } from '../../../domain/execution/resume.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { newPlan, usualStart } from '../../../domain/orders/plan.ts'
import { knownUntil } from '../../../domain/record/assumption.ts'
import { sameName } from '../../../domain/shop/names.ts'
import { newShop, numberedMachines, type Machine } from '../../../domain/shop/shop.ts'
import { fault, FaultError } from '../../../messages/fault.ts'
import { parseInstant } from '../../../parsing/dates.ts'
import { flagValue } from './flag-values.ts'
import { countedSetters } from './plan-floor-rules.ts'
import { isCount, type PlanOptions } from './plan-options.ts'

/** What the files are read into: an empty shop or the stored one, with the flags that name no file applied. */
export function baseDraft(options: PlanOptions, stored: Draft | null, toolKind?: LabelKind): Draft {
  const timeZone = options.timeZone ?? stored?.shop.timeZone ?? systemTimeZone()
  const today = usualStart(timeZone)
  const given = stored ? inZone(stored, timeZone) : { shop: newShop(timeZone), plan: newPlan(today) }
  const found = toolKind ? { ...given, shop: { ...given.shop, toolKind } } : given
  const counted = countedMachines(options)
  const usual = options.orders === undefined ? found.plan.start : Math.max(today, knownUntil(found.plan))
  const start =
    options.start === undefined
      ? usual
      : flagValue('--start', parseInstant(options.start, { timeZone, today, dateOrder: options.dateOrder ?? null }))

  const { shop, plan } = options.orders === undefined ? startingAt(found, start) : withoutOrders(found, start)
  return {
    shop: {
      ...shop,
      machines:
        counted?.map((one) => shop.machines.find(({ name }) => sameName(name, one.name)) ?? one) ?? shop.machines,
      changeovers: options.changeovers ? [] : shop.changeovers,
      setters: countedSetters(options) ?? shop.setters,
      combine: options.combine ?? shop.combine,
      priorityMeans: options.priority ?? shop.priorityMeans,
    },
    plan: { ...plan, objective: options.objective ?? found.plan.objective },
  }
}

/** The stored shifts and stops of a machine that `--machines` has left out go with it. */
export function withoutGoneMachines({ shop, plan }: Draft, base: Draft, stored: Draft): Draft {
  const has = ({ machines }: Draft['shop'], machine: string): boolean =>
    machines.some(({ name }) => sameName(name, machine))
  const kept = <Item extends { machine: string }>(rows: Item[], storedRows: Item[]): Item[] =>
    rows === storedRows ? rows.filter(({ machine }) => has(shop, machine) || !has(stored.shop, machine)) : rows
  const [shifts, downtime] = [kept(shop.shifts, base.shop.shifts), kept(shop.downtime, base.shop.downtime)]
  return { shop: { ...shop, shifts, downtime }, plan }
}

function inZone(draft: Draft, timeZone: string): Draft {
  if (timeZone === draft.shop.timeZone) return draft
  const { shop, plans } = inTimeZone(draft.shop, [draft.plan], timeZone)
  return { shop, plan: plans[0] }
}

/** A start after all the recorded work is a next day: what is left, on the machines as they were left. */
function startingAt(draft: Draft, start: Instant): Draft {
  if (start === draft.plan.start) return draft
  const isNextDay = start >= (resumeOf(draft)?.from ?? Infinity)
  return isNextDay ? nextDay(draft, start, draft.plan.name) : { ...draft, plan: { ...draft.plan, start } }
}

/** An empty plan on the machines as they were left, with their hours since a wash. */
function withoutOrders(draft: Draft, start: Instant): Draft {
  const handover = start >= draft.plan.start ? handoverAt(draft, start) : {}
  return { shop: settingsAfter(draft), plan: newPlan(start, { handover }) }
}

/** Null unless `--machines` is a number. */
function countedMachines({ machines }: PlanOptions): Machine[] | null {
  if (machines === undefined || !isCount(machines)) return null
  const count = Number(machines)
  if (!(Number.isInteger(count) && count >= 1 && count <= LIMITS.machines)) {
    throw new FaultError('bad-flag', {
      flag: '--machines',
      cause: fault('not-a-machine-count', { text: machines, limit: LIMITS.machines }),
    })
  }
  return numberedMachines(count)
}
