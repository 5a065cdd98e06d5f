// Release 35f10fc made the data file and recorded what it gave for each schedule. Neither is ever written anew.
// They hold the sample plant over two days and twenty small shops: breakdowns, replans of replans, marks, moves and pins.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { timelineOf } from '../../../src-main/domain/schedule/stored-timeline.ts'
import { runSql } from '../support/damage.ts'
import { dataFolder } from '../support/data-folder.ts'
import { openSession } from '../support/session.ts'

const fixture = (ending: string) =>
  gunzipSync(readFileSync(join(import.meta.dirname, `../../fixtures/schema-1-days.${ending}.gz`)))
const recorded = JSON.parse(fixture('json').toString())

function oldFile() {
  const { file } = dataFolder()
  writeFileSync(file, fixture('db'))
  return file
}

/** A fingerprint only tells which of a plan's schedules are of the same problem. */
function withFingerprintsNumbered(all: { summary: { planKey: string; fingerprint: string } }[]) {
  const prints = all.map(({ summary }) => summary.planKey + summary.fingerprint)
  return all.map((one, index) => ({ ...one, summary: { ...one.summary, fingerprint: prints.indexOf(prints[index]) } }))
}

async function expectAsRecorded({ call, state }: Awaited<ReturnType<typeof openSession>>) {
  const found = []
  for (const plan of (await state()).plans) {
    await call('plan/open', { plan: plan.key })
    for (const summary of (await state()).schedules) {
      const { schedule, input } = await call('schedule/read', { schedule: summary.key })
      const operations = timelineOf(schedule, input).lanes.flat()
      const csv = await call('export/schedule', { schedule: summary.key, format: 'csv', locale: 'en' })
      found.push({
        summary,
        sequences: schedule.sequences,
        trace: schedule.trace,
        fixed: operations.map(({ order, setupEnd, changeTo, fixed, past }) => [
          order.id,
          setupEnd,
          changeTo,
          fixed,
          past,
        ]),
        // The first release had another word for a stop in one reason.
        csv: Buffer.from(csv).toString().replaceAll('shifts and stops', 'shifts and downtime'),
      })
    }
  }
  expect(found).toHaveLength(92)
  expect(withFingerprintsNumbered(found)).toMatchObject(withFingerprintsNumbered(recorded))
}

it('gives every old schedule its times, figures and export, after the upgrade and a restart', async () => {
  const file = oldFile()
  await (await openSession(file)).close()
  await expectAsRecorded(await openSession(file))
})

it('does so when the old file is restored as a backup', async () => {
  const session = await openSession(dataFolder().file)
  await session.call('backups/restore-file', { name: 'old.db', bytes: fixture('db') })
  await expectAsRecorded(session)
})

it('lets the day go on from an old replan: a move, another replan, and the next day', async () => {
  const { call, state } = await openSession(oldFile())
  await call('settings/update', { run: { ...(await state()).settings.run, timeLimit: 0.2 } })
  const { plan, schedules } = await state()
  const old = schedules.find(({ replanned }) => replanned)!
  const read = async (key: string) => (await call('schedule/read', { schedule: key })).schedule
  const { sequences, operations } = await read(old.key)
  const lane = sequences.findIndex((keys) => keys.length > 0)
  const unmoved = await call('schedule/move', { schedule: old.key, orderKey: sequences[lane][0], lane, position: 0 })
  expect((await read(unmoved)).operations).toEqual(operations)

  const at = plan.start + 4 * 3600
  const [replan] = await call('run/start', { methods: ['optimize'], from: old.key, replan: { at, assumeOnPlan: true } })
  const runsBegun = (all: typeof operations) =>
    all.flatMap((one) =>
      one.kind === 'run' && one.start < at ? [[one.orderKey, one.machineKey, one.start, one.end]] : [],
    )
  expect(runsBegun(operations).length).toBeGreaterThan(0)
  expect(runsBegun((await read(replan)).operations)).toEqual(runsBegun(operations))

  const over = (await read(replan)).operations.flatMap((one) => (one.kind === 'run' && one.past ? one.orderKey : []))
  await call('plan/next-day', { name: 'Wednesday', start: plan.start + 86_400, progress: [] })
  const left = plan.orders.flatMap(({ key }) => (over.includes(key) ? [] : { key }))
  expect((await state()).plan).toMatchObject({ follows: plan.key, orders: left })
})

it.each([
  `UPDATE schedules SET sequences = '[['`,
  `UPDATE schedule_inputs SET input = '{'`,
  `UPDATE orders SET typed = '{'`,
])('sets an old file aside, and does not upgrade it, after %s', async (damage) => {
  const file = oldFile()
  runSql(file, damage)
  expect((await (await openSession(file)).call('backups/status')).loss?.setAsideAs).toContain('.damaged-')
})
