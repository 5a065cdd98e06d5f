import { z } from 'zod'
import { isTimeZone } from '../../domain/calendar/time.ts'
import { chooseColour } from '../../domain/editing/colour-edits.ts'
import { HUES, STRIPES } from '../../domain/shop/colours.ts'
import { COMBINATIONS, PRIORITY_MEANINGS } from '../../domain/shop/shop.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { text } from '../schemas.ts'
import { withTimeZone } from '../workspace/records.ts'

const toolKind = z.union([
  z.object({ basis: z.literal('family'), attribute: z.literal('') }),
  z.object({ basis: z.literal('attribute'), attribute: text.trim().min(1) }),
])

const colourKind = z
  .object({ basis: z.enum(['family', 'attribute', 'customer']), attribute: text.trim() })
  .refine(({ basis, attribute }) => (basis === 'attribute') === (attribute !== ''))
const look = z.object({ hue: z.enum(HUES), stripe: z.enum(STRIPES) })

export const shopHandlers = ({ workspace }: Context) => ({
  'shop/set-time-zone': handler(z.object({ timeZone: z.string().refine(isTimeZone) }), ({ timeZone }) => {
    workspace.rewrite('shop', withTimeZone(workspace.records, timeZone))
  }),

  'shop/set-combine': handler(z.object({ combine: z.enum(COMBINATIONS) }), ({ combine }) =>
    workspace.edit('changeovers', ({ shop, plan }) => ({ shop: { ...shop, combine }, plan })),
  ),

  /** The orders keep their numbers. */
  'shop/set-priority-means': handler(z.object({ priorityMeans: z.enum(PRIORITY_MEANINGS) }), ({ priorityMeans }) =>
    workspace.edit('orders', ({ shop, plan }) => ({ shop: { ...shop, priorityMeans }, plan })),
  ),

  /** Says whose values are the shop's tools. Null says that it has none; the list of copies is kept. */
  'shop/set-tool-kind': handler(z.object({ toolKind: toolKind.nullable() }), ({ toolKind }) =>
    workspace.edit('changeovers', ({ shop, plan }) => ({ shop: { ...shop, toolKind }, plan })),
  ),

  /** With no look, the value is dealt one again. */
  'shop/set-colour': handler(
    z.object({ kind: colourKind, name: text.trim().min(1), look: look.nullable() }),
    ({ kind, name, look }) => workspace.edit('colour', (draft) => chooseColour(draft, kind, name, look)),
  ),
})
