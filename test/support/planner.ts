import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { PAPER_DEFAULTS } from '../../src-main/domain/schedule/methods.ts'
import { viewOf } from '../../src-main/domain/schedule/schedule-view.ts'
import { resolveWorkload } from '../../src-main/domain/workload/resolve.ts'
import type { InputOf } from '../../src-main/planner/api.ts'
import type { PlannerEvent } from '../../src-main/planner/events.ts'
import { openPlanner } from '../../src-main/planner/planner.ts'
import { forkSolverProcess } from '../../src-main/solver/runtime/process/fork.ts'
import { enterDraft } from './enter-draft.ts'
import { typedCall } from './typed-call.ts'

export const QUICK_PAPER = { ...PAPER_DEFAULTS, replicas: 2, samples: 60, population: 12, generations: 6 }

/** A planner on a real database and a real solver process, closed when the test ends. */
export async function testPlanner(draft?: Draft) {
  const folder = mkdtempSync(join(tmpdir(), 'changeover-'))
  const events: PlannerEvent[] = []
  const open = () =>
    openPlanner({
      dataFile: join(folder, 'test.db'),
      startSolverProcess: forkSolverProcess,
      emit: (event) => events.push(event),
    })
  let planner = await open()
  onTestFinished(async () => {
    await planner.close()
    rmSync(folder, { recursive: true, force: true })
  })

  const call = typedCall((name, input) => planner.call(name, input))

  async function view(key: string) {
    const { schedule, input } = await call('schedule/read', { schedule: key })
    return viewOf(schedule, resolveWorkload(input))
  }

  await call('settings/update', { run: { seed: 1, timeLimit: 0.5, paper: QUICK_PAPER } })
  if (draft) await enterDraft(call, draft)

  return {
    events,
    call,
    view,
    state: async () => (await call('workspace/read')).state,
    run: async (request: Partial<InputOf<'run/start'>> = {}) =>
      view((await call('run/start', { methods: ['optimize'], ...request }))[0]),
    async restart() {
      await planner.close()
      planner = await open()
    },
  }
}
