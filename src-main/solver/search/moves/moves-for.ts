import type { SearchContext } from '../context.ts'
import type { Incumbent } from '../solution/incumbent.ts'
import { BalancedExchange } from './balanced-exchange.ts'
import { Chain } from './chain.ts'
import { IntervalExchange } from './cross-exchange/interval-exchange.ts'
import { PartnerExchange } from './cross-exchange/partner-exchange.ts'
import { Eject } from './eject.ts'
import { Burst } from './linked/burst.ts'
import type { Move } from './move.ts'
import { OrOpt } from './or-opt.ts'
import { RelocateSwap } from './relocate-swap.ts'
import { Restore } from './restore.ts'
import { RuinAndRecreate } from './ruin-and-recreate.ts'

/** Every move that can do anything in this shop. */
export function movesFor(context: SearchContext, best: Incumbent, checking: boolean): Move[] {
  if (context.plain) return [new Burst(context, best, checking)]
  const { sequences, baseline } = context.solution
  const moves: Move[] = [
    new Chain(context),
    new RelocateSwap(context),
    new OrOpt(context),
    new RuinAndRecreate(context),
  ]
  if (sequences.length > 1) {
    moves.push(new BalancedExchange(context), new Eject(context))
    if (sequences[0].machine.timed) moves.push(new PartnerExchange(context), new IntervalExchange(context))
  }
  if (baseline) moves.push(new Restore(context, baseline))
  return moves
}
