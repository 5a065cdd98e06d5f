import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../../../build/freshness.js'
import { fakeProgram } from '../support/fake-program.ts'
import { startServing } from '../support/host-process.ts'
import { withoutElectron } from '../support/mirror.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'

const LAUNCHER = join(ROOT, 'bin/changeover.js')
const newDataFile = () => join(temporaryFolder(), 'mi taller.db')
const linesOf = (text) => text.trim().split('\n')

const run = (words, env = {}) =>
  spawnSync(process.execPath, [LAUNCHER, ...words], { encoding: 'utf8', env: { ...process.env, ...env } })

async function serve(words, env) {
  const host = await startServing(process.execPath, [LAUNCHER, ...words], env)
  onTestFinished(() => host.stop())
  return host
}

test.each([
  [['--colour'], "unknown option '--colour'"],
  [['--port', '70000'], '0 to 65535'],
  [['sovle'], 'Did you mean solve?'],
  [['solve', 'missing.json'], 'missing.json'],
])('%j ends with exit code 2 and one message', (words, message) => {
  const { status, stdout, stderr } = run(words)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('the help names every command and the options of opening', () => {
  const { status, stdout } = run(['--help'])
  expect(status).toBe(0)
  for (const word of ['solve', 'plan', 'study', '--browser', '--data', '--port', '--no-open'])
    expect(stdout).toContain(word)
})

test('a port that is taken is named', async () => {
  const { port } = new URL((await serve(['--no-open', '--data', newDataFile()])).address)
  const { status, stderr } = run(['--no-open', '--port', port, '--data', newDataFile()])
  expect([status, linesOf(stderr)]).toEqual([2, [expect.stringContaining(`Port ${port} is in use`)]])
})

// The stand-ins for Electron and the web browser are shell scripts.
describe.skipIf(process.platform !== 'linux')('opening', () => {
  async function computer(answer) {
    const programs = temporaryFolder()
    const env = { ...(await withoutElectron(answer)), PATH: programs + delimiter + process.env.PATH }
    return { env, opened: fakeProgram(programs, 'xdg-open') }
  }

  test('starts Electron on the package and the data file', async () => {
    const { env, opened } = await computer()
    const record = fakeProgram(env.ELECTRON_OVERRIDE_DIST_PATH, 'electron')
    const dataFile = newDataFile()
    expect(run(['--data', dataFile], env)).toMatchObject({ status: 0, stdout: '', stderr: '' })
    expect(linesOf(readFileSync(record, 'utf8'))).toEqual([resolve(ROOT), `--data=${dataFile}`])
    expect(existsSync(opened)).toBe(false)
  })

  test.each([
    ['is refused', undefined],
    ['stands still', () => {}],
  ])('where the download %s, says so in one line and opens the browser', async (_, answer) => {
    const { env, opened } = await computer(answer)
    const host = await serve(['--data', newDataFile()], env)
    await expect.poll(() => readFileSync(opened, 'utf8').trim()).toBe(host.address)
    expect(linesOf(host.errors())).toEqual([expect.stringContaining('cannot be downloaded')])
    expect((await host.client.call('workspace/read')).ok).toBe(true)
  })

  test('where Electron cannot run, opens the browser', async () => {
    const { env } = await computer()
    fakeProgram(env.ELECTRON_OVERRIDE_DIST_PATH, 'electron', 127)
    const host = await serve(['--data', newDataFile()], env)
    await expect.poll(host.errors).toContain('Electron does not start')
  })

  test("with no --data, keeps the shop in the user's configuration folder", async () => {
    const configuration = temporaryFolder()
    await serve(['--no-open'], { XDG_CONFIG_HOME: configuration })
    expect(existsSync(join(configuration, 'Changeover', 'changeover.db'))).toBe(true)
  })
})
