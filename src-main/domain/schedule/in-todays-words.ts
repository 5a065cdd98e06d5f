import type { Draft } from '../editing/draft.ts'
import { lotSizeFinder } from '../orders/lots.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { sameName } from '../shop/names.ts'
import { labelsToday } from './labels-today.ts'
import type { ScheduleInput } from './schedule.ts'
import type { StoredOperation } from './timetable.ts'

/** For a schedule that is up to date: its input with today's names, notes and customers. No time depends on them. */
export function inputInTodaysWords({ shop, plan, resume }: ScheduleInput, today: Draft): ScheduleInput {
  const labels = labelsToday(shop, today.shop)
  const orders = new Map(today.plan.orders.map((order) => [order.key, order]))
  const recipeThen = recipeFinder(shop)
  const lotSizeThen = lotSizeFinder(shop)
  // The machines are the same, and in the same order.
  const nameToday = (name: string): string =>
    today.shop.machines[shop.machines.findIndex((machine) => sameName(machine.name, name))]?.name ?? name
  return {
    shop: today.shop,
    plan: {
      ...plan,
      orders: plan.orders.map((old) => {
        const { id, product, family, attributes, rate, customer, notes } = orders.get(old.key) ?? {
          ...old,
          ...labels.setting(recipeThen(old)),
          rate: recipeThen(old).rate,
        }
        // Its lots stay as they were, whatever has become of its product.
        const lotSize = old.lotSize ?? lotSizeThen(old)
        const places = {
          machines: old.machines.map(nameToday),
          pinnedMachine: nameToday(old.pinnedMachine),
          lots: old.lots.map((lot) => ({ ...lot, pinnedMachine: nameToday(lot.pinnedMachine) })),
        }
        return { ...old, id, product, family, attributes, rate, customer, notes, lotSize, ...places }
      }),
    },
    resume: resume && {
      ...resume,
      kept: resume.kept.map((work) => {
        const { recorded } = work
        return recorded
          ? {
              ...work,
              recorded: { ...recorded, setting: { ...recorded.setting, ...labels.setting(recorded.setting) } },
            }
          : work
      }),
    },
  }
}

export function operationsInTodaysWords(
  operations: StoredOperation[],
  then: ScheduleInput,
  today: Draft,
): StoredOperation[] {
  const { label, setting } = labelsToday(then.shop, today.shop)
  return operations.map((operation) =>
    operation.kind === 'run'
      ? {
          ...operation,
          family: setting({ family: operation.family, attributes: {} }).family,
          changeFrom: label(operation.changeFrom),
          changeTo: label(operation.changeTo),
          tool: label(operation.tool),
        }
      : operation,
  )
}
