import { z } from 'zod'
import { withCorrection, type Correction } from '../../domain/history/corrections/correction.ts'
import { correctionsFor } from '../../domain/history/corrections/offers.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { PastDays, type DaySummary } from '../past-days.ts'

/** So many days up to the latest plan's; null is all. */
const period = z.object({ days: z.int().min(1).nullable() })

const ACTIONS = { pair: 'changeovers', default: 'changeovers', rate: 'products', speed: 'machines' } as const

export const pastHandlers = ({ workspace }: Context) => {
  const past = new PastDays(workspace)
  const correctionsIn = (summaries: DaySummary[]): Correction[] =>
    correctionsFor(
      workspace.draft.shop,
      summaries.flatMap(({ evidence }) => evidence ?? []),
    )

  return {
    'past/read': handler(period, ({ days }) =>
      past.withDays(days, (summaries) => ({
        days: summaries.map(({ day }) => day),
        corrections: correctionsIn(summaries),
      })),
    ),

    /** Applies an offer of `past/read`, if it still stands with the value that was shown. */
    'past/correct': handler(period.extend({ id: z.string(), proposed: z.number() }), ({ days, id, proposed }) =>
      past.withDays(days, (summaries) => {
        const correction = correctionsIn(summaries).find((one) => one.id === id && one.proposed === proposed)
        if (!correction) throw new FaultError('gone')
        workspace.edit(ACTIONS[correction.target.kind], (draft) => withCorrection(draft, correction))
      }),
    ),
  }
}
