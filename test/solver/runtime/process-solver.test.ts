import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { forkSolverProcess } from '../../../src-main/solver/runtime/process/fork.ts'
import { createProcessSolver } from '../../../src-main/solver/runtime/process/process-solver.ts'
import { request, startEndlessRun } from './requests.ts'

const STOPPED = { fault: { code: 'solver-stopped' } }

function startSolver() {
  const children: ReturnType<typeof forkSolverProcess>[] = []
  const solver = createProcessSolver(() => children[children.push(forkSolverProcess()) - 1])
  onTestFinished(() => solver.close())
  return { solver, children }
}

test('one process, started by the first run, serves runs, progress and Cancel', async () => {
  const { solver, children } = startSolver()
  expect(children).toHaveLength(0)
  const { sequences, score } = await solver.solve(request()).result
  expect(evaluate(request().problem, sequences)).toEqual(score)

  const run = await startEndlessRun(solver)
  run.cancel()
  expect(await run.result).toMatchObject({ cancelled: true, score: { unplaced: 0 } })
  expect(children).toHaveLength(1)
})

test('killing the process fails the runs in it, and the next run starts another', async () => {
  const { solver, children } = startSolver()
  const running = await startEndlessRun(solver)
  const waiting = solver.solve(request())
  process.kill(children[0].pid!, 'SIGKILL')
  await Promise.all([running, waiting].map(({ result }) => expect(result).rejects.toMatchObject(STOPPED)))
  running.cancel()
  expect((await solver.solve(request()).result).score.unplaced).toBe(0)
  expect(children).toHaveLength(2)
})

test('a defect in a run is reported with its cause and leaves the process standing', async () => {
  const { solver, children } = startSolver()
  const broken = solver.solve(request({ problem: { ...request().problem, processing: [] } }))
  await expect(broken.result).rejects.toMatchObject({ ...STOPPED, cause: expect.stringContaining('TypeError') })
  await solver.solve(request()).result
  expect(children).toHaveLength(1)
})

test('closing the solver ends its process and its run', async () => {
  const { solver, children } = startSolver()
  const { result } = await startEndlessRun(solver)
  const exited = new Promise<void>((resolve) => children[0].onExit(resolve))
  await Promise.all([expect(result).rejects.toMatchObject(STOPPED), solver.close(), exited])
})

test('the process does not outlive a parent that is killed in the middle of a run', async () => {
  const from = (path: string) => JSON.stringify(new URL(path, import.meta.url).href)
  const script = `
    import { forkSolverProcess } from ${from('../../../src-main/solver/runtime/process/fork.ts')}
    import { createProcessSolver } from ${from('../../../src-main/solver/runtime/process/process-solver.ts')}
    import { startEndlessRun } from ${from('./requests.ts')}
    await startEndlessRun(createProcessSolver(forkSolverProcess))
    console.log('running')`
  const parent = spawn(process.execPath, ['--input-type=module', '--eval', script])
  await once(parent.stdout, 'data')
  parent.kill('SIGKILL')
  // The solver's process shares the parent's standard error, so that pipe ends only when both have gone.
  await expect(parent.stderr.toArray()).resolves.toEqual([])
})
