import { z } from 'zod'
import { isTimeZone } from '../../domain/calendar/time.ts'
import { COMBINATIONS } from '../../domain/shop/shop.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { withTimeZone } from '../workspace/records.ts'

export const shopHandlers = ({ workspace }: Context) => ({
  'shop/set-time-zone': handler(z.object({ timeZone: z.string().refine(isTimeZone) }), ({ timeZone }) => {
    workspace.rewrite('shop', withTimeZone(workspace.records, timeZone))
  }),

  'shop/set-combine': handler(z.object({ combine: z.enum(COMBINATIONS) }), ({ combine }) =>
    workspace.edit('changeovers', ({ shop, plan }) => ({ shop: { ...shop, combine }, plan })),
  ),
})
