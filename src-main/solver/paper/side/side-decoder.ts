import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB, type Problem, type Score, type Sequences, type Solution } from '../../../scheduling/problem.ts'
import { ShopState, type Placement } from '../../../scheduling/resources/shop-state.ts'
import { Tally } from '../../../scheduling/score.ts'
import type { Model } from '../../../scheduling/terms.ts'
import type { Decoder } from '../decoder.ts'
import { GeneralMv } from '../general/general-mv.ts'
import type { Mv } from '../general/mv.ts'
import { Assigner, finishOf } from './assigner.ts'
import { PinnedShop, type Timed } from './pinned-shop.ts'
import { SideLeftovers } from './side-leftovers.ts'
import { improvedByMv } from './side-mv.ts'
import { divideAtPins, wholeMachines, type Stretch } from './stretches.ts'

/** The decoder for a problem with side constraints. Jobs get tools and setters in the order of the list. */
export class SideDecoder implements Decoder {
  protected readonly shop: PinnedShop
  private readonly divided: { stretches: Stretch[]; model: Model }
  private readonly betweenPins: Assigner
  private readonly atEnds: Assigner
  protected readonly leftovers: SideLeftovers
  protected mv: Mv | null

  constructor(problem: Problem, withMv: boolean) {
    const shop = (this.shop = new PinnedShop(problem))
    this.divided = divideAtPins(shop.model, shop.rules, shop.pins.built.operations)
    this.atEnds = new Assigner(wholeMachines(shop.rules), problem.jobCount)
    this.betweenPins = shop.pins.turns.length > 0 ? new Assigner(this.divided.stretches, problem.jobCount) : this.atEnds
    this.leftovers = new SideLeftovers(shop)
    this.mv = withMv ? new GeneralMv(problem, shop.rules) : null
  }

  value(list: Int32Array): Score {
    const score = this.scoreOfList(list)
    const weightedTardiness = this.shop.problem.objective === 'tardiness' ? score.weightedTardiness : 0
    return { ...score, weightedTardiness, setupTime: 0 }
  }

  schedule(list: Int32Array): Solution {
    const decoded = this.decode(list)
    const { sequences, turns, score } = this.leftovers.insertSingly(this.shop.settle(decoded.sequences, decoded.turns!))
    return { sequences, turns, score }
  }

  protected scoreOfList(list: Int32Array): Score {
    return this.decode(list).score
  }

  private decode(list: Int32Array): Solution {
    const assigned = this.assign(list)
    return this.mv ? improvedByMv(this.shop, this.mv, assigned) : assigned
  }

  private assign(list: Int32Array): Solution {
    const { shop, leftovers } = this
    const jobs = shop.problem.pinnedStart ? list.filter((job) => !isPinned(shop.problem, job)) : list
    const placements: Placement[] = []
    const left = this.betweenPins.assign(new ShopState(this.divided.model), jobs, placements)
    const [sequences, turns] = [this.sequencesOf(placements), this.turnsOf(placements)]
    if (jobs.length === list.length && !left.some((job) => leftovers.isHopeful(job)))
      return { sequences, turns, score: this.scoreOf(placements) }
    return leftovers.insertTogether(this.appendRest(shop.settle(sequences, turns), jobs))
  }

  /** Without pins, the builder would come to the times of the placements. */
  private scoreOf(placements: Placement[]): Score {
    const { problem, rules } = this.shop
    const tally = new Tally(problem)
    for (const placed of placements) {
      tally.add(placed.job, finishOf(placed, rules[placed.machine]))
      tally.score.setupTime += placed.terms.setup
    }
    return tally.score
  }

  /** A job may have found its tool taken, or have had to give way to a pin. */
  private appendRest(timed: Timed, list: Int32Array): Timed {
    if (timed.score.unplaced === 0) return timed
    const placed = new Set(timed.turns)
    const jobs = list.filter((job) => !placed.has(job) && this.leftovers.isHopeful(job))
    const placements: Placement[] = []
    this.atEnds.assign(timed.built.state, jobs, placements)
    if (placements.length === 0) return timed
    const sequences = timed.sequences.map((each) => each.slice())
    for (const { machine, job } of placements) sequences[machine].push(job)
    return this.shop.settle(sequences, [...timed.turns, ...placements.map(({ job }) => job)])
  }

  private sequencesOf(placements: Placement[]): Sequences {
    const { stretches } = this.divided
    const within = stretches.map((): number[] => [])
    for (const { machine, job } of placements) within[machine].push(job)
    if (stretches.length === this.shop.rules.length) return within
    const sequences = this.shop.rules.map((): number[] => [])
    stretches.forEach(({ machine, closer }, at) => {
      sequences[machine].push(...within[at])
      if (closer !== NO_JOB) sequences[machine].push(closer)
    })
    return sequences
  }

  /** Stretches are not filled in the order of time, so with pins the turns go by the clock. */
  private turnsOf(placements: Placement[]): number[] {
    const { pins } = this.shop
    if (pins.turns.length === 0) return placements.map(({ job }) => job)
    const starts = new Float64Array(this.shop.problem.jobCount)
    for (const operations of pins.built.operations)
      for (const { job, start } of operations.toReversed()) starts[job] = start
    for (const { job, setupStart } of placements) starts[job] = setupStart
    const turns = [...placements.map(({ job }) => job), ...pins.sequences.flat()]
    return turns.sort((one, other) => starts[one] - starts[other])
  }
}
