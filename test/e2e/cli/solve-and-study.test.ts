import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { METHODS } from '../../../src-main/domain/schedule/methods.ts'
import { recomputeInstance } from '../../bench/recompute.ts'
import { WORKED_EXAMPLE } from '../../solver/paper/worked-example.ts'
import { paperInstance } from '../../solver/random-problems.ts'
import { BUILT_CLI } from '../support/host-process.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'

const BRIEFLY = [
  '--replicas',
  '2',
  '--samples',
  '100',
  '--population',
  '10',
  '--generations',
  '5',
  '--iterations',
  '200',
]
/** Tells, on standard error, when a worker thread has said that it is ready. */
const WATCH_WORKERS = `data:text/javascript,process.on('worker', (worker) => worker.once('message', () => console.error('worker')))`

function changeover(...words: string[]) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, [BUILT_CLI, ...words], (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    ),
  )
}

function fileOf(instance: object) {
  const file = join(temporaryFolder(), 'instance.json')
  writeFileSync(file, JSON.stringify(instance))
  return file
}

describe('solve', () => {
  test.each(METHODS)('--method %s --json gives a result that recomputes', async (method) => {
    const instance = { ...paperInstance(20, 3, 1), due: new Array(20).fill(200), release: new Array(20).fill(9) }
    const { code, stdout } = await changeover(
      'solve',
      fileOf(instance),
      '--method',
      method,
      '--seed',
      '5',
      '--json',
      ...BRIEFLY,
    )
    const result = JSON.parse(stdout)
    expect(code).toBe(0)
    expect(result).toMatchObject({ method, seed: 5, ...recomputeInstance(instance, result.sequences) })
    expect(result).toMatchObject({ provenOptimal: expect.any(Boolean), seconds: expect.any(Number) })
    expect(result.lowerBound).toBeLessThanOrEqual(result.makespan)
    expect(result.lowerBound).toBeGreaterThan(result.makespan / 2)
  })

  test('prints a table for people, and by default optimises', async () => {
    const file = fileOf(WORKED_EXAMPLE)
    const { stdout } = await changeover('solve', file, '--method', 'lpt')
    expect(stdout).toMatch(/Makespan 48: at most [\d.]+% above the best possible/)
    expect(stdout).toMatch(/0 +48 +20 +3 0 2\n +1 +41 +12 +1 4 5\n/)
    expect((await changeover('solve', file)).stdout).toMatch(/^Optimize.*\nMakespan \d+: proven optimal\n/)
  })

  // Each job has a machine of its own. Job 0 goes first, job 1 waits for its tool, and job 2 for the setter.
  const SHARING = {
    machines: 3,
    processing: [
      [20, null, null],
      [null, 10, null],
      [null, null, 5],
    ],
    setup: [
      [4, 4, 4],
      [4, 4, 4],
      [4, 4, 4],
    ],
    tool: [0, 0, null],
    setters: 1,
  }

  test.each(METHODS)('--method %s waits for tools and setters, and says when each set-up starts', async (method) => {
    const { stdout } = await changeover('solve', fileOf(SHARING), '--method', method, '--json', ...BRIEFLY)
    const { makespan, provenOptimal, setupStarts } = JSON.parse(stdout)
    expect({ makespan, provenOptimal }).toEqual({ makespan: 24 + 14, provenOptimal: true })
    expect([
      [0, 24, 4],
      [14, 0, 4],
    ]).toContainEqual(setupStarts)
  })

  test('the table has the real times and the waits', async () => {
    const { stdout } = await changeover('solve', fileOf(SHARING), '--method', 'lpt')
    expect(stdout).toMatch(/1 +38 +4 +1\n/)
    expect(stdout).toMatch(/1 +1 +24 +28 +38 +tool\n +2 +2 +4 +8 +13 +setter\n/)
  })

  test('with no setter, the jobs that need one are named and left out', async () => {
    const file = fileOf({
      machines: 1,
      processing: [5, 5],
      setup: [
        [0, 1],
        [0, 1],
      ],
      setters: 0,
    })
    const { code, stdout, stderr } = await changeover('solve', file, '--json', ...BRIEFLY)
    expect(code).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({ sequences: [[0]], setupStarts: [0, null], unplaced: [1] })
    expect(stderr).toContain('which are left out: 1.')
  })

  test('--objective wins over the file', async () => {
    const file = fileOf({
      machines: 1,
      processing: [5, 5],
      setup: [
        [0, 1],
        [4, 0],
      ],
      due: [99, 5],
      objective: 'makespan',
    })
    const solved = async (...flags: string[]) =>
      JSON.parse((await changeover('solve', file, '--json', ...flags)).stdout)
    expect(await solved()).toMatchObject({ makespan: 11, weightedTardiness: 6, provenOptimal: true })
    expect(await solved('--objective', 'tardiness')).toMatchObject({
      makespan: 14,
      weightedTardiness: 0,
      lowerBound: 11,
    })
  })

  test('finds its worker threads in the build, and Ctrl+C gives the best schedule so far', async () => {
    const instance = paperInstance(40, 4, 1)
    const words = [
      'solve',
      fileOf(instance),
      '--time-limit',
      '3600',
      '--method',
      'smc',
      '--samples',
      '100000000',
      '--json',
    ]
    const child = spawn(process.execPath, ['--import', WATCH_WORKERS, BUILT_CLI, ...words])
    const exited = once(child, 'exit')
    expect(String((await once(child.stderr, 'data'))[0])).toContain('worker')
    child.kill('SIGINT')
    const result = JSON.parse(Buffer.concat(await child.stdout.toArray()).toString())
    expect(result.makespan).toBe(recomputeInstance(instance, result.sequences).makespan)
    expect((await exited)[0]).toBe(0)
  })

  test('refuses a malformed file with one line that names the file and the field', async () => {
    const file = fileOf({ ...WORKED_EXAMPLE, processing: [8, 12, -5, 15, 10, 7] })
    const stderr = `${file}: processing[2] is -5, but must be a whole number from 0 to 2147483647.\n`
    expect(await changeover('solve', file, '--json')).toEqual({ code: 2, stdout: '', stderr })
  })

  test.each([
    ['--method', 'best'],
    ['--threads', '0'],
    ['--time-limit', 'soon'],
    ['--seed', '1.5'],
    ['--mutation-rate', '2'],
  ])('refuses %s %s', async (flag, value) => {
    const { code, stdout, stderr } = await changeover('solve', fileOf(WORKED_EXAMPLE), flag, value)
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
    expect(stderr).toMatch(new RegExp(`^error: option '${flag}.*'${value}' is invalid[^\n]*\n$`))
  })
})

describe('study', () => {
  const SMALL = [
    '--instances',
    '2',
    '--jobs',
    '14',
    '--machines',
    '2',
    '--processing',
    '5-50',
    '--setup',
    '0-9',
    ...BRIEFLY,
  ]

  test('gives every figure as JSON and CSV, the same for the same seed', async () => {
    const file = join(temporaryFolder(), 'study.csv')
    const { design, rows, summary } = JSON.parse((await changeover('study', ...SMALL, '--json', '--out', file)).stdout)
    expect(design).toMatchObject({ jobs: 14, processing: { min: 5, max: 50 }, setup: { min: 0, max: 9 }, seed: 1 })

    const percents = rows.map(
      ({ makespan: { optimize, ...paper } }) => 100 * (paper.lpt / Math.min(...Object.values(paper)) - 1),
    )
    expect(summary[0].method).toBe('lpt')
    expect(summary[0].meanPercent).toBeCloseTo((percents[0] + percents[1]) / 2)
    expect(readFileSync(file, 'utf8')).toContain(`\r\n2,${METHODS.map((method) => rows[1].makespan[method])},`)

    const { stdout } = await changeover('study', ...SMALL)
    expect(stdout).toMatch(new RegExp(`\n +1 +${METHODS.map((method) => rows[0].makespan[method]).join(' +')} `))
    expect(stdout).toMatch(/\nLPT\* +[\d.]+ +14\.41 /)
  })

  test('refuses a range that runs backwards', async () => {
    expect(await changeover('study', '--setup', '30-1')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--setup'),
    })
  })
})
