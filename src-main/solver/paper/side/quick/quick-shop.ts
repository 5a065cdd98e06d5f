import { windowsOf } from '../../../../scheduling/job-windows.ts'
import { clocksOf } from '../../../../scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../../scheduling/problem.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'
import { NO_SETTER, NO_TOOL } from '../../../../scheduling/side-constraints.ts'
import { Links } from '../../../search/side/timing/links.ts'
import { MachineTimer } from '../../../search/side/timing/machine-timer.ts'
import { SetterDiary } from '../../../search/side/timing/setter-diary.ts'
import { Timetable } from '../../../search/side/timing/timetable.ts'
import { ToolCopies } from '../../../search/side/timing/tool-copies.ts'

/** What `ShopState` is to the builder, from the search's parts: made to be cleared and filled a million times. */
export class QuickShop {
  readonly machines: MachineTimer[]
  readonly copies: ToolCopies
  readonly links: Links
  /** Each job's times where it was last tried. */
  readonly times: Timetable
  private readonly diary: SetterDiary | null

  constructor(problem: Problem) {
    const { jobCount, machineCount } = problem
    const { crew, tools } = problem.side!
    const parts = {
      links: new Links(problem),
      diary: crew && new SetterDiary(crew, clocksOf(problem), jobCount),
      times: new Timetable(jobCount),
    }
    this.links = parts.links
    this.diary = parts.diary
    this.times = parts.times
    this.copies = new ToolCopies(tools, jobCount, machineCount)
    this.machines = windowsOf(problem).map((windows, machine) => new MachineTimer(problem, machine, windows, parts))
  }

  clear(): void {
    this.copies.clear()
    this.diary?.clear()
    for (const timer of this.machines) timer.resume(NO_JOB, this.times)
  }

  /** Times the job as the machine's next, with that copy of its tool or NO_TOOL. False if it breaks a rule. */
  try(timer: MachineTimer, job: number, copy: number): boolean {
    const { copies, times } = this
    if (this.links.lookUp(timer.machine, timer.previous, job) === BARRED) return false
    times.copy[job] = copy
    if (copy === NO_TOOL) return timer.time(job, 0)
    for (let from = copies.freeAt[copy]; from >= 0;) {
      if (!Number.isFinite(from) || !timer.time(job, from)) return false
      from = copies.backAt(copies.toolOf[job], times.setupStart[job], times.end[job])
    }
    return true
  }

  /** Takes times that were found on that machine since the last were taken. */
  append(timer: MachineTimer, job: number, times: Timetable): void {
    if (times.setter[job] !== NO_SETTER) this.diary!.book(times.setter[job], times.setupStart[job], times.setupEnd[job])
    if (times.copy[job] !== NO_TOOL) this.copies.freeAt[times.copy[job]] = times.end[job]
    timer.resume(job, times)
  }
}
