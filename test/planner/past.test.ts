import { expect, onTestFinished, test, vi } from 'vitest'
import { HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { Archive } from '../../src-main/storage/frozen/archive.ts'
import { ListTable } from '../../src-main/storage/records/list-table.ts'
import { testPlanner } from '../support/planner.ts'
import { playDays } from '../support/played-days.ts'

async function played(changes: (number | null)[]) {
  const planner = await testPlanner()
  await playDays(planner.call, changes)
  return { ...planner, read: (days: number | null = null) => planner.call('past/read', { days }) }
}

test('the days that were played have their figures, which a restart leaves as they are', async () => {
  const { read, restart } = await played([null, 45])
  const { days, corrections } = await read()
  const planned = { setup: 30 * MINUTE, work: 2 * HOUR }
  expect(days).toMatchObject([
    {
      planned,
      recorded: {
        setup: { reported: 0, assumed: 30 * MINUTE },
        work: { reported: 0, assumed: 2 * HOUR },
        finished: { orders: 2, dated: 2, onTime: 2, assumed: 2 },
      },
    },
    {
      planned,
      recorded: {
        setup: { reported: 45 * MINUTE, assumed: 0 },
        work: { reported: 2 * HOUR, assumed: 0 },
        finished: { orders: 2, dated: 2, onTime: 1, assumed: 0 },
      },
    },
    { isClosed: false, recorded: null },
  ])
  expect(corrections).toEqual([])
  await restart()
  expect((await read()).days).toEqual(days)
  expect((await read(2)).days).toEqual(days.slice(1))
})

test('a correction is one undo step, is offered no more, and changes no earlier day', async () => {
  const { call, read, state, restart } = await played([44, 45, null, 47])
  const before = await read()
  expect(before.corrections.map(({ target, proposed }) => [target.kind, proposed])).toEqual([
    ['pair', 45 * MINUTE],
    ['rate', 80],
  ])
  const correct = ({ id, proposed }) => call('past/correct', { days: null, id, proposed })
  const [pair, rate] = before.corrections
  await expect(correct({ ...pair, proposed: HOUR })).rejects.toMatchObject({ fault: { code: 'gone' } })

  await correct(pair)
  expect((await read()).corrections).toEqual([rate])
  expect(await call('history/undo')).toBe('changeovers')
  expect(await read()).toEqual(before)

  await correct(pair)
  await correct(rate)
  await expect(correct(rate)).rejects.toMatchObject({ fault: { code: 'gone' } })
  const { shop } = await state()
  expect([shop.changeovers[0].rows[0].cells[1], shop.products[0].rate]).toEqual([45 * MINUTE, 80])
  await restart()
  expect(await read()).toEqual({ days: before.days, corrections: [] })
})

test('offers follow renames, and go with a report that is taken back or a plan that is deleted', async () => {
  const { call, read, state } = await played([44, 45, 47])
  const { days } = await read()
  await call('changeovers/rename', { basis: 'family', attribute: '', from: 'White', to: 'Ivory' })
  const { machines, products } = (await state()).shop
  await call('machines/edit', { put: [{ ...machines[0], name: 'Line 1' }] })
  await call('products/edit', { put: [{ ...products[0], code: 'Top' }] })
  const renamed = await read()
  expect(renamed.corrections).toMatchObject([{ target: { from: 'Ivory' } }, { target: { name: 'Top' } }])
  expect(renamed.days).toEqual(days)

  await call('plan/delete', { plan: days[0].key })
  expect((await read()).corrections).toEqual([])
  await call('history/undo')
  expect(await read()).toEqual(renamed)

  await call('plan/open', { plan: days[0].key })
  await call('record/report', { replaces: [(await state()).plan.record.find(({ product }) => product === 'Lid')!.key] })
  expect((await read()).corrections.map(({ target }) => target.kind)).toEqual(['rate'])
})

test('only the period is read, each plan once, and none stays in memory', async () => {
  const { call, read, restart } = await played([null, null, null])
  await restart()
  await call('workspace/read')
  const [schedules, lists] = [vi.spyOn(Archive.prototype, 'readContent'), vi.spyOn(ListTable.prototype, 'read')]
  onTestFinished(() => void vi.restoreAllMocks())
  const plansRead = () => new Set(lists.mock.calls.map(([plan]) => plan))

  const { days } = await read(2)
  expect(plansRead()).toEqual(new Set([days[0].key]))
  await read()
  for (const spy of [schedules, lists]) spy.mockClear()
  await read()
  expect([schedules.mock.calls, lists.mock.calls]).toEqual([[], []])

  // What looks at every plan has to read all three again.
  await call('references/count', { list: 'products', names: ['Cap'] })
  expect(plansRead().size).toBe(3)
})
