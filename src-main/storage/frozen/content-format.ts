// The form of a schedule's content. Its operations are stored a field at a time, which compresses far better.
import { z } from 'zod'
import type { ScheduleContent } from '../../domain/schedule/schedule.ts'
import type { StoredOperation } from '../../domain/schedule/timetable.ts'
import { isFaultCode, type Fault, type FaultCode } from '../../messages/fault.ts'
import { WAITS } from '../../scheduling/terms.ts'

/** Raise it for a change that a default cannot express, and keep reading the old form. */
const CONTENT_VERSION = 1

const text = z.string()
const number = z.number()

const times = { machineKey: text, start: number, end: number, seconds: number, waitedFor: z.enum(WAITS).nullable() }
const ofOrder = { ...times, orderKey: text, lot: number.nullable() }
const operation: z.ZodType<StoredOperation> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('setup'), ...ofOrder }),
  z.object({
    kind: z.literal('run'),
    ...ofOrder,
    family: text,
    changeFrom: text,
    changeTo: text,
    fixed: z.boolean(),
    past: z.boolean(),
    isPart: z.boolean().default(false),
    made: number.nullable().default(null),
    tool: text.default(''),
    toolCopy: number.nullable().default(null),
    setter: number.nullable().default(null),
    isWash: z.boolean().default(false),
  }),
  z.object({ kind: z.literal('wash'), ...times }),
])
const fault: z.ZodType<Fault> = z.object({
  code: z.custom<FaultCode>(isFaultCode),
  params: z.record(text, z.union([text, number, z.lazy(() => fault)])),
})
const packed = z.object({
  version: z.literal(CONTENT_VERSION),
  sequences: z.array(z.array(text)),
  /** In place of `start` and `end` it has `gap`, the time since the last operation ended, and `paused`. */
  columns: z
    .object({ gap: z.array(number), paused: z.array(number), seconds: z.array(number) })
    .catchall(z.array(z.unknown())),
  unplanned: z.array(z.object({ orderKey: text, reason: fault })),
  workingSeconds: z.array(number),
  trace: z.array(z.object({ seconds: number, makespan: number, weightedTardiness: number })),
})

export function packContent({ sequences, operations, unplanned, workingSeconds, trace }: ScheduleContent): unknown {
  const columns: Record<string, unknown[]> = { orderKey: [], gap: [], paused: [], seconds: [] }
  operations.forEach(({ start, end, ...fields }, index) => {
    const gap = start - (operations[index - 1]?.end ?? 0)
    for (const [name, value] of Object.entries({ ...fields, gap, paused: end - start - fields.seconds }))
      (columns[name] ??= [])[index] = value
  })
  return { version: CONTENT_VERSION, sequences, columns, unplanned, workingSeconds, trace }
}

/** Throws if it is not what `packContent` gives. */
export function unpackContent(value: unknown): ScheduleContent {
  const { version, columns, ...content } = packed.parse(value)
  const named = Object.entries(columns)
  let end = 0
  const operations = columns.gap.map((gap, index) => {
    const start = end + gap
    end = start + columns.seconds[index] + columns.paused[index]
    const fields: Record<string, unknown> = { start, end }
    for (const [name, values] of named) fields[name] = values[index]
    return operation.parse(fields)
  })
  return { ...content, operations }
}
