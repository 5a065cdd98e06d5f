import { windowsOf } from '../../../../scheduling/job-windows.ts'
import { clocksOf } from '../../../../scheduling/model.ts'
import { NO_JOB } from '../../../../scheduling/problem.ts'
import { NO_MACHINE, NO_SETTER, NO_TOOL } from '../../../../scheduling/side-constraints.ts'
import type { Candidate } from '../solution/candidate.ts'
import { Forecast } from './forecast.ts'
import { MachineTimer } from './machine-timer.ts'
import { PinnedSetups } from './pinned-setups.ts'
import { SetterDiary } from './setter-diary.ts'
import { ToolCopies } from './tool-copies.ts'

/** In place of a job's priority: it goes by when it is ready. */
export const WHEN_READY = -1
/** A job that needs a setter counts as ready this much of its set-up later, so that short ones slip in ahead. */
const SETUP_HANDICAP = 0.5
const JOBS_BETWEEN_FORECASTS = 8

/**
 * Times a candidate from its first change on, and decides its turns as it goes. Given those turns, the builder comes
 * to the same times. Where machines share nothing, only the changed ones are timed.
 */
export class ShopTimer {
  readonly machines: MachineTimer[]
  readonly copies: ToolCopies
  readonly forecast: Forecast
  /** After a timing that failed: the job that broke a rule. */
  failed = NO_JOB
  private readonly candidate: Candidate
  private readonly diary: SetterDiary | null
  private readonly pins: PinnedSetups | null
  /** [machine]: the position of its next job; that job's tool, unless the machine keeps a copy for it; that copy. */
  private readonly positions: Int32Array
  private readonly wanted: Int32Array
  private readonly kept: Int32Array
  /** [machine]: the lowest goes next. Infinity if it is done, or if others keep every copy of its tool. */
  private readonly keys: Float64Array
  private priorities: Float64Array | null = null

  constructor(candidate: Candidate) {
    const { links, times, solution } = candidate
    const { problem } = solution
    const { jobCount, machineCount } = problem
    const { crew, tools } = problem.side!
    const diary = crew && new SetterDiary(crew, clocksOf(problem), jobCount)
    this.candidate = candidate
    this.diary = diary
    this.pins = diary && problem.pinnedStart && new PinnedSetups(candidate, diary)
    this.copies = new ToolCopies(tools, jobCount, machineCount)
    this.machines = windowsOf(problem).map(
      (windows, machine) => new MachineTimer(problem, machine, windows, { links, diary, times }),
    )
    this.forecast = new Forecast(candidate, this.machines)
    this.positions = new Int32Array(machineCount)
    this.wanted = new Int32Array(machineCount)
    this.kept = new Int32Array(machineCount)
    this.keys = new Float64Array(machineCount)
  }

  /**
   * False if a job breaks a rule. The job with the lowest of `priorities` goes first, or else the one that has been
   * ready longest. Turns from `firstTurn` on are decided anew even if no sequence has changed before them.
   */
  time(priorities: Float64Array | null, firstTurn = Infinity): boolean {
    const { candidate } = this
    this.priorities = priorities
    if (!(candidate.solution.sharesResources ? this.timeTogether(firstTurn) : this.timeApart())) return false
    candidate.endTiming()
    return true
  }

  private timeApart(): boolean {
    const { candidate } = this
    candidate.beginTiming(0)
    for (let index = 0; index < candidate.changeCount; index++) {
      const { machine, jobs, size, unchanged } = candidate.changed[index]
      const timer = this.machines[machine]
      this.resume(timer, unchanged)
      for (let at = unchanged; at < size; at++) {
        candidate.links.lookUp(machine, timer.previous, jobs[at])
        if (!this.place(timer, jobs[at], NO_TOOL)) return false
      }
    }
    return true
  }

  private timeTogether(firstTurn: number): boolean {
    const { candidate, keys, wanted, machines, forecast } = this
    const isWatched = forecast.limit < Infinity
    if (isWatched) forecast.begin()
    const toTime = candidate.timed.length - candidate.figures.unplaced - this.rewind(firstTurn)
    for (let watched = 0; candidate.timedCount < toTime;) {
      if (isWatched && candidate.timedCount >= watched + JOBS_BETWEEN_FORECASTS) {
        if (!forecast.update(watched)) return false
        watched = candidate.timedCount
      }
      let next = NO_MACHINE
      let least = Infinity
      for (let machine = 0; machine < keys.length; machine++) {
        if (keys[machine] >= least) continue
        least = keys[machine]
        next = machine
      }
      if (next === NO_MACHINE) return this.fail(this.stuckJob())
      const tool = this.takeTurn(machines[next])
      if (this.failed !== NO_JOB) return false
      if (tool !== NO_TOOL)
        for (let machine = 0; machine < keys.length; machine++) if (wanted[machine] === tool) this.rank(machine)
    }
    return true
  }

  /** Puts the shop as it was before the first turn that can differ, and returns that. */
  private rewind(latestTurn: number): number {
    const { candidate, copies, diary, pins, positions } = this
    const { solution } = candidate
    const { times, turns, machineOf } = solution
    let firstTurn = Math.min(latestTurn, solution.placedCount)
    for (let index = 0; index < candidate.changeCount; index++) {
      const { jobs, unchanged } = candidate.changed[index]
      firstTurn = Math.min(firstTurn, unchanged > 0 ? solution.turnOf[jobs[unchanged - 1]] + 1 : 0)
    }
    copies.clear()
    diary?.clear()
    if (pins?.reserve()) firstTurn = 0
    for (let machine = 0; machine < positions.length; machine++) positions[machine] = 0
    for (let turn = 0; turn < firstTurn; turn++) {
      const job = turns[turn]
      positions[machineOf[job]]++
      if (times.copy[job] !== NO_TOOL) copies.freeAt[times.copy[job]] = times.end[job]
      if (times.setter[job] === NO_SETTER) continue
      pins?.release(job)
      diary!.book(times.setter[job], times.setupStart[job], times.setupEnd[job])
    }
    this.failed = NO_JOB
    candidate.beginTiming(firstTurn)
    for (let machine = 0; machine < positions.length; machine++) {
      const timer = this.machines[machine]
      this.resume(timer, positions[machine])
      this.lookAhead(timer, timer.previous === NO_JOB ? copies.mounted[machine] : times.copy[timer.previous])
    }
    for (let machine = 0; machine < positions.length; machine++) this.rank(machine)
    return firstTurn
  }

  private resume(timer: MachineTimer, position: number): void {
    const { figures, sequences, solution } = this.candidate
    const { machine } = timer
    const last = position > 0 ? sequences[machine].jobs[position - 1] : NO_JOB
    timer.resume(last, solution.times)
    figures.ends[machine] = last === NO_JOB ? 0 : solution.times.completion[last]
    figures.workEnds[machine] = timer.freeWork
  }

  /** Places the machine's next job, and returns its tool. */
  private takeTurn(timer: MachineTimer): number {
    const { copies, positions } = this
    const { machine } = timer
    const job = this.candidate.sequences[machine].jobs[positions[machine]++]
    const copy = this.wanted[machine] === NO_TOOL ? this.kept[machine] : copies.firstFree(this.wanted[machine])
    this.pins?.release(job)
    if (!this.place(timer, job, copy)) return NO_TOOL
    if (copy !== NO_TOOL) {
      copies.freeAt[copy] = timer.free
      copies.isKept[copy] = 0
    }
    this.lookAhead(timer, copy)
    this.rank(machine)
    return copies.toolOf[job]
  }

  private place(timer: MachineTimer, job: number, copy: number): boolean {
    const { candidate, copies } = this
    const { times, figures } = candidate
    for (let from = copy === NO_TOOL ? 0 : copies.freeAt[copy]; from >= 0;) {
      if (from === Infinity || !timer.time(job, from)) return this.fail(job)
      from = copy === NO_TOOL ? -1 : copies.backAt(copies.toolOf[job], times.setupStart[job], times.end[job])
    }
    times.copy[job] = copy
    times.machine[job] = timer.machine
    if (times.setter[job] !== NO_SETTER) this.diary!.book(times.setter[job], times.setupStart[job], times.setupEnd[job])
    timer.resume(job, times)
    figures.ends[timer.machine] = times.completion[job]
    figures.workEnds[timer.machine] = timer.freeWork
    candidate.markTimed(job)
    return true
  }

  /** Finds out what the machine's next job needs, and keeps `copy`, which is on the machine, if it needs that. */
  private lookAhead({ machine, previous }: MachineTimer, copy: number): void {
    const { candidate, copies } = this
    const { jobs, size } = candidate.sequences[machine]
    this.wanted[machine] = this.kept[machine] = NO_TOOL
    if (this.positions[machine] === size) return
    const job = jobs[this.positions[machine]]
    candidate.links.lookUp(machine, previous, job)
    if (copies.fits(copy, job)) {
      this.kept[machine] = copy
      copies.isKept[copy] = 1
    } else this.wanted[machine] = copies.toolOf[job]
  }

  private rank(machine: number): void {
    const { copies, priorities } = this
    const { links, sequences } = this.candidate
    const { jobs, size } = sequences[machine]
    const tool = this.wanted[machine]
    const copy = tool === NO_TOOL ? NO_TOOL : copies.firstFree(tool)
    let key = Infinity
    if (this.positions[machine] < size && (tool === NO_TOOL || copy !== NO_TOOL)) {
      const job = jobs[this.positions[machine]]
      key = priorities === null ? WHEN_READY : priorities[job]
      if (key === WHEN_READY) {
        key = this.machines[machine].wantsFrom(job)
        if (copy !== NO_TOOL && copies.freeAt[copy] > key) key = copies.freeAt[copy]
        key += SETUP_HANDICAP * links.needsSetter[job] * links.setup[job]
      }
    }
    this.keys[machine] = key
  }

  private stuckJob(): number {
    const { jobs, machine } = this.candidate.sequences.find((list) => this.positions[list.machine] < list.size)!
    return jobs[this.positions[machine]]
  }

  private fail(job: number): false {
    this.failed = job
    return false
  }
}
