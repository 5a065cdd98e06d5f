import { setImmediate } from 'node:timers/promises'
import { z } from 'zod'
import { METHODS } from '../../domain/schedule/methods.ts'
import { withoutWhatIfs, type ScheduleInput } from '../../domain/schedule/schedule.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Records, ScheduleRecord } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { freeStart, replanStart, type RunStart } from '../runs/run-start.ts'
import { requireRunnable, startScheduling, type Scheduling } from '../runs/scheduling.ts'
import { instant, key, nothing, seconds } from '../schemas.ts'
import { inputKeyOf } from '../workspace/fingerprint.ts'
import { followedIn, followedSchedule } from '../workspace/followed.ts'
import { draftOf, schedulesOf, withSchedules } from '../workspace/records.ts'
import { withDay } from '../workspace/reporting.ts'

const UNNAMED_KEPT = 12

const runRequest = z.object({
  methods: z.array(z.enum(METHODS)).min(1),
  /** The schedule that Optimize starts from. */
  from: key.optional(),
  /** Keeps what has been done by `at`, and moves the rest only for a gain. `from` is by default the one in force. */
  replan: z
    .object({ at: instant, assumeOnPlan: z.boolean(), frozen: seconds.optional(), leastGain: seconds.optional() })
    .optional(),
  /** With `from`: plans the same time, but without regard to its sequences. */
  afresh: z.boolean().optional(),
})

export type RunRequest = z.infer<typeof runRequest>

/** Of two turns of the event loop, the second is sure to have read the requests that are waiting. */
async function letRequestsIn(): Promise<void> {
  await setImmediate()
  await setImmediate()
}

export const runHandlers = ({ workspace, solver, emit }: Context) => {
  let running: { cancelled: boolean; scheduling: Scheduling | null } | null = null

  /** While the solver works, so that the end of the run is quick. If it fails, storing the result will say why. */
  async function storeAhead(input: ScheduleInput): Promise<void> {
    const steps = workspace.store.archive.writeLargeTables(input)
    do await letRequestsIn()
    while (!steps.next().done)
  }

  /** A replan and what it records are one step, so that an undo takes back both. */
  function store(schedule: ScheduleRecord, start: RunStart, isReplan: boolean): void {
    const { records } = workspace
    const before = draftOf(records, schedule.planKey)
    const after = before.plan.key === schedule.planKey ? start.withRecord(before) : before
    const isRecorded = after.plan.record !== before.plan.record || after.plan.washes !== before.plan.washes
    const recorded = isRecorded ? withDay(workspace, records, before, after) : records
    const result = withSchedules(recorded, schedule.planKey, withResult(records, schedule))
    if (isReplan) workspace.rewrite('replan', result)
    else workspace.addResult(result)
  }

  /** Stores each method's schedule as it ends, and gives their keys. */
  async function run({ methods, from, replan, afresh = false }: RunRequest): Promise<string[]> {
    if (running) throw new FaultError('run-in-progress')
    const askedAt = Date.now()
    solver.prepare?.()
    const { draft, settings } = workspace
    const base = from !== undefined || replan ? followedSchedule(workspace, from) : null
    const start =
      base && replan
        ? replanStart(draft, base, replan)
        : freeStart(draft, draft.plan.record.length > 0 ? followedIn(workspace, draft.plan) : null, base, afresh)
    const recorded = start.withRecord(draft)
    const workload = resolveWorkload({ ...recorded, resume: start.resumeOf(recorded) })
    requireRunnable(workload)

    const state = (running = { cancelled: false, scheduling: null as Scheduling | null })
    const keys: string[] = []
    let storingInput: Promise<void> | undefined
    try {
      // In a large shop the steps before and after each take a while, and the window must get its answers in between.
      await letRequestsIn()
      emit({ type: 'run-started', methods, input: workload.input, inputKey: inputKeyOf(workload.input) })
      await letRequestsIn()
      for (const [index, method] of methods.entries()) {
        if (state.cancelled && index > 0) break
        const options = {
          ...settings.run,
          method,
          threads: null,
          timeLimit: method === 'optimize' ? settings.run.timeLimit : null,
          askedAt: index === 0 ? askedAt : undefined,
          iterationLimit: null,
          keepInitial: false,
          ...start.options,
        }
        state.scheduling = startScheduling(solver, workload, options, ({ fraction, secondsLeft, lowerBound }, best) => {
          const { sequences = null, turns } = best ?? {}
          emit({
            type: 'run-progress',
            progress: { methods, index, fraction, secondsLeft, lowerBound, sequences, turns },
          })
          storingInput ??= storeAhead(workload.input).catch(() => {})
        })
        if (state.cancelled) state.scheduling.cancel()
        const solved = await state.scheduling.result
        await letRequestsIn()
        const made = { ...solved, basedOn: base?.schedule.key ?? null, origin: start.origin }
        const schedule = workspace.views.freeze(made, workload.input)
        store(schedule, start, replan !== undefined)
        keys.push(schedule.key)
        emit({ type: 'run-result', schedule: schedule.key })
      }
      return keys
    } finally {
      running = null
      emit({ type: 'run-ended' })
    }
  }

  return {
    'run/start': handler(runRequest, run),

    /** The running method ends with its best schedule so far; those after it do not start. */
    'run/cancel': handler(nothing, () => {
      if (!running) return
      running.cancelled = true
      running.scheduling?.cancel()
    }),
  }
}

/** Adds a result, and drops the plan's oldest results that nobody named, edited, released, or is replanning or trying a what-if from. */
function withResult(records: Records, result: ScheduleRecord): ScheduleRecord[] {
  const schedules = schedulesOf(records, result.planKey)
  const kept = new Set([
    result.basedOn,
    result.origin?.against,
    ...schedules.map(({ origin, basedOn }) => origin?.whatIf && basedOn),
    ...records.plans.flatMap(({ releases }) => releases.map(({ schedule }) => schedule)),
  ])
  const passing = withoutWhatIfs(schedules).filter((one) => one.name === '' && !one.edited && !kept.has(one.key))
  const dropped = new Set(passing.slice(0, -(UNNAMED_KEPT - 1)))
  return [...schedules.filter((one) => !dropped.has(one)), result]
}
