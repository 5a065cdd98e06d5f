// The form of a frozen input. It checks types and not ranges, so that whatever a release has stored stays readable.
// A field that is added later needs a default here, since stored inputs are never rewritten.
import { z } from 'zod'
import { BASES, type ChangeoverCell, type ChangeoverRow } from '../../domain/changeovers/changeover-table.ts'
import { NO_RULES, type ChangeoverRules } from '../../domain/changeovers/rules.ts'
import { ORDER_STATUSES, type Order, type Plan } from '../../domain/orders/plan.ts'
import type { KeptWork, ScheduleInput } from '../../domain/schedule/schedule.ts'
import {
  COMBINATIONS,
  PRIORITY_MEANINGS,
  type Downtime,
  type Machine,
  type MachineRates,
  type Product,
  type SetterShift,
  type Shift,
  type Tool,
} from '../../domain/shop/shop.ts'
import { OBJECTIVES } from '../../scheduling/problem.ts'

/** Raise it for a change that a default cannot express, and keep reading the old form. */
export const INPUT_VERSION = 1

const text = z.string()
const number = z.number()
const optional = number.nullable()
const added = optional.default(null)
const no = z.boolean().default(false)
const yes = z.boolean().default(true)
const texts = z.record(text, text)
const row = { key: text, typed: texts }

const isCell = (cell: unknown): boolean => typeof cell === 'number' || cell === null || typeof cell === 'string'

const machine: z.ZodType<Machine> = z.object({
  ...row,
  name: text,
  speed: number,
  lastFamily: text,
  lastAttributes: texts,
  availableFrom: optional,
  families: z.array(text),
  noPause: no,
  washEvery: added,
  washTakes: added,
  changeoverWashes: yes,
  rate: added,
  ownShiftsOnly: no,
})
const product: z.ZodType<Product> = z.object({
  ...row,
  code: text,
  family: text,
  rate: optional,
  attributes: texts,
  lotSize: added,
  noPause: no,
  description: text.default(''),
  machines: z.array(text).default([]),
  cycleTime: added,
  cavities: added,
})
const machineRates: z.ZodType<MachineRates> = z.object({ ...row, name: text, rates: z.record(text, number) })
const shift: z.ZodType<Shift> = z.object({
  ...row,
  date: added,
  days: z.array(number),
  from: optional,
  to: optional,
  machine: text,
  kind: z.enum(['work', 'break']),
})
const downtime: z.ZodType<Downtime> = z.object({
  ...row,
  from: optional,
  to: optional,
  machine: text,
  reason: text,
  tool: text.default(''),
})
const tool: z.ZodType<Tool> = z.object({ ...row, name: text, copies: number })
const setterShift: z.ZodType<SetterShift> = z.object({
  ...row,
  date: added,
  days: z.array(number),
  from: optional,
  to: optional,
  count: number,
})
const changeoverRow: z.ZodType<ChangeoverRow> = z.object({
  label: text,
  startup: z.custom<ChangeoverCell>(isCell),
  // One check for a row, since a table may have a million cells.
  cells: z.custom<ChangeoverCell[]>((cells) => Array.isArray(cells) && cells.every(isCell)),
})
const wildcards = z.array(z.object({ label: text, value: number.or(text) }))
const changeoverRules: z.ZodType<ChangeoverRules> = z.object({
  to: wildcards,
  from: wildcards,
  perUnit: optional,
  scale: z.array(text),
  up: optional,
  down: optional,
})
const order: z.ZodType<Order> = z.object({
  ...row,
  id: text,
  product: text,
  family: text,
  attributes: texts,
  duration: optional,
  quantity: optional,
  rate: optional,
  done: optional,
  percentDone: optional,
  due: optional,
  release: optional,
  priority: optional,
  machines: z.array(text),
  pinnedMachine: text,
  pinnedStart: optional,
  status: z.enum(ORDER_STATUSES),
  customer: text,
  notes: text,
  lotSize: added,
  noPause: no,
  onHold: no,
  holdStatus: text.default(''),
  lots: z
    .array(
      z.object({
        size: number,
        made: number,
        status: z.enum(ORDER_STATUSES),
        pinnedMachine: text,
        pinnedStart: optional,
      }),
    )
    .default([]),
})
const keptWork: z.ZodType<KeptWork> = z.object({
  orderKey: text,
  machineKey: text,
  setupStart: number.optional(),
  start: number,
  setupSeconds: number,
  runSeconds: number,
  recorded: z
    .object({
      end: number,
      made: optional,
      setting: z.object({ orderId: text, family: text, attributes: texts }),
      isInSetup: z.boolean(),
      goesOn: optional,
      toolCopy: number.optional(),
      setter: number.optional(),
    })
    .optional(),
})

/** These are not frozen: the machines have their starting state, and `resume` what counts of the record. */
export function withoutBookkeeping(
  plan: Omit<Plan, 'releases' | 'machineStates' | 'predatesRecord' | 'record' | 'washes'>,
): Plan {
  return { ...plan, releases: [], machineStates: {}, predatesRecord: false, record: [], washes: [] }
}

/** An input whose lists are read by `listOf`: from parts, or from where they stand. */
export function inputFormat(listOf: <Item>(item: z.ZodType<Item>) => z.ZodType<Item[]>): z.ZodType<ScheduleInput> {
  const table = z.object({
    key: text,
    basis: z.enum(BASES),
    attribute: text,
    machine: text,
    mode: z.enum(['matrix', 'differs']),
    fallback: optional,
    needsSetter: yes,
    rules: changeoverRules.default(NO_RULES),
    rows: listOf(changeoverRow),
  })
  return z.object({
    shop: z
      .object({
        timeZone: text,
        combine: z.enum(COMBINATIONS),
        machines: listOf(machine),
        products: listOf(product),
        shifts: listOf(shift),
        downtime: listOf(downtime),
        changeovers: z.array(table),
        toolKind: z
          .object({ basis: z.enum(BASES), attribute: text })
          .nullable()
          .default(null),
        tools: listOf(tool).default([]),
        setters: listOf(setterShift).default([]),
        rates: listOf(machineRates).default([]),
        priorityMeans: z.enum(PRIORITY_MEANINGS).nullable().default(null),
      })
      .transform((shop) => ({ ...shop, colours: [] })),
    plan: z
      .object({
        key: text,
        name: text,
        start: number,
        objective: z.enum(OBJECTIVES),
        follows: text.nullable(),
        released: text.nullable(),
        setupsBegun: z.record(text, number).default({}),
        handover: z
          .record(
            text,
            z.object({
              unwashedSince: optional,
              washingUntil: optional,
              ranUntil: optional,
              orderKey: text,
              isEmptied: no,
              toolCopy: added,
              setter: added,
            }),
          )
          .default({}),
        orders: listOf(order),
      })
      .transform(withoutBookkeeping),
    resume: z
      .object({
        from: number,
        kept: listOf(keptWork),
        washes: z.array(z.object({ machineKey: text, start: number, end: number })).optional(),
      })
      .nullable(),
  })
}

/** An input in one piece, as schema 1 kept it. */
export const wholeInput = inputFormat((item) => z.array(item))
