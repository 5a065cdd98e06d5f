import { CheckedMove } from '../checker.ts'
import { PartnerTrade } from '../dated/partner-trade.ts'
import { StretchTrade } from '../dated/stretch-trade.ts'
import type { Incumbent } from '../incumbent.ts'
import { Burst } from '../plain/burst.ts'
import type { Workbench } from '../workbench.ts'
import { Chain } from './chain.ts'
import { Eject } from './eject.ts'
import { EvenExchange } from './even-exchange.ts'
import { Homecoming } from './homecoming.ts'
import type { Mix, Move } from './move.ts'
import { Rebuild } from './rebuild.ts'
import { Shuffle } from './shuffle.ts'
import { Slide } from './slide.ts'

const HOMECOMINGS = 5

export function mixFor(bench: Workbench, best: Incumbent, checking: boolean): Mix {
  const { layout, prices, strategy } = bench
  const moves: [Move, number][] = [
    [new Chain(bench), strategy.attempts.chain],
    [new EvenExchange(bench), strategy.attempts.evenExchange],
    [new Shuffle(bench), strategy.attempts.shuffle],
    [new Slide(bench), strategy.attempts.slide],
    [new Rebuild(bench), strategy.attempts.rebuild],
    [new Eject(bench), strategy.attempts.eject],
  ]
  if (strategy.attempts.stretchTrade > 0) moves.push([new StretchTrade(bench), strategy.attempts.stretchTrade])
  if (strategy.attempts.burst > 0) moves.push([new Burst(bench, best, checking), strategy.attempts.burst])
  if (strategy.attempts.partnerTrade > 0) moves.push([new PartnerTrade(bench), strategy.attempts.partnerTrade])
  if (layout.home) moves.push([new Homecoming(bench, layout.home), HOMECOMINGS])
  return moves
    .filter(([, attempts]) => attempts > 0)
    .map(([move, attempts]) => ({
      move: checking ? new CheckedMove(move, layout, prices) : move,
      attempts,
      setsJobsAside: move instanceof Eject,
    }))
}
