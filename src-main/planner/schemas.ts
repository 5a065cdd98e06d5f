import { z } from 'zod'
import { DAY } from '../domain/calendar/time.ts'
import { BASES } from '../domain/changeovers/changeover-table.ts'
import { LIMITS } from '../domain/limits.ts'
import { ORDER_STATUSES, type MachineWash, type Order } from '../domain/orders/plan.ts'
import { WORK_SOURCES, WORK_STATES, type WorkEntry } from '../domain/orders/work-entry.ts'
import type { Report } from '../domain/record/reports.ts'
import type { Downtime, Machine, MachineRates, Product, SetterShift, Shift, Tool } from '../domain/shop/shop.ts'

const YEAR_1800 = -5_364_662_400
const YEAR_10000 = 253_402_387_200

export const nothing = z.undefined().or(z.null())
export const key = z.string().min(1).max(64)
export const text = z.string().max(32_767)
export const instant = z.int().min(YEAR_1800).max(YEAR_10000)
export const seconds = z.int().min(0).max(LIMITS.seconds)
export const tableSubject = z.object({ basis: z.enum(BASES), attribute: text, machine: text })
export const fileContent = z.object({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) })

export const locale = z.string().refine((tag) => {
  try {
    return Intl.getCanonicalLocales(tag).length > 0
  } catch {
    return false
  }
})

const amount = z.number().min(0).nullable()
const texts = z.record(text, text)
const timeOfDay = z.int().min(0).max(DAY).nullable()
const lotSize = amount.default(null)
const noPause = z.boolean().default(false)
const days = z.array(z.int().min(1).max(7))
const date = instant.multipleOf(DAY).nullable().default(null)
const row = { key, typed: texts }

export const order: z.ZodType<Order> = z.object({
  ...row,
  id: text,
  product: text,
  family: text,
  attributes: texts,
  duration: z.int().min(0).nullable(),
  quantity: amount,
  rate: amount,
  done: amount,
  percentDone: z.number().min(0).max(100).nullable(),
  due: instant.nullable(),
  release: instant.nullable(),
  priority: amount,
  machines: z.array(text),
  pinnedMachine: text,
  pinnedStart: instant.nullable(),
  status: z.enum(ORDER_STATUSES),
  customer: text,
  notes: text,
  lotSize,
  noPause,
  onHold: z.boolean().default(false),
  holdStatus: text.default(''),
  lots: z
    .array(
      z.object({
        size: z.number().min(0),
        made: z.number().min(0),
        status: z.enum(ORDER_STATUSES),
        pinnedMachine: text,
        pinnedStart: instant.nullable(),
      }),
    )
    .default([]),
  // A lot must not be stored in place of its order.
  lot: z.never().optional(),
})

export const machine: z.ZodType<Machine> = z.object({
  ...row,
  name: text,
  speed: z.number().positive(),
  lastFamily: text,
  lastAttributes: texts,
  availableFrom: instant.nullable(),
  families: z.array(text),
  noPause,
  washEvery: seconds.nullable().default(null),
  washTakes: seconds.nullable().default(null),
  changeoverWashes: z.boolean().default(true),
  rate: amount.default(null),
  ownShiftsOnly: z.boolean().default(false),
})

export const product: z.ZodType<Product> = z.object({
  ...row,
  code: text,
  family: text,
  rate: amount,
  attributes: texts,
  lotSize,
  noPause,
  description: text.default(''),
  machines: z.array(text).default([]),
  cycleTime: amount.default(null),
  cavities: z.int().min(0).nullable().default(null),
})

export const machineRates: z.ZodType<MachineRates> = z.object({
  ...row,
  name: text,
  rates: z.record(text, z.number().min(0)),
})

export const shift: z.ZodType<Shift> = z.object({
  ...row,
  date,
  days,
  from: timeOfDay,
  to: timeOfDay,
  machine: text,
  kind: z.enum(['work', 'break']),
})

export const downtime: z.ZodType<Downtime> = z.object({
  ...row,
  from: instant.nullable(),
  to: instant.nullable(),
  machine: text,
  reason: text,
  tool: text.default(''),
})

export const tool: z.ZodType<Tool> = z.object({ ...row, name: text, copies: z.int().min(0) })

export const setterShift: z.ZodType<SetterShift> = z.object({
  ...row,
  date,
  days,
  from: timeOfDay,
  to: timeOfDay,
  count: z.int().min(0),
})

const stretch = {
  orderKey: key,
  machineKey: z.string().max(64),
  setupStart: instant.nullable(),
  start: instant.nullable(),
  end: instant.nullable(),
}

export const report: z.ZodType<Report> = z.object({
  ...stretch,
  made: amount,
  isFinal: z.boolean(),
  isStopped: z.boolean().optional(),
  borrowed: z.array(z.enum(['start', 'end'])).optional(),
})

export const workEntry: z.ZodType<WorkEntry> = z.object({
  key,
  ...stretch,
  orderId: text,
  product: text,
  family: text,
  attributes: texts,
  due: instant.nullable(),
  setupSeconds: z.int().min(0),
  runSeconds: z.int().min(0),
  made: z.number().min(0),
  outOf: amount,
  state: z.enum(WORK_STATES),
  source: z.enum(WORK_SOURCES),
  opening: z.object({ status: z.enum(ORDER_STATUSES), done: amount, percentDone: amount, isPinned: z.boolean() }),
  toolCopy: z.int().min(1).nullable().default(null),
  setter: z.int().min(1).nullable().default(null),
})

export const wash: z.ZodType<MachineWash> = z.object({ machineKey: key, start: instant, end: instant })
