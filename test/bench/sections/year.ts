import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { MEGABYTE } from '../../../src-main/domain/limits.ts'
import { startHostProcess } from '../../e2e/support/host-process.ts'
import { typedCall } from '../../support/typed-call.ts'
import { peakMegabytes } from '../process-memory.ts'
import { median, upTo, type Section } from '../section.ts'
import { writeDays } from '../year.ts'

const DAYS = [1, 250]
const STARTS = 7

/** From launching the built host to the open plan's arrival. Each is a day's first start, which takes a backup. */
async function start(file: string) {
  rmSync(`${file}.backups`, { recursive: true, force: true })
  const startedAt = performance.now()
  const host = await startHostProcess(file)
  const call = typedCall(host.client.call)
  const { state } = await call('workspace/read')
  const seconds = (performance.now() - startedAt) / 1000
  assert.deepEqual([state.plan.orders.length, state.schedules.length], [300, 10])
  assert.equal((await call('backups/list')).backups.length, 1)
  const backedUp = (performance.now() - startedAt) / 1000
  const megabytes = peakMegabytes(host.pid)
  await host.stop()
  return { seconds, backedUp, megabytes }
}

export const year: Section = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'changeover-'))
  const files = DAYS.map((days) => join(folder, `${days}.db`))
  files.forEach((file, index) => writeDays(file, DAYS[index]))
  const starts = files.map(() => [])
  for (let round = 0; round < STARTS; round++)
    for (const [index, file] of files.entries()) starts[index].push(await start(file))
  const [first, last] = files.map((file, index) => ({
    size: statSync(file).size / MEGABYTE,
    ...Object.fromEntries(
      Object.keys(starts[index][0]).map((figure) => [figure, median(starts[index].map((one) => one[figure]))]),
    ),
  }))
  rmSync(folder, { recursive: true })
  return {
    targets: [
      upTo('size of a year’s file', last.size, 80, ' MB', 0),
      upTo('time to start, against day one', last.seconds / first.seconds, 1.5, '×'),
      upTo('memory at the start, against day one', last.megabytes / first.megabytes, 1.5, '×'),
    ],
    tables: [
      {
        title: `year: 300 orders and 10 schedules a day, with 500 products; the median of ${STARTS} starts`,
        rows: [
          ['Plans', 'File, MB', 'Plan shown, s', 'Daily backup done, s', 'Peak memory, MB'],
          ...[first, last].map((one, index) => [
            DAYS[index],
            one.size.toFixed(1),
            one.seconds.toFixed(2),
            one.backedUp.toFixed(2),
            Math.round(one.megabytes),
          ]),
        ],
      },
    ],
  }
}
