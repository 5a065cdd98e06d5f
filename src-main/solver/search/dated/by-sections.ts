import { Annealer, type Steps } from '../annealer.ts'
import type { Budget } from '../budget.ts'
import { Punctuality } from '../goals/punctuality.ts'
import { NOWHERE } from '../home.ts'
import { Incumbent } from '../incumbent.ts'
import { Layout } from '../layout.ts'
import { mixFor } from '../moves/mix.ts'
import type { Stages } from '../stages.ts'
import type { Strategy } from '../strategy.ts'
import { workbenchFor, type Workbench } from '../workbench.ts'
import { sectionOf, type Section } from './section.ts'

const MACHINES = { least: 3, most: 5 }
const ITERATIONS_PER_JOB = 12
/** The progress at which a section's cooling begins. */
const BEGINNING = { hottest: 0.05, coolest: 0.6 }
const LATENESS_LEAD_FACTOR = 1.5
const MOST_DRAWS = 50

/**
 * Cools a few machines of the best schedule at a time, as a shop of their own. When the whole shop is cooled again,
 * what some machines gain by luck the others lose; here each gain is kept.
 */
export class BySections {
  private readonly bench: Workbench
  private readonly best: Incumbent
  private readonly budget: Budget
  private readonly checking: boolean
  private readonly strategy: Strategy

  constructor(bench: Workbench, best: Incumbent, budget: Budget, checking: boolean) {
    const { strategy } = bench
    this.bench = bench
    this.best = best
    this.budget = budget
    this.checking = checking
    // So short a cooling would not get waiting jobs back in time.
    const attempts = { ...strategy.attempts, eject: 0 }
    this.strategy = { ...strategy, attempts, latenessLead: LATENESS_LEAD_FACTOR * strategy.latenessLead }
  }

  /** Goes on until no job is late or that share of the budget is used. */
  *lowerLateness(stages: Stages, until: number): Steps {
    const { best, budget } = this
    const { layout } = this.bench
    while (budget.used < until && best.score.weightedTardiness > 0) {
      yield* this.cool(sectionOf(layout.problem, layout.sequences(), this.pickMachines()), until)
      stages.returnToBest()
      yield best.takeNews()
    }
  }

  private *cool(section: Section, until: number): Steps {
    const { layout, random } = this.bench
    const part = new Layout(section.problem)
    part.load(section.sequences)
    const bestOfPart = new Incumbent(part, section.problem)
    const bench = { ...workbenchFor(part, random), strategy: this.strategy }
    const annealer = new Annealer(bench, mixFor(bench, bestOfPart, this.checking), bestOfPart, this.budget)
    const cooling = annealer.cool(new Punctuality(bench, bestOfPart), {
      from: BEGINNING.hottest + (BEGINNING.coolest - BEGINNING.hottest) * random.fraction(),
      iterations: ITERATIONS_PER_JOB * section.problem.jobCount,
      until,
    })
    // Its news are schedules of the section, not of the shop.
    while (!cooling.next().done) yield null
    layout.load(section.rejoin(bestOfPart.sequences()))
    this.best.consider()
  }

  /** One that has a late job, and others that run partners of the jobs under pressure on those already picked. */
  private pickMachines(): number[] {
    const { layout, random } = this.bench
    const partners = this.bench.partners()
    const late = layout.lanes.filter((lane) => lane.trueTardinessSum[lane.size] > 0)
    const lanes = [late[random.below(late.length)]]
    const wanted = MACHINES.least + random.below(MACHINES.most - MACHINES.least + 1)
    for (let draws = 0; draws < MOST_DRAWS && lanes.length < wanted; draws++) {
      const { jobs, size, leastSlack } = lanes[random.below(lanes.length)]
      if (size === 0) continue
      const position = 1 + random.below(size)
      if (leastSlack[position] >= 0 && random.below(4) > 0) continue
      const machine = layout.machineOf[partners.draw(jobs[position], random)]
      if (machine !== NOWHERE && !lanes.includes(layout.lanes[machine])) lanes.push(layout.lanes[machine])
    }
    return lanes.map(({ machine }) => machine.index)
  }
}
