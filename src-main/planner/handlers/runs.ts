import { setImmediate } from 'node:timers/promises'
import { z } from 'zod'
import { editRows } from '../../domain/editing/row-edits.ts'
import { cutShort, resumeAt, sequencesOn } from '../../domain/execution/replan.ts'
import { METHODS } from '../../domain/schedule/methods.ts'
import type { ScheduleInput } from '../../domain/schedule/schedule.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Records, ScheduleRecord } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { requireRunnable, startScheduling, type Scheduling } from '../scheduling.ts'
import { instant, key, nothing } from '../schemas.ts'
import { inputKeyOf } from '../workspace/fingerprint.ts'
import { schedulesOf } from '../workspace/records.ts'

const UNNAMED_KEPT = 12

const runRequest = z.object({
  methods: z.array(z.enum(METHODS)).min(1),
  /** The schedule that Optimize starts from. */
  from: key.optional(),
  /** With `from`: keeps what has begun by `at`, and moves the rest only for a gain. */
  replan: z.object({ at: instant, assumeOnPlan: z.boolean() }).optional(),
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

  /** Stores each method's schedule as it ends, and gives their keys. */
  async function run({ methods, from, replan }: RunRequest): Promise<string[]> {
    if (running) throw new FaultError('run-in-progress')
    const askedAt = Date.now()
    solver.prepare?.()
    const { draft, settings } = workspace
    const followed = from === undefined ? null : workspace.views.view(workspace.schedule(from))
    const resume = followed && replan && resumeAt(draft, followed, replan.at, replan.assumeOnPlan)
    const interrupted = resume ? cutShort(draft, followed, resume) : []
    const advanced = interrupted.length > 0 ? editRows(draft, 'orders', interrupted) : draft
    const workload = resolveWorkload({ ...advanced, resume: resume ?? followed?.input.resume ?? null })
    requireRunnable(workload)
    if (advanced !== draft) workspace.edit('orders', () => advanced)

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
          initial: followed && sequencesOn(draft.shop, followed),
          keepInitial: replan !== undefined,
        }
        state.scheduling = startScheduling(
          solver,
          workload,
          options,
          ({ fraction, secondsLeft, lowerBound }, sequences) => {
            emit({ type: 'run-progress', progress: { methods, index, fraction, secondsLeft, lowerBound, sequences } })
            storingInput ??= storeAhead(workload.input).catch(() => {})
          },
        )
        if (state.cancelled) state.scheduling.cancel()
        const solved = await state.scheduling.result
        await letRequestsIn()
        const schedule = workspace.views.freeze({ ...solved, basedOn: from ?? null }, workload.input)
        workspace.setSchedules(schedule.planKey, withResult(workspace.records, schedule))
        keys.push(schedule.key)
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

/** Adds a result, and drops the plan's oldest results that nobody named, edited, released or is replanning from. */
function withResult(records: Records, result: ScheduleRecord): ScheduleRecord[] {
  const schedules = schedulesOf(records, result.planKey)
  const kept = new Set([
    result.basedOn,
    result.origin?.against,
    ...records.plans.flatMap(({ releases }) => releases.map(({ schedule }) => schedule)),
  ])
  const passing = schedules.filter((one) => one.name === '' && !one.edited && !kept.has(one.key))
  const dropped = new Set(passing.slice(0, -(UNNAMED_KEPT - 1)))
  return [...schedules.filter((one) => !dropped.has(one)), result]
}
