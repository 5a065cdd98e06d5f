import type { SearchContext } from '../context.ts'
import { CheckedMove } from '../evaluation/checker.ts'
import type { Incumbent } from '../solution/incumbent.ts'
import { BalancedExchange } from './balanced-exchange.ts'
import { Chain } from './chain.ts'
import { IntervalExchange } from './cross-exchange/interval-exchange.ts'
import { PartnerExchange } from './cross-exchange/partner-exchange.ts'
import { Eject } from './eject.ts'
import { Burst } from './linked/burst.ts'
import type { Mix, Move } from './move.ts'
import { OrOpt } from './or-opt.ts'
import { RelocateSwap } from './relocate-swap.ts'
import { Restore } from './restore.ts'
import { RuinAndRecreate } from './ruin-and-recreate.ts'

const RESTORES = 5

export function mixFor(context: SearchContext, best: Incumbent, checking: boolean): Mix {
  const { solution, penalties, strategy } = context
  const moves: [Move, number][] = [
    [new Chain(context), strategy.attempts.chain],
    [new BalancedExchange(context), strategy.attempts.balancedExchange],
    [new RelocateSwap(context), strategy.attempts.relocateSwap],
    [new OrOpt(context), strategy.attempts.orOpt],
    [new RuinAndRecreate(context), strategy.attempts.ruinAndRecreate],
    [new Eject(context), strategy.attempts.eject],
  ]
  if (strategy.attempts.intervalExchange > 0)
    moves.push([new IntervalExchange(context), strategy.attempts.intervalExchange])
  if (strategy.attempts.burst > 0) moves.push([new Burst(context, best, checking), strategy.attempts.burst])
  if (strategy.attempts.partnerExchange > 0)
    moves.push([new PartnerExchange(context), strategy.attempts.partnerExchange])
  if (solution.baseline) moves.push([new Restore(context, solution.baseline), RESTORES])
  return moves
    .filter(([, attempts]) => attempts > 0)
    .map(([move, attempts]) => ({
      move: checking ? new CheckedMove(move, solution, penalties) : move,
      attempts,
      setsJobsAside: move instanceof Eject,
    }))
}
