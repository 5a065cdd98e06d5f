import type { Shop } from '../../shop/shop.ts'
import { changeoverCorrections } from './changeover-corrections.ts'
import type { Correction } from './correction.ts'
import { wholeRuns, type Evidence } from './evidence.ts'
import { rateCorrections } from './rate-corrections.ts'

/** Reports of plans that many days older than the latest say little of the shop as it is. */
export const EVIDENCE_DAYS = 90

/** What the days' reports would correct in today's shop. Those that would have mattered most come first. */
export function correctionsFor(shop: Shop, oldestFirst: readonly Evidence[]): Correction[] {
  const changeovers = oldestFirst.flatMap((day) => day.changeovers)
  const runs = wholeRuns(oldestFirst.flatMap((day) => day.runs))
  const timeOff = ({ cases }: Correction): number =>
    cases.reduce((sum, { seconds, stated, agrees }) => sum + (agrees ? Math.abs(seconds - stated) : 0), 0)
  return [...changeoverCorrections(shop, changeovers), ...rateCorrections(shop, runs)].sort(
    (a, b) => timeOff(b) - timeOff(a),
  )
}
