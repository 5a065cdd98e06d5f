import { compareScores, type Problem, type Sequences } from '../problem.ts'
import { Random } from '../random.ts'
import { Affinities } from './affinities.ts'
import { Annealer, type Cooling, type Mix, type Steps } from './annealer.ts'
import type { Budget } from './budget.ts'
import { CheckedMove } from './checker.ts'
import { hopedMakespan, inBuildingOrder, tourOfClasses, type Tour } from './construction.ts'
import { Home } from './home.ts'
import { Incumbent } from './incumbent.ts'
import { Inserter } from './inserter.ts'
import { Layout } from './layout.ts'
import { Chain } from './moves/chain.ts'
import { CutPicker } from './moves/cut-picker.ts'
import { Eject } from './moves/eject.ts'
import { EvenExchange } from './moves/even-exchange.ts'
import { Homecoming } from './moves/homecoming.ts'
import type { Workbench } from './moves/move.ts'
import { Rebuild } from './moves/rebuild.ts'
import { Shuffle } from './moves/shuffle.ts'
import { Slide } from './moves/slide.ts'
import type { OptimizeOptions, SearchControl } from './optimize.ts'
import { Pressure } from './pressure.ts'
import { Prices } from './prices.ts'
import { Reconnection } from './reconnection.ts'
import { loadWhatIsValid, tidy } from './repair.ts'
import { strategyFor, type Strategy } from './strategy.ts'
import { T } from './tuning.ts'
import { timeUnit } from '../bounds/lower-bounds.ts'

type Goal = Pick<Cooling, 'mix' | 'steer' | 'onBest' | 'isDone'> & { begin(): [hot: number, cold: number] }

export class Search {
  readonly best: Incumbent
  private readonly bench: Workbench
  private readonly annealer: Annealer
  private readonly pressure: Pressure
  private readonly mix: Mix
  private readonly pooled: Mix
  private readonly initial: Sequences | null
  private readonly tour: Tour
  private readonly strategy: Strategy
  private readonly unit: number
  private readonly meanWeight: number
  private readonly budget: Budget
  private readonly control: SearchControl

  constructor(problem: Problem, start: Sequences, options: OptimizeOptions, control: SearchControl, budget: Budget) {
    this.budget = budget
    this.control = control
    this.initial = options.initial && tidy(problem, options.initial)
    const home = options.keepInitial && this.initial ? new Home(problem.jobCount, this.initial) : null
    const layout = new Layout(problem, home)
    layout.load(start)
    const random = new Random(options.seed, options.threadIndex)
    const prices = new Prices(layout)
    const affinities = new Affinities(layout)
    this.tour = tourOfClasses(layout)
    this.strategy = strategyFor(layout, affinities, this.tour, prices.speeds, random)
    const { scale, attempts } = this.strategy
    const picker = new CutPicker(layout, affinities, random, prices.speeds, scale)
    const bench = { layout, prices, random, affinities, picker, scale, reconnection: new Reconnection(layout, prices) }
    this.bench = bench
    this.best = new Incumbent(layout)
    this.annealer = new Annealer(bench, this.best, budget)
    this.pressure = new Pressure(layout, prices)
    this.unit = timeUnit(problem)
    this.meanWeight = problem.weight.reduce((sum, weight) => sum + weight) / problem.jobCount || 1
    const mix: Mix = [
      [new Chain(bench), attempts.chain],
      [new EvenExchange(bench), attempts.evenExchange],
      [new Shuffle(bench), attempts.shuffle],
      [new Rebuild(bench), attempts.rebuild],
      [new Slide(bench), attempts.slide],
    ]
    if (home) mix.push([new Homecoming(bench, home), 5])
    const checked = (moves: Mix): Mix =>
      moves
        .filter(([, attempts]) => attempts > 0)
        .map(([move, attempts]) => [options.checking ? new CheckedMove(move, layout, prices) : move, attempts])
    this.mix = checked(mix)
    this.pooled = checked([...mix, [new Eject(bench), this.strategy.attempts.eject]])
  }

  *run(): Steps {
    const { layout } = this.bench
    yield* this.begin()
    const late = layout.problem.objective === 'tardiness'
    if (late) yield* this.pursue(this.punctuality(), 0.88)
    yield* this.pursue(this.earlyFinish(), late ? 0.97 : T.main)
    yield* this.polish()
    if (layout.home) this.settle(layout.home)
  }

  private *begin(): Steps {
    const { layout, prices, random } = this.bench
    const { best, budget, initial } = this
    const start = layout.sequences()
    const { tour } = this
    loadWhatIsValid(layout, initial ?? start.map(() => []), start)
    prices.setDeadline(hopedMakespan(layout, prices, tour, best.score.makespan))
    prices.overrun = T.buildLam
    prices.tardiness = T.mu / this.meanWeight
    const inserter = new Inserter(layout, prices, random, 0)
    for (const job of inBuildingOrder(layout, tour)) {
      if (inserter.find(job)) inserter.lane.replace(inserter.cut, 0, job)
      budget.spend(0)
      if (budget.used >= 1) break
      if (budget.takePause()) yield null
    }
    layout.findWaiting()
    if (T.log) console.log('built', budget.used, layout.score(), best.score)
    best.consider()
    if (!layout.home || layout.unplaced > best.score.unplaced) layout.load(best.sequences())
    yield best.takeNews()
  }

  private *pursue(goal: Goal, until: number): Steps {
    const { budget, best } = this
    const { layout } = this.bench
    const { jobCount } = layout.problem
    const from = budget.used
    const explored = from + (until - from) * (1 - T.refine)
    let iterations = T.first * jobCount
    while (budget.used < explored && !goal.isDone()) {
      const [hot, cold] = goal.begin()
      const [used, spent] = [budget.used, budget.iterations]
      yield* this.annealer.cool({
        ...goal,
        hot: iterations === T.first * jobCount ? cold * T.firstHot : hot,
        cold,
        iterations,
        until: explored,
      })
      const left = ((explored - budget.used) * (budget.iterations - spent)) / (budget.used - used)
      iterations = Math.min(iterations * T.growth, T.cycle * jobCount)
      if (left < (iterations < T.cycle * jobCount ? 3 : 1.5) * iterations) iterations = Infinity
      if (layout.home || layout.unplaced > best.score.unplaced) layout.load(best.sequences())
    }
    for (let round = T.rounds; round > 0 && budget.used < until && !goal.isDone(); round--) {
      this.returnToBest()
      const [, cold] = goal.begin()
      yield* this.annealer.cool({
        ...goal,
        hot: cold * T.warm,
        cold: cold * T.chill,
        iterations: Infinity,
        until: budget.used + (until - budget.used) / round,
      })
    }
    this.returnToBest()
  }

  private returnToBest(): void {
    const { layout } = this.bench
    const shared = this.budget.mustRepeat ? null : this.control.sharedBest()
    if (shared && compareScores(layout.problem.objective, shared.score, this.best.score) < 0) {
      layout.load(shared.sequences)
      this.best.consider()
    }
    layout.load(this.best.sequences())
  }

  private punctuality(): Goal {
    const { layout, prices, scale } = this.bench
    return {
      mix: this.mix,
      begin: () => {
        prices.setDeadline(Infinity)
        prices.overrun = 0
        prices.upheaval = T.fee * scale
        const heat = scale * (1 + (T.mu * this.best.lateWeight) / this.meanWeight / layout.lanes.length)
        return [T.lateHot * heat, T.lateCold * heat]
      },
      steer: (progress) => {
        prices.tardiness = (T.mu / this.meanWeight) * T.muRise ** progress
      },
      onBest: () => {},
      isDone: () => this.best.score.weightedTardiness === 0,
    }
  }

  private earlyFinish(): Goal {
    const { layout, prices, scale, random } = this.bench
    const { best, pressure } = this
    const aim = (): void => prices.setDeadline(best.score.makespan - this.unit)
    const pooling = this.strategy.attempts.eject > 0 && best.score.unplaced === layout.withoutMachine
    if (pooling)
      layout.lanesFor.forEach(([quickest], job) => {
        if (quickest) prices.waiting[job] = quickest.machine.processing[job] + T.u0 * scale
      })
    let least = 0
    return {
      mix: pooling ? this.pooled : this.mix,
      begin: () => {
        aim()
        prices.overrun = least = this.strategy.overrun * T.vary ** (2 * random.fraction() - 1)
        prices.upheaval = T.fee * scale
        prices.tardiness = 10 / this.meanWeight
        return [this.strategy.hot, this.strategy.cold]
      },
      steer: (progress, temperature) => {
        pressure.towardBalance(least * T.lam2 ** progress)
        if (layout.problem.objective === 'tardiness')
          pressure.towardPunctuality(best.score.weightedTardiness, 0.3 / this.meanWeight)
        if (pooling) pressure.towardShortQueue(T.f0 * (T.f1 / T.f0) ** progress, temperature)
      },
      onBest: aim,
      isDone: () =>
        layout.waiting.length === 0 &&
        best.score.makespan <= Math.max(layout.problem.makespanFloor, this.control.lowerBound()) &&
        best.score.weightedTardiness === 0,
    }
  }

  private *polish(): Steps {
    const { layout, prices, scale } = this.bench
    const { best, budget, pressure } = this
    const aim = (): void => prices.setDeadline(best.score.makespan)
    prices.waiting.fill(0)
    prices.rates.fill(1)
    prices.run = 0
    for (let round = 4; round > 0; round--) {
      aim()
      prices.overrun = 3
      prices.tardiness = 30 / this.meanWeight
      prices.upheaval = T.fee * scale
      yield* this.annealer.cool({
        mix: this.mix,
        hot: (scale * T.polishHot * round) / 4,
        cold: scale * T.polishCold,
        iterations: 40 * layout.problem.jobCount,
        until: budget.used + (1 - budget.used) / round,
        steer: () => {
          pressure.towardDeadline(0.3)
          pressure.towardPunctuality(best.score.weightedTardiness, 0.3 / this.meanWeight)
        },
        onBest: aim,
        isDone: () => false,
      })
      this.returnToBest()
    }
  }

  private settle(home: Home): void {
    const { layout, prices } = this.bench
    const homecoming = new Homecoming(this.bench, home)
    prices.setDeadline(this.best.score.makespan)
    prices.overrun = 1e3
    prices.tardiness = 1e3 / this.meanWeight
    prices.upheaval = 1e-4
    for (let moved = true; moved;) {
      moved = false
      for (let job = 0; job < layout.problem.jobCount; job++) {
        if (!homecoming.tryJob(job, -prices.upheaval / 2)) continue
        if (this.best.consider()) moved = true
        else layout.load(this.best.sequences())
      }
    }
  }
}
