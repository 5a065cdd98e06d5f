import { availableParallelism } from 'node:os'
import { setImmediate as letMessagesIn } from 'node:timers/promises'
import { DEFAULT_TIME_LIMIT } from '../../domain/schedule/methods.ts'
import { withMatricesIfSmall } from '../../scheduling/matrices.ts'
import type { Solution } from '../../scheduling/problem.ts'
import { Proof } from '../bounds/proof.ts'
import { isReplan, listSchedule, startOf } from './first-schedule.ts'
import type { SolveProgress, SolveRequest, SolveResult } from './protocol.ts'
import { Standings } from './standings.ts'
import { now, type Finding } from './threads/thread-messages.ts'
import type { SolverThread, ThreadPool } from './threads/thread-pool.ts'
import { WorkerGroup } from './threads/worker-group.ts'
import { isWorthSearching, secondsSpent } from './time-limit.ts'

const MILLISECONDS_BETWEEN_REPORTS = 100
const SECONDS_BETWEEN_MESSAGES = 0.01
/** Optimize ends by itself at its limit. It is stopped only if it overruns by this much. */
const OVERRUN_SECONDS = 0.25
/** After a proof, a search gets at most this long to break the tie: with less set-up time, or fewer jobs moved. */
const POLISH_SECONDS = 1
/** When jobs are left out, the bound is worked out again for the rest, for this long. */
const SECOND_PROOF_SECONDS = 1
const LONGEST_TIMER = 2 ** 31 - 1
const MAX_THREADS = 64
/** A thread's memory grows with jobs × machines. By default a run's threads have at most this many in all. */
const MOST_PLACES = 3e6
/** Sources that rank behind every thread, of which each has two in a replan. */
const FIRST_SCHEDULE = 2 * MAX_THREADS
const EXACT_SOLUTION = FIRST_SCHEDULE + 1

/** One run of one method. Threads look for schedules, while the calling thread works out the bound in short slices. */
export class Run {
  private readonly request: SolveRequest
  private readonly onProgress: (progress: SolveProgress) => void
  private readonly searches: boolean
  /** A search that the clock ends, and that therefore need not repeat exactly. */
  private readonly isByClock: boolean
  /** Of the time limit, before the run begins. */
  private readonly secondsSpent: number
  private readonly timers: NodeJS.Timeout[] = []
  private startedAt = 0
  private standings!: Standings
  private proof!: Proof
  private workers: WorkerGroup | null = null
  private reported: Solution | null = null
  private cancelled = false
  /** No more schedules are wanted. */
  private stopped = false
  private polishing = false
  private ended = false

  constructor(request: SolveRequest, onProgress: (progress: SolveProgress) => void) {
    this.searches = request.method === 'optimize'
    this.isByClock = this.searches && request.iterationLimit === null
    const timeLimit = request.timeLimit ?? (this.isByClock ? DEFAULT_TIME_LIMIT : null)
    this.request = { ...request, problem: withMatricesIfSmall(request.problem), timeLimit }
    this.onProgress = onProgress
    this.secondsSpent = this.isByClock ? secondsSpent(timeLimit!, request.askedAt) : 0
  }

  cancel(): void {
    this.cancelled = true
    this.stop()
  }

  /** After `execute`: resolves when the run's threads are free again. */
  get idle(): Promise<void> | undefined {
    return this.workers?.idle
  }

  async execute(pool: ThreadPool): Promise<SolveResult> {
    const { problem, timeLimit } = this.request
    this.startedAt = now() - this.secondsSpent
    const threadCount = this.threadCount()
    const threads = threadCount > 0 && !this.stopped ? pool.acquire(threadCount) : null
    const listed = listSchedule(this.request)
    const start = startOf(this.request, listed)
    const { first } = start
    const listSeconds = this.seconds() - this.secondsSpent
    if (this.isByClock && !isWorthSearching(timeLimit! - this.seconds(), listSeconds)) this.stop()
    this.standings = new Standings(start, this.seconds())
    if (this.searches) this.standings.add([{ source: FIRST_SCHEDULE, solution: first }], this.seconds())
    this.proof = new Proof(problem, first, timeLimit, this.isByClock)
    try {
      this.report()
      this.timers.push(setInterval(() => this.report(), MILLISECONDS_BETWEEN_REPORTS))
      if (timeLimit !== null) this.stopAt(timeLimit + (this.searches ? OVERRUN_SECONDS : 0))

      const proving = this.prove(timeLimit ?? DEFAULT_TIME_LIMIT)
      // When the bound arrives decides when a search stops, so a run that must repeat exactly has it first.
      if (this.searches && this.request.iterationLimit !== null) await proving
      await Promise.all([
        proving,
        threads?.then((acquired) => this.employ(acquired, isReplan(this.request) || problem.side ? first : listed)),
      ])
      if (this.proof.restrictTo(this.standings.best)) await this.prove(this.seconds() + SECOND_PROOF_SECONDS)
    } finally {
      this.ended = true
      this.workers?.stop()
      this.timers.forEach(clearTimeout)
    }
    const { best, trace } = this.standings
    const [lowerBound, provenOptimal] = [this.proof.boundFor(best), this.proof.proves(best)]
    return { ...best, lowerBound, provenOptimal, seconds: this.seconds(), cancelled: this.cancelled, trace }
  }

  private threadCount(): number {
    const { method, threads, paper, problem } = this.request
    if (method === 'lpt' || method === 'lpt-star' || problem.jobCount === 0) return 0
    const affordable = Math.max(1, Math.floor(MOST_PLACES / (problem.jobCount * problem.machineCount)))
    return Math.min(
      threads ?? Math.min(availableParallelism(), affordable),
      MAX_THREADS,
      this.searches ? Infinity : paper.replicas,
    )
  }

  private async employ(threads: SolverThread[], listed: Solution): Promise<void> {
    if (this.stopped || this.ended) return
    const { request, startedAt } = this
    this.workers = new WorkerGroup(
      threads,
      { request, listed, startedAt, lowerBound: this.proof.boundFor(this.standings.best) },
      {
        onFindings: (findings) => this.take(findings),
        onThreadDone: () => {
          if (this.isByClock && this.proof.proves(this.standings.best)) this.stop()
        },
      },
    )
    await this.workers.done
  }

  private take(findings: Finding[]): void {
    if (!this.standings.add(findings, this.seconds()) || !this.isByClock) return
    this.workers?.tell({ type: 'best', solution: this.standings.best })
    this.shareBound()
  }

  private async prove(deadline: number): Promise<void> {
    if (this.request.skipBound) return
    let unfinished: boolean
    do {
      await letMessagesIn()
      const sliceEnd = now() + SECONDS_BETWEEN_MESSAGES
      do unfinished = this.proof.step(this.standings.best)
      while (unfinished && now() < sliceEnd)
      this.shareBound()
    } while (unfinished && !this.cancelled && !this.ended && this.seconds() < deadline)

    if (!this.searches || !this.proof.optimum) return
    this.take([{ source: EXACT_SOLUTION, solution: this.proof.optimum }])
    if (!isReplan(this.request)) this.stop()
    else this.allowOnlyPolish()
  }

  private shareBound(): void {
    if (!this.searches) return
    this.workers?.tell({ type: 'bound', lowerBound: this.proof.boundFor(this.standings.best) })
    if (this.proof.proves(this.standings.best)) this.allowOnlyPolish()
  }

  private allowOnlyPolish(): void {
    if (this.polishing || this.request.iterationLimit !== null) return
    this.polishing = true
    this.stopAt(this.seconds() + POLISH_SECONDS)
  }

  private stop(): void {
    this.stopped = true
    this.workers?.stop()
  }

  private stopAt(seconds: number): void {
    if (this.ended) return
    this.timers.push(
      setTimeout(() => this.stop(), Math.min(LONGEST_TIMER, Math.max(0, seconds - this.seconds()) * 1000)),
    )
  }

  private report(): void {
    const { timeLimit } = this.request
    const { best } = this.standings
    const seconds = this.seconds()
    const fraction = Math.min(1, Math.max(this.workers?.fraction ?? 0, timeLimit ? seconds / timeLimit : 0))
    // Starting threads and compiling distort the pace of the first moments.
    const canEstimate = fraction > 0 && (this.searches || seconds > 0.5)
    const secondsLeft = canEstimate ? (seconds * (1 - fraction)) / fraction : null
    const lowerBound = this.proof.boundFor(best)
    this.onProgress({ fraction, seconds, secondsLeft, lowerBound, best: best === this.reported ? null : best })
    this.reported = best
  }

  private seconds(): number {
    return now() - this.startedAt
  }
}
