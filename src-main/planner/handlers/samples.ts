import { z } from 'zod'
import type { Instant } from '../../domain/calendar/time.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { newPlan, usualStart } from '../../domain/orders/plan.ts'
import { newShop } from '../../domain/shop/shop.ts'
import { LANGUAGES, type Language } from '../../messages/language.ts'
import { newRecords, type Records } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { mouldingShop } from '../samples/moulding-shop.ts'
import { paintPlant } from '../samples/paint-plant.ts'
import { paperExample, studyInstance } from '../samples/paper-shops.ts'
import { instant } from '../schemas.ts'

const sampleName = z.enum(['plant', 'moulding', 'paper', 'study', 'empty'])
export type SampleName = z.infer<typeof sampleName>

const SAMPLES: Record<SampleName, (timeZone: string, start: Instant, language: Language) => Draft> = {
  plant: paintPlant,
  moulding: mouldingShop,
  paper: paperExample,
  study: studyInstance,
  empty: (timeZone, start) => ({ shop: newShop(timeZone), plan: newPlan(start) }),
}

export const sampleHandlers = ({ workspace, dataFile }: Context) => ({
  /** Replaces the shop and all its plans, after a backup if they hold anything. */
  'shop/load-sample': handler(
    z.object({ sample: sampleName, language: z.enum(LANGUAGES).optional(), start: instant.optional() }),
    ({ sample, language = 'en', start }) => {
      const { timeZone } = workspace.draft.shop
      const { shop, plan } = SAMPLES[sample](timeZone, start ?? usualStart(timeZone), language)
      const edition = { id: ['sample', sample, language, timeZone, plan.start].join(' '), isCopy: true }
      const replace = () =>
        workspace.rewrite(
          'sample',
          newRecords(shop, plan),
          { openPlan: plan.key, welcomed: true, lastRevision: 0 },
          edition,
        )
      return isBlank(workspace.records) ? replace() : dataFile.afterBackup('before-new-shop', replace)
    },
  ),
})

function isBlank({ shop, plans }: Records): boolean {
  const lists = Object.values(shop).filter(Array.isArray)
  return lists.every((list) => list.length === 0) && plans.every((plan) => plan.orderCount === 0)
}
