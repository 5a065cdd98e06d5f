import { z } from 'zod'
import { DAY } from '../../domain/calendar/time.ts'
import { BASES } from '../../domain/changeovers/changeover-table.ts'
import type { ShopChange } from '../../domain/questions/what-if/what-if.ts'
import { instant, key, seconds, text } from '../schemas.ts'

const MOST_CHANGES = 50

const timeOfDay = z.int().min(0).max(DAY)
const hours = {
  date: instant.multipleOf(DAY).nullable(),
  days: z.array(z.int().min(1).max(7)),
  from: timeOfDay,
  to: timeOfDay,
}

const change: z.ZodType<ShopChange> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('shift'), machine: text, ...hours }),
  z.object({ kind: z.literal('stop'), machine: text, from: instant, to: instant.nullable() }),
  z.object({ kind: z.literal('machine'), name: text, like: text, key }),
  z.object({ kind: z.literal('setter'), ...hours }),
  z.object({ kind: z.literal('tool'), tool: text }),
  z.object({
    kind: z.literal('changeover'),
    basis: z.enum(BASES),
    attribute: text,
    from: text,
    to: text,
    percent: z.number().gt(0).max(100),
  }),
])

export const changes = z.array(change).min(1).max(MOST_CHANGES)

/** The schedule that is asked about, and the terms of a replan from it. */
export const asked = z.object({ from: key, at: instant, frozen: seconds.optional(), leastGain: seconds.optional() })

export type Asked = z.infer<typeof asked>
