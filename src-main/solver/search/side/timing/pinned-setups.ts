import { NO_JOB, NOT_PINNED } from '../../../../scheduling/problem.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'
import { NO_SETTER } from '../../../../scheduling/side-constraints.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import type { Candidate } from '../solution/candidate.ts'
import type { SetterDiary } from './setter-diary.ts'

/** Sets a setter aside for each pinned job until its turn comes, as the builder's `PinReservations` does. */
export class PinnedSetups {
  private readonly candidate: Candidate
  private readonly diary: SetterDiary
  /** By pinned start, then by machine. */
  private readonly pins: { job: number; machine: number; at: number }[]
  /** [job] */
  private readonly setters: Int32Array
  private readonly starts: Float64Array

  constructor(candidate: Candidate, diary: SetterDiary) {
    const { pinnedStart, processing, jobCount } = candidate.solution.problem
    this.candidate = candidate
    this.diary = diary
    this.pins = [...pinnedStart!.entries()]
      .filter(([, at]) => at !== NOT_PINNED)
      .flatMap(([job, at]) => processing.flatMap((runs, machine) => (runs[job] === BARRED ? [] : { job, machine, at })))
      .sort((one, other) => one.at - other.at || one.machine - other.machine)
    this.setters = new Int32Array(jobCount).fill(NO_SETTER)
    this.starts = new Float64Array(jobCount)
  }

  /** Books them in a cleared diary. True if they may differ from the solution's, so that no earlier time holds. */
  reserve(): boolean {
    const { candidate, diary } = this
    const { solution, links } = candidate
    let differs = false
    for (const { job, machine, at } of this.pins) {
      const [own, list] = [solution.sequences[machine], candidate.sequences[machine]]
      const was = solution.machineOf[job] === machine ? solution.positionOf[job] : NOWHERE
      const position = list === own ? was : list.positionOf(job)
      const previous = position > 0 ? list.jobs[position - 1] : NO_JOB
      differs ||= (was === NOWHERE) !== (position === NOWHERE) || previous !== (was > 0 ? own.jobs[was - 1] : NO_JOB)
      this.setters[job] = NO_SETTER
      if (position === NOWHERE) continue
      const setup = links.lookUp(machine, previous, job)
      if (links.needsSetter[job] === 0) continue
      const setter = diary.latest(machine, solution.problem.ready[machine], at, setup)
      if (setter !== NO_SETTER) diary.book(setter, diary.start, diary.end)
      this.setters[job] = setter
      this.starts[job] = diary.start
    }
    return differs
  }

  release(job: number): void {
    if (this.setters[job] !== NO_SETTER) this.diary.cancel(this.setters[job], this.starts[job])
  }
}
