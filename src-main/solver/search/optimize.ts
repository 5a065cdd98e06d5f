import { evaluate } from '../evaluate.ts'
import { mergeClasses } from '../families.ts'
import { lptStar } from '../paper/list-rules.ts'
import type { Problem, Score, Sequences } from '../problem.ts'
import { Random } from '../random.ts'
import { Affinities } from './affinities.ts'
import { Incumbent } from './incumbent.ts'
import { Layout } from './layout.ts'
import { Chain } from './moves/chain.ts'
import { CutPicker } from './moves/cut-picker.ts'
import { EvenExchange } from './moves/even-exchange.ts'
import type { Move } from './moves/move.ts'
import { Rebuild } from './moves/rebuild.ts'
import { Shuffle } from './moves/shuffle.ts'
import { Prices } from './prices.ts'
import { Reconnection } from './reconnection.ts'
import { T } from './tuning.ts'

export interface Solution {
  sequences: Sequences
  score: Score
}

export interface OptimizeOptions {
  seed: number
  threadIndex: number
  initial: Sequences | null
  keepInitial: boolean
  /** Seconds. At least one of the two limits must be set. */
  timeLimit: number | null
  iterationLimit: number | null
  /** Compares every incremental score with a fresh one, and throws if they differ. */
  checking?: boolean
}

export interface SearchControl {
  /** Seconds since the run began. */
  elapsed(): number
  /** The best bound on the makespan so far, or 0. */
  lowerBound(): number
  /** The best schedule of all threads so far, if known. */
  sharedBest(): Solution | null
}

/** One thread's search. It yields every few milliseconds: its best schedule if that has improved, else null. */
export function* optimize(
  given: Problem,
  options: OptimizeOptions,
  control: SearchControl,
): Generator<Solution | null, Solution> {
  const solutionOf = (sequences: Sequences): Solution => ({ sequences, score: evaluate(given, sequences)! })
  const start = lptStar(given)
  yield solutionOf(start)
  if (given.jobCount === 0) return solutionOf(start)
  const problem = mergeClasses(given)
  const layout = new Layout(problem)
  layout.load(start)
  const random = new Random(options.seed, options.threadIndex)
  const prices = new Prices(layout)
  const affinities = new Affinities(layout)
  const picker = new CutPicker(layout, affinities, random)
  const bench = { layout, prices, random, affinities, picker, reconnection: new Reconnection(layout, prices) }
  const best = new Incumbent(layout)
  const mix: [Move, number][] = [
    [new Chain(bench), T.chain],
    [new EvenExchange(bench), T.cross],
    [new Shuffle(bench), T.near],
    [new Rebuild(bench), T.ruins],
  ]
  prices.setDeadline(best.score.makespan - 1)
  prices.overrun = T.lam
  prices.tardiness = T.mu
  const scale = T.scale || affinities.spread || 1
  if (T.log) console.log('spread', affinities.spread)
  const progress = (iteration: number): number =>
    options.iterationLimit === null ? control.elapsed() / options.timeLimit! : iteration / options.iterationLimit
  let reported = best.version
  const credit = mix.map(() => 0)
  const kept = mix.map(() => 0)
  let lastLog = 0
  for (let iteration = 0, done = 0; done < 1; done = progress(iteration)) {
    const cycle = (done * T.cycles) % 1
    const temperature = scale * T.hot * (T.cold / T.hot) ** cycle
    if (T.lam2) prices.overrun = T.lam * (T.lam2 / T.lam) ** cycle
    for (let batch = 0; batch < 32; batch++, iteration++) {
      mix.forEach(([move, count], index) => {
        for (credit[index] += count; credit[index] >= 1; credit[index]--) {
          if (!move.attempt(-temperature * Math.log(1 - random.fraction()))) continue
          if (move.change > 1e-9) kept[index]++
          if (best.consider()) prices.setDeadline(best.score.makespan - 1)
        }
      })
    }
    if (T.adapt) {
      const balance = layout.lanes.reduce((sum, lane) => sum + lane.end - prices.deadlines[lane.machine.index], 0)
      prices.overrun = Math.max(
        T.lamMin,
        Math.min(T.lamMax, prices.overrun * (balance < 0 ? T.step : T.step ** -T.ratio)),
      )
    }
    if (T.log && done > lastLog + 1 / T.log) {
      lastLog = done
      console.log(
        iteration,
        temperature.toFixed(2),
        prices.overrun.toFixed(2),
        Object.values(layout.score()).join(' '),
        '|',
        Object.values(best.score).join(' '),
        kept.join(' '),
      )
      kept.fill(0)
    }
    if (iteration % 256 === 0) {
      yield reported === best.version ? null : solutionOf(best.sequences())
      reported = best.version
    }
  }
  return solutionOf(best.sequences())
}
