import { buildSchedule } from '../../../../scheduling/builder.ts'
import { modelOf } from '../../../../scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../../scheduling/problem.ts'
import type { Decisions } from '../../../../scheduling/terms.ts'
import type { PreviousPlaces } from '../../../replan/previous-places.ts'
import { ShopTimer, WHEN_READY } from '../timing/shop-timer.ts'
import { Candidate } from './candidate.ts'
import { TimedSolution } from './timed-solution.ts'

/** Who goes first once a candidate differs: all by when they are ready, or some or all as they do now. */
export type TurnRule = 'ready' | 'others-keep' | 'all-keep'

/** A solution, with the means to price a change of it and to make that. */
export class ScheduleEditor {
  readonly solution: TimedSolution
  readonly candidate: Candidate
  readonly timer: ShopTimer
  private readonly priorities: Float64Array

  constructor(problem: Problem, previous: PreviousPlaces | null = null) {
    this.solution = new TimedSolution(problem, previous)
    this.candidate = new Candidate(this.solution)
    this.timer = new ShopTimer(this.candidate)
    this.priorities = new Float64Array(problem.jobCount)
  }

  /** Takes a valid schedule. */
  load(decisions: Decisions): void {
    if (this.loadAsItIs(decisions)) return
    // The builder puts off a job that would harm a pin, so the turns that it took may differ from those given.
    let { sequences } = decisions
    const { turns } = buildSchedule(modelOf(this.solution.problem), decisions)
    while (!this.loadAsItIs({ sequences, turns })) {
      const { failed } = this.timer
      sequences = sequences.map((jobs) => (failed === NO_JOB ? [] : jobs.filter((job) => job !== failed)))
    }
  }

  /** False if the turns cannot be taken just as they are. */
  loadAsItIs({ sequences, turns }: Decisions): boolean {
    const { solution, candidate, priorities, timer } = this
    candidate.reset()
    solution.clear()
    timer.forecast.limit = Infinity
    timer.failed = NO_JOB
    sequences.forEach((jobs, machine) => {
      const list = candidate.rewrite(machine)
      for (const job of jobs) list.push(job)
    })
    priorities.fill(WHEN_READY)
    turns?.forEach((job, turn) => (priorities[job] = turn))
    if (!candidate.addUp() || !timer.time(priorities, 0)) return false
    candidate.commit()
    return true
  }

  /** Gives the candidate, which has been added up, its exact figures. False if it breaks a rule. */
  time(rule: TurnRule): boolean {
    const { solution, candidate, priorities } = this
    if (rule === 'ready' || !solution.sharesResources) return this.timer.time(null)
    priorities.set(solution.times.setupStart)
    for (let index = 0; index < candidate.changeCount; index++) {
      const { machine, jobs, size, unchanged } = candidate.changed[index]
      const old = solution.sequences[machine].jobs
      for (let at = unchanged; at < size; at++) {
        const position = solution.machineOf[jobs[at]] === machine ? solution.positionOf[jobs[at]] : 0
        const follows = position > 0 && old[position - 1] === (at > 0 ? jobs[at - 1] : NO_JOB)
        if (rule === 'others-keep' || !follows) priorities[jobs[at]] = WHEN_READY
      }
    }
    return this.timer.time(priorities)
  }

  /** Times the solution with one job's turn just before another's. */
  timeWithTurnBefore(job: number, other: number, othersKeep: boolean): boolean {
    const { solution, priorities } = this
    const { setupStart } = solution.times
    const [first, last] = [Math.min(setupStart[job], setupStart[other]), Math.max(setupStart[job], setupStart[other])]
    for (let each = 0; each < priorities.length; each++)
      priorities[each] = othersKeep || setupStart[each] <= last ? setupStart[each] : WHEN_READY
    priorities[job] = first
    priorities[other] = last + 0.5
    return this.timer.time(priorities, Math.min(solution.turnOf[job], solution.turnOf[other]))
  }
}
