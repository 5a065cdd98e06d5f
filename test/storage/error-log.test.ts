import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { forkSolverProcess } from '../../src-main/solver/runtime/process/fork.ts'
import { ErrorLog, LOG_LIMITS } from '../../src-main/storage/error-log.ts'
import { runSql } from './support/damage.ts'
import { dataFolder } from './support/data-folder.ts'
import { expectRefusal, openSession } from './support/session.ts'

it('keeps the latest entries in two files of bounded size, however long each is', () => {
  const { folder, file } = dataFolder()
  const log = new ErrorLog(file)
  for (let entry = 1; entry <= 200; entry++) log.write('planner', `entry ${entry} ${'ñ'.repeat(50_000)}`)
  const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size)
  expect(sizes).toHaveLength(2)
  expect(Math.max(...sizes)).toBeLessThanOrEqual(LOG_LIMITS.fileBytes)
  const kept = [...log.read().matchAll(/entry (\d+)/g)].map(([, entry]) => Number(entry))
  expect(kept.length).toBeGreaterThan(30)
  expect(kept).toEqual(kept.map((_, index) => 201 - kept.length + index))
})

it('falls back on standard error when it cannot be written', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  new ErrorLog(join(dataFolder().folder, 'missing', 'shop.db')).write('host', new Error('no room'))
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('no room'))
  printed.mockRestore()
})

it('records defects of the planner, the host and the window, but not refusals of bad input', async () => {
  const { file } = dataFolder()
  const session = await openSession(file)
  await expectRefusal(session.call('schedule/read', { schedule: 'none' }), 'gone')
  expect((await session.call('log/read')).text).toBe('')

  runSql(file, "CREATE TRIGGER defect BEFORE INSERT ON orders BEGIN SELECT RAISE(ABORT, 'planted'); END")
  await expectRefusal(session.addOrders(['A']), 'unexpected', 'planted')
  session.planner.log(new RangeError('in a menu'))
  await session.call('log/write', { text: 'TypeError: in a chart\n2026-01-01 [planner] no entry of its own' })
  const { text } = await session.call('log/read')
  expect(text.match(/(?<=^\S+ )\[.*/gm)).toEqual([
    '[planner] orders/edit: SqliteError: planted',
    '[host] RangeError: in a menu',
    '[window] TypeError: in a chart',
  ])
  expect(text).toContain('list-table.ts')
})

it('records a solver killed mid-run, after which nothing is lost and a run works', async () => {
  let solver: ReturnType<typeof forkSolverProcess>
  let isDoomed = true
  const session = await openSession(dataFolder().file, {
    startSolverProcess: () => (solver = forkSolverProcess()),
    emit: ({ type }) => type === 'run-progress' && isDoomed && solver.kill(),
  })
  await session.call('shop/load-sample', { sample: 'study' })
  const before = await session.state()
  await expectRefusal(session.call('run/start', { methods: ['optimize'] }), 'solver-stopped')
  expect((await session.call('log/read')).text).toMatch(/\[planner\] run\/start: [^]*The solver process ended/)
  expect(await session.state()).toEqual(before)
  isDoomed = false
  expect(await session.call('run/start', { methods: ['lpt'] })).toHaveLength(1)
})
