import { execFile } from 'node:child_process'
import { expect } from 'vitest'
import { BUILT_CLI } from '../support/host-process.ts'

/** Runs `changeover plan` in a folder. The computer's own zone is one that no case uses. */
export function runPlan(folder: string, flags: string[], env: NodeJS.ProcessEnv = {}) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(
      process.execPath,
      [BUILT_CLI, 'plan', '--threads', '1', ...flags],
      { cwd: folder, env: { ...process.env, TZ: 'Pacific/Auckland', ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  )
}

/** Its JSON result, with each machine's orders in a word: `M1 a b`. */
export async function planJson(folder: string, flags: string[], env: NodeJS.ProcessEnv = {}) {
  const { code, stdout, stderr } = await runPlan(folder, ['--json', '--iterations', '400', ...flags], env)
  expect(code, stderr).toBe(0)
  const result = JSON.parse(stdout)
  const byMachine = Map.groupBy<string, Record<string, string>>(result.operations, ({ machine }) => machine)
  const lanes = [...byMachine].map(([machine, lane]) => [machine, ...lane.map(({ order }) => order)].join(' '))
  return { ...result, lanes, stdout, stderr }
}

export async function refusalOf(folder: string, flags: string[], env: NodeJS.ProcessEnv = {}) {
  const { code, stdout, stderr } = await runPlan(folder, flags, env)
  expect([code, stdout], stderr).toEqual([2, ''])
  expect(stderr).not.toMatch(/\n\s+at /)
  return stderr
}
