import type { JobWindows } from '../../../../scheduling/job-windows.ts'
import { clocksOf } from '../../../../scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../../scheduling/problem.ts'
import { runWithWashes, washFrom } from '../../../../scheduling/resources/washing.ts'
import { CLEAN, NO_SETTER, type WashRule } from '../../../../scheduling/side-constraints.ts'
import type { WorkClock } from '../../../../scheduling/work-clock.ts'
import type { Links } from './links.ts'
import { neverStops, type SetterDiary } from './setter-diary.ts'
import type { Timetable } from './timetable.ts'

/** What the machines' timers share. They write to `times`. */
export interface TimerParts {
  links: Links
  diary: SetterDiary | null
  times: Timetable
}

/** Times one machine's jobs in turn, as the builder's `ShopState` does but with nothing allocated. */
export class MachineTimer {
  readonly machine: number
  readonly clock: WorkClock
  readonly processing: Int32Array
  /** [job]: the window for the start of its run, in working time. */
  readonly earliest: Float64Array
  readonly latest: Float64Array
  readonly readyWork: number
  /** Its last job, and when that ends: on the clock, and in working time. */
  previous = NO_JOB
  free = 0
  freeWork = 0
  /** Of the job last timed, in working time: when it was ready to be set up, when that could be over, and its start. */
  setupFrom = 0
  afterSetup = 0
  runFrom = 0
  private unwashedSince = CLEAN
  private readonly ready: number
  private readonly neverStops: boolean
  private readonly noPause: Uint8Array | null
  private readonly washRule: WashRule | null
  private readonly links: Links
  private readonly diary: SetterDiary | null
  private readonly times: Timetable

  constructor(problem: Problem, machine: number, windows: JobWindows, { links, diary, times }: TimerParts) {
    this.machine = machine
    this.clock = clocksOf(problem)[machine]
    this.neverStops = neverStops(this.clock)
    this.processing = problem.processing[machine]
    this.earliest = windows.earliest
    this.latest = windows.latest
    this.ready = problem.ready[machine]
    this.readyWork = this.clock.workAt(this.ready)
    this.noPause = problem.side!.noPause?.[machine] ?? null
    this.washRule = problem.side!.washes?.[machine] ?? null
    this.links = links
    this.diary = diary
    this.times = times
  }

  /** Goes on after that job, or from the beginning. */
  resume(job: number, times: Timetable): void {
    this.previous = job
    this.free = job === NO_JOB ? this.ready : times.end[job]
    this.freeWork = job === NO_JOB ? this.readyWork : times.workEnd[job]
    if (this.washRule !== null)
      this.unwashedSince = job === NO_JOB ? this.washRule.unwashedSince : times.unwashedSince[job]
  }

  /** When the next job, which has been looked up, could first use a tool or a setter. */
  wantsFrom(job: number): number {
    return this.beginningOf(Math.max(this.freeWork, this.earliest[job] - this.links.setup[job]))
  }

  /** Times the next job, which has been looked up, with its tool from `toolFrom` on. False if it breaks a rule. */
  time(job: number, toolFrom: number): boolean {
    const from = toolFrom > this.free ? this.workAt(toolFrom) : this.freeWork
    if (!this.timeUnwashed(job, from) || (this.washRule !== null && !this.wash(job, from, this.washRule))) return false
    // Work of no length can stand at the very end of the calendar, but not if its tool comes later still.
    if (this.times.end[job] < toolFrom) return false
    this.times.wait[job] = this.times.workEnd[job] - this.freeWork - this.links.setup[job] - this.processing[job]
    return true
  }

  endOf(work: number): number {
    return this.neverStops ? work : this.clock.endOf(work)
  }

  workAt(time: number): number {
    return this.neverStops ? time : this.clock.workAt(time)
  }

  beginningOf(work: number): number {
    return this.neverStops ? work : this.clock.beginningOf(work)
  }

  private timeUnwashed(job: number, from: number): boolean {
    const { times, diary, machine } = this
    const setup = this.links.setup[job]
    const run = this.processing[job]
    let setter = NO_SETTER
    let afterSetup = from + setup
    if (this.links.needsSetter[job] === 1) {
      setter = diary!.earliest(machine, this.beginningOf(from), setup)
      if (setter === NO_SETTER) return false
      afterSetup = this.workAt(diary!.end)
    }
    let start = Math.max(afterSetup, this.earliest[job])
    if (this.noPause !== null && this.noPause[job] === 1) start = this.clock.unbrokenFrom(start, run)
    if (start > this.latest[job] || start === Infinity) return false
    const completion = this.endOf(start + run)
    if (completion === Infinity) return false

    if (setter === NO_SETTER) {
      times.setupStart[job] = this.beginningOf(start - setup)
    } else {
      if (start > afterSetup) setter = diary!.latest(machine, diary!.start, this.beginningOf(start), setup)
      times.setupStart[job] = diary!.start
      times.setupEnd[job] = diary!.end
    }
    this.setupFrom = from
    this.afterSetup = afterSetup
    this.runFrom = start
    times.setter[job] = setter
    times.completion[job] = completion
    times.end[job] = run > 0 ? completion : this.beginningOf(start)
    times.workEnd[job] = start + run
    return true
  }

  private wash(job: number, from: number, rule: WashRule): boolean {
    const { clock, times } = this
    const run = this.processing[job]
    const noPause = this.noPause !== null && this.noPause[job] === 1
    let since = this.links.isWash[job] === 1 ? CLEAN : this.unwashedSince
    times.unwashedSince[job] = since
    if (run === 0) return true
    if (noPause && run > rule.every) return false

    const limit = since + rule.every
    if (
      times.end[job] > limit &&
      (noPause || clock.unbrokenBy(times.workEnd[job] - run, clock.workAt(limit), rule.takes) < 0)
    ) {
      const before = washFrom(clock, this.free, rule)
      if (!before || !this.timeUnwashed(job, Math.max(from, clock.workAt(before.end)))) return false
      since = CLEAN
    }
    const start = times.workEnd[job] - run
    times.unwashedSince[job] = since === CLEAN ? clock.startOf(start) : Math.min(since, clock.startOf(start))
    if (times.end[job] <= times.unwashedSince[job] + rule.every) return true
    const washed = runWithWashes(clock, rule, since, start, run)
    if (!washed || washed.end === Infinity) return false
    times.end[job] = times.completion[job] = washed.end
    times.workEnd[job] = clock.workAt(washed.end)
    times.unwashedSince[job] = washed.unwashedSince
    return true
  }
}
