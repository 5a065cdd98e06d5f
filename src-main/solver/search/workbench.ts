import type { Random } from '../random.ts'
import { Affinities } from './affinities.ts'
import { tourOfClasses, type Tour } from './construction.ts'
import { CutPicker } from './cut-picker.ts'
import { partnersOf } from './dated/partners.ts'
import type { Layout } from './layout.ts'
import type { OddsTable } from './odds-table.ts'
import { Prices } from './prices.ts'
import { Reconnection } from './reconnection.ts'
import { strategiesFor, type Strategy } from './strategy.ts'

/** What the moves and goals of one search share. */
export interface Workbench {
  layout: Layout
  prices: Prices
  random: Random
  tour: Tour
  affinities: Affinities
  strategy: Strategy
  /** It takes the place of `strategy` for as long as a job is late. */
  latenessStrategy: Strategy
  picker: CutPicker
  reconnection: Reconnection
  /** Slow to work out, and only due dates need them, so it waits for the first call. */
  partners(): OddsTable
}

export function workbenchFor(layout: Layout, random: Random): Workbench {
  const prices = new Prices(layout)
  const tour = tourOfClasses(layout)
  const affinities = new Affinities(layout)
  const { strategy, latenessStrategy } = strategiesFor(layout, affinities, tour, prices.speeds, random)
  const picker = new CutPicker(layout, affinities, random, prices.speeds, strategy.scale)
  const reconnection = new Reconnection(layout, prices)
  let table: OddsTable | undefined
  const partners = (): OddsTable => (table ??= partnersOf(layout, strategy.scale))
  return { layout, prices, random, tour, affinities, strategy, latenessStrategy, picker, reconnection, partners }
}
