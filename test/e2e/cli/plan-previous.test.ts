import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lines } from '../../files/support/spreadsheets.ts'
import { temporaryFolder } from '../support/temporary-folder.ts'
import { planJson, refusalOf, runPlan } from './run-plan.ts'

const FILES = ['--orders', 'orders.csv', '--changeovers', 'matrix.csv', '--machines', '2']
const USUAL = [...FILES, '--start', '2026-12-21T06:00', '--time-zone', 'Europe/Madrid']
const FLAGS = [...USUAL, '--previous', 'before.json']

/** `M1 a 06:00`: the machine, the order and the start of its set-up. */
function resultOf(operations: string[], fields: object = { timeZone: 'Europe/Madrid' }, day = '2026-12-21') {
  const read = operations.map((text) => text.split(' '))
  return JSON.stringify({
    ...fields,
    operations: read.map(([machine, order, time]) => ({ order, machine, setupStart: `${day}T${time}:00` })),
  })
}
const BEFORE = resultOf(['M1 a 06:00', 'M1 b 08:00', 'M2 c 06:00'])

/** Moving b to M2 ends as much sooner as b takes. */
function shop(minutesOfB: number, before: string | Uint8Array = BEFORE, ...more: string[]) {
  const folder = temporaryFolder()
  const orders = lines('order,family,minutes', 'a,A,120', `b,A,${minutesOfB}`, 'c,A,60', ...more)
  writeFileSync(join(folder, 'orders.csv'), orders)
  writeFileSync(join(folder, 'matrix.csv'), lines(',A,B', 'A,,20', 'B,60,'))
  writeFileSync(join(folder, 'before.json'), before)
  return folder
}

describe('--previous', () => {
  test('takes the command’s own result, and moves nothing when nothing is new', async () => {
    const folder = shop(60, '', 'd,B,30', 'e,B,45')
    const first = await planJson(folder, USUAL)
    expect(first).not.toHaveProperty('moved')
    writeFileSync(join(folder, 'before.json'), first.stdout)
    const second = await planJson(folder, [...FLAGS, '--seed', '2'])
    expect(second).toMatchObject({ moved: [], operations: first.operations })
  })

  test('moves an order for an hour, but for ten minutes only if --least-gain allows', async () => {
    expect(await planJson(shop(60), FLAGS)).toMatchObject({ moved: ['b'], makespanMinutes: 120 })
    expect(await planJson(shop(10), FLAGS)).toMatchObject({ moved: [], makespanMinutes: 130, provenOptimal: false })
    expect(await planJson(shop(10), [...FLAGS, '--least-gain', '10min'])).toMatchObject({ moved: ['b'] })
    expect((await runPlan(shop(60), [...FLAGS, '--iterations', '400'])).stdout).toContain('\nMoved orders 1: b\n')
  })

  test('matches names as the shop does, in UTF-16 too, and counts no new or gone order as moved', async () => {
    const before = resultOf(['m1 A 06:00', 'm1 gone 07:00', 'm1 B 08:00', 'm2 c 06:00'])
    const result = await planJson(shop(10, Buffer.from(`\ufeff${before}`, 'utf16le'), 'new,B,20'), FLAGS)
    expect(result).toMatchObject({ lanes: ['M1 a b', 'M2 c new'], moved: [], stderr: '' })
  })

  test('says when a machine is gone, whose orders have moved, and when no order matches', async () => {
    const gone = await planJson(shop(10, resultOf(['M1 a 06:00', 'M1 b 08:00', 'M3 c 06:00'])), FLAGS)
    expect(gone.moved).toEqual(['c'])
    expect(gone.stderr).toContain('before.json: The shop no longer has M3')
    expect((await planJson(shop(10, resultOf(['M1 z 06:00'])), FLAGS)).stderr).toContain('None of its orders')
  })

  test.each([
    ['', 'The file is empty'],
    ['order,family', 'This is not JSON'],
    ['null', 'no list of “operations”'],
    ['{"makespan":28,"sequences":[[1],[0,2]]}', 'no list of “operations”'],
    ['{"operations":[7]}', 'operations[0].order is missing'],
    [resultOf(['M1 a 06:00', 'M1 b 25:00']), 'operations[1].setupStart is missing or cannot be read'],
    [resultOf([], { timeZone: 'Mars' }), 'timeZone is missing or cannot be read'],
  ])('refuses %j', async (content, cause) => {
    const message = await refusalOf(shop(10, content), FLAGS)
    expect(message).toMatch(/^before\.json: /)
    expect(message).toContain(cause)
  })

  test('refuses a file that is not there', async () => {
    expect(await refusalOf(shop(10), [...USUAL, '--previous', 'no.json'])).toContain('no.json: There is no such file')
  })
})

describe('--freeze', () => {
  test.each(['optimize', 'lpt'])('holds what starts inside those hours, and only that (%s)', async (method) => {
    const movedWith = async (hours: string) =>
      (await planJson(shop(60), [...FLAGS, '--method', method, '--freeze', hours])).moved
    expect([await movedWith('2h01'), await movedWith('2h')]).toEqual([[], ['b']])
  })

  test('reads the earlier times in their own zone, or else in the shop’s', async () => {
    const inUtc = resultOf(['M1 a 05:00', 'M1 b 07:00', 'M2 c 05:00'], { timeZone: 'UTC' })
    expect((await planJson(shop(60, inUtc), [...FLAGS, '--freeze', '90min'])).moved).toEqual(['b'])
    const bare = resultOf(['M1 a 06:00', 'M1 b 08:00', 'M2 c 06:00'], {})
    expect((await planJson(shop(60, bare), [...FLAGS, '--freeze', '150min'])).moved).toEqual([])
  })

  test('keeps the running order through the hour that comes twice', async () => {
    const before = resultOf(['M1 a 02:40', 'M1 b 02:10', 'M2 c 02:00'], undefined, '2026-10-25')
    const { lanes } = await planJson(shop(60, before), [...FLAGS, '--start', '2026-10-25T00:00', '--freeze', '8h'])
    expect(lanes).toEqual(['M1 a b', 'M2 c'])
  })

  test('says what it takes a bare number for, and refuses what is no time or has no --previous', async () => {
    const folder = shop(60)
    expect((await planJson(folder, [...FLAGS, '--freeze', '8'])).stderr).toContain('--freeze: 8 was taken as 8 min')
    expect(await refusalOf(folder, [...FLAGS, '--freeze', 'soon'])).toMatch(/^--freeze: .*soon/)
    for (const flag of ['--freeze', '--least-gain'])
      expect(await refusalOf(folder, [...USUAL, flag, '8h'])).toContain(`${flag}: This needs a schedule`)
  })
})
