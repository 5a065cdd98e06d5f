import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readInstanceFile } from '../../src-main/files/instance-file.ts'
import { describeFault } from '../../src-main/messages/fault.ts'
import { evaluate } from '../../src-main/scheduling/score.ts'

const folder = mkdtempSync(join(tmpdir(), 'instance-'))
const file = join(folder, 'shop.json')
afterAll(() => rmSync(folder, { recursive: true }))

const PLAIN = {
  machines: 2,
  processing: [8, 12],
  setup: [
    [3, 4],
    [2, 6],
  ],
}
function read(content: object | string | Buffer, objective?: 'makespan') {
  writeFileSync(file, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
  return readInstanceFile(file, objective)
}

test('the diagonal is the first set-up, and identical machines share their times', () => {
  const { problem, warnings } = read(PLAIN)
  expect(evaluate(problem, [[1, 0], []])).toMatchObject({ makespan: 6 + 12 + 2 + 8 })
  expect(problem.processing[1]).toBe(problem.processing[0])
  expect(warnings).toEqual([])
})

test('every field may differ by machine', () => {
  const { problem } = read({
    machines: 2,
    processing: [
      [8, null],
      [12, 3],
    ],
    setup: [
      PLAIN.setup,
      [
        [1, 1],
        [1, 2],
      ],
    ],
    release: [0, [0, 10]],
    due: [5, 11],
    weight: [2, 7],
    objective: 'tardiness',
  })
  // Job 0 ends at 11, late by 6. Job 1 waits for its release and ends at 13, late by 2.
  expect(evaluate(problem, [[0], [1]])).toMatchObject({ makespan: 13, weightedTardiness: 2 * 6 + 7 * 2 })
  expect(evaluate(problem, [[1], [0]])).toBeNull()
  expect(problem.objective).toBe('tardiness')
})

test.each([
  // Side by side, job 0 takes 3 + 8 and job 1 takes 6 + 12.
  [{ tool: [7e8, 7e8] }, 11 + 18],
  [{ tool: [1, 1], toolCopies: [0] }, 11 + 18],
  [{ tool: [0, 0], toolCopies: [2e9] }, 18],
  [{ tool: [null, null] }, 18],
  [{ setters: 1 }, 3 + 18],
  [{ setters: 2e9 }, 18],
  [{ setters: 0 }, undefined],
])('machines share what %j says', (shared, makespan) => {
  expect(evaluate(read({ ...PLAIN, ...shared }).problem, [[0], [1]], [0, 1])?.makespan).toBe(makespan)
})

test('copies of no tool get a warning', () => {
  expect(describeFault(read({ ...PLAIN, toolCopies: [2] }).warnings[0], 'en')).toContain('there is no "tool"')
})

test('the flag overrides the objective', () => {
  expect(read({ ...PLAIN, due: [1, 1], objective: 'tardiness' }, 'makespan').problem.objective).toBe('makespan')
})

test.each(['utf8', 'utf16le'] as const)(
  'a file that Windows saved as %s with a byte order mark is read',
  (encoding) => {
    expect(read(Buffer.from(`\ufeff${JSON.stringify(PLAIN)}`, encoding)).problem.jobCount).toBe(2)
  },
)

test('a misspelt field is not passed over in silence', () => {
  const { warnings } = read({ ...PLAIN, dues: [1, 2], objective: 'tardiness' })
  expect(warnings.map((warning) => describeFault(warning, 'en'))).toEqual([
    expect.stringContaining('the field "dues" was ignored'),
    expect.stringContaining('there is no "due"'),
  ])
})

test.each([
  [{ machines: undefined }, 'the field "machines" is missing'],
  [{ setup: null }, 'the field "setup" is missing'],
  [{ machines: 0 }, 'machines is 0, but must be a whole number from 1 to 200'],
  [{ machines: '2' }, 'machines is "2"'],
  [{ machines: 1e9 }, 'machines is 1000000000'],
  [{ processing: 8 }, 'processing is 8, but must be a list'],
  [{ processing: [8, -1] }, 'processing[1] is -1, but must be a whole number'],
  [{ processing: [8.5, 1] }, 'processing[0] is 8.5'],
  [{ processing: [8, 2 ** 31] }, 'processing[1] is 2147483648'],
  [{ processing: [[8, 1], [1]] }, 'processing[1] has length 1, but must have 2: one entry for each machine'],
  [{ processing: [8, [null, null]] }, 'processing[1] is null on every machine'],
  [{ processing: new Array(5001).fill(1) }, 'processing lists 5001 jobs, over the limit of 5000'],
  [{ setup: [[3, 4]] }, 'setup has length 1, but must have 2: one entry for each job'],
  [{ setup: [[3, 4], [2]] }, 'setup[1] has length 1'],
  [
    {
      setup: [
        [3, 4],
        [null, 6],
      ],
    },
    'setup[1][0] is null',
  ],
  [{ setup: [PLAIN.setup] }, 'setup has length 1, but must have 2: one entry for each machine'],
  [
    {
      setup: [
        PLAIN.setup,
        [
          [1, 'x'],
          [1, 1],
        ],
      ],
    },
    'setup[1][0][1] is "x"',
  ],
  [{ release: [0, [1, true]] }, 'release[1][1] is true'],
  [{ due: [1] }, 'due has length 1'],
  [{ weight: [1, {}] }, 'weight[1] is {…}'],
  [{ tool: [0] }, 'tool has length 1, but must have 2: one entry for each job'],
  [{ tool: [0, 'M-101'] }, 'tool[1] is "M-101", but must be a whole number'],
  [{ tool: [0, 0], toolCopies: 2 }, 'toolCopies is 2, but must be a list'],
  [{ tool: [0, 0], toolCopies: [1.5] }, 'toolCopies[0] is 1.5'],
  [{ tool: [0, 1], toolCopies: [1, 0] }, 'toolCopies[1] is 0, but job 1 needs that tool'],
  [{ setters: -1 }, 'setters is -1, but must be a whole number'],
  [{ setters: [1] }, 'setters is […]'],
  [{ objective: 'cost' }, 'objective is "cost"'],
])('refuses a malformed file by naming the field (%#)', (changes, message) => {
  expect(() => read({ ...PLAIN, ...changes })).toThrow(`${file}: ${message}`)
})

test('refuses what is not an instance file at all', () => {
  expect(() => read('{"machines": 2,')).toThrow('this is not valid JSON')
  expect(() => read('[]')).toThrow('must hold one JSON object')
  expect(() => readInstanceFile(folder)).toThrow('this is a folder')
  expect(() => readInstanceFile(join(folder, 'none.json'))).toThrow('none.json: there is no such file')
  truncateSync(file, 51 * 2 ** 20)
  expect(() => readInstanceFile(file)).toThrow('over the limit of 50 MB')
})
