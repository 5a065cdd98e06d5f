import { columnFieldsOf, LIST_NAMES } from '@parsing/fields.ts'
import { expect, test } from 'vitest'
import { emptyDraft, lines } from '../../files/support/spreadsheets.ts'
import { testPlanner } from '../../support/planner.ts'

async function opened(text: string) {
  const planner = await testPlanner(emptyDraft())
  await planner.call('import/open', { import: 'x', file: { name: 'erp', bytes: Buffer.from(text) } })
  return planner
}

test('priorities that nobody was asked about go in as weights, and the shop has still not said', async () => {
  const { call, state } = await opened(lines('order,duration,priority', 'A,5,1', 'B,5,2'))
  const request = { import: 'x', mode: null, choices: [] }
  expect((await call('import/preview', request)).sheets[0].questions).toMatchObject([{ about: 'priorityMeans' }])
  await call('import/apply', request)
  expect(await state()).toMatchObject({
    shop: { priorityMeans: null },
    plan: { orders: [{ priority: 1 }, { priority: 2 }] },
  })
})

test.each(LIST_NAMES)('every field that the dialog offers for %s can be chosen', async (content) => {
  const { call } = await opened(lines('Zeta,Eta', '1,2'))
  const offered = Object.keys(columnFieldsOf(content)).filter((field) => field !== 'remaining')
  const taken = []
  for (const field of offered) {
    const choices = [{ content, headerRow: 0, fields: { 0: field, 1: '' } }]
    taken.push((await call('import/preview', { import: 'x', mode: null, choices })).sheets[0].columns[0].field)
  }
  expect(taken).toEqual(offered)
})
