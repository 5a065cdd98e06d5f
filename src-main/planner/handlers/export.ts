import { z } from 'zod'
import { newPlan } from '../../domain/orders/plan.ts'
import { newShop } from '../../domain/shop/shop.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { key, locale } from '../schemas.ts'

/** Each gives a file's bytes, in the language of `locale`. `region` decides a CSV file's separator and decimal mark. */
export const exportHandlers = ({ workspace, files }: Context) => ({
  'export/schedule': handler(
    z.object({ schedule: key, format: z.enum(['xlsx', 'csv']), locale, region: locale.optional() }),
    (request) => {
      const { schedule, input } = workspace.views.read(workspace.schedule(request.schedule))
      return files.run(
        'writeSchedule',
        schedule,
        input,
        request.format,
        request.locale,
        request.region ?? request.locale,
      )
    },
  ),

  'export/shop': handler(z.object({ locale }), (request) => files.run('writeShop', workspace.draft, request.locale)),

  'export/template': handler(z.object({ locale }), (request) => {
    const { shop, plan } = workspace.draft
    return files.run('writeShop', { shop: newShop(shop.timeZone), plan: newPlan(plan.start) }, request.locale)
  }),
})
