import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { fakeProgram } from '../e2e/support/fake-program.ts'
import { startServing } from '../e2e/support/host-process.ts'
import { withoutElectron } from '../e2e/support/mirror.ts'
import { temporaryFolder } from '../e2e/support/temporary-folder.ts'

const INPUTS = {
  'instance.json': JSON.stringify({
    machines: 1,
    processing: [8, 12],
    setup: [
      [3, 4],
      [2, 6],
    ],
  }),
  'orders.csv': 'order,family,duration\n0042,White,60\n0043,Black,30\n',
  'changeovers.csv': ',White,Black\nWhite,0,10\nBlack,45,0\n',
}

/** Uses a copy of the `changeover` command as a user would, from a folder outside the checkout. */
export async function expectToSolveAndServe(command: string, prefix: string[], env: NodeJS.ProcessEnv) {
  const cwd = temporaryFolder()
  for (const [name, text] of Object.entries(INPUTS)) writeFileSync(join(cwd, name), text)
  const run = (words: string) =>
    JSON.parse(execFileSync(command, [...prefix, ...words.split(' '), '--json'], { cwd, env, encoding: 'utf8' }))

  // 3 + 8 + 4 + 12, against 6 + 12 + 2 + 8 the other way round.
  expect(run('solve instance.json')).toMatchObject({ makespan: 27, sequences: [[0, 1]] })
  // White first: 60 + 10 + 30.
  expect(run('plan --orders orders.csv --changeovers changeovers.csv --machines 1').makespanMinutes).toBe(100)

  for (const opener of ['xdg-open', 'open']) fakeProgram(cwd, opener)
  const offline = { ...env, ...(await withoutElectron()), PATH: cwd + delimiter + env.PATH }
  const host = await startServing(command, [...prefix, '--data', join(cwd, 'shop.db')], offline)
  onTestFinished(() => host.stop())
  expect(await (await fetch(host.address)).text()).toContain('browser-bridge.js')
  expect(await host.client.call('shop/load-sample', { sample: 'paper' })).toMatchObject({ ok: true })
  expect(await host.client.call('run/start', { methods: ['optimize'] })).toMatchObject({ ok: true })
}
