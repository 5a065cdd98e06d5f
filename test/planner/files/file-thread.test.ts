import { FileThread } from '@planner/files/file-thread.ts'
import { expect, onTestFinished, test } from 'vitest'
import { emptyDraft, lines } from '../../files/support/spreadsheets.ts'
import { testPlanner } from '../../support/planner.ts'

const fileOf = (text: string) => ({ name: 'orders.csv', bytes: new TextEncoder().encode(text) })
const ORDERS = fileOf(lines('order,duration', 'A,5'))
const request = { draft: emptyDraft(), mode: null, choices: [], layouts: [], finishedOrders: [] }

function started(script?: string) {
  const thread = new FileThread(() => {}, script)
  onTestFinished(() => thread.close())
  return thread
}

test('where the thread will not start, the calling one reads the file', async () => {
  const thread = started('./no-such-script.js')
  await thread.run('open', 'key', [ORDERS], undefined)
  expect((await thread.run('preview', 'key', request)).sheets[0].rowCount).toBe(1)
})

test('a file that is abandoned while it is parsed ends the thread, and the next one starts another', async () => {
  const thread = started()
  await thread.run('close', 'none')
  const opening = thread.run('open', 'large', [fileOf(`order,duration\n${'A,5\n'.repeat(5_000_000)}`)], undefined)
  const refused = expect(opening).rejects.toThrow('was stopped')
  await new Promise(setImmediate)
  await thread.abandon('large')
  await refused
  await expect(thread.run('preview', 'large', request)).rejects.toThrow('no longer open')
})

test('an import that is refused changes nothing: an open question, or a limit passed with what is there', async () => {
  const { call, state } = await testPlanner()
  const apply = async (text: string) => {
    await call('import/open', { import: 'key', file: fileOf(text) })
    await call('import/apply', { import: 'key', mode: 'add', choices: [] })
  }
  const machines = (from: number) =>
    lines('machine,speed', ...Array.from({ length: 150 }, (_, at) => `M${from + at},1`))
  await expect(apply(lines('order,duration', 'A,1.234'))).rejects.toThrow(/row 2, column B.*1\.234/)
  await apply(machines(0))
  await expect(apply(machines(150))).rejects.toThrow('300 machines')
  expect([(await state()).shop.machines.length, (await state()).plan.orders]).toEqual([150, []])
})
