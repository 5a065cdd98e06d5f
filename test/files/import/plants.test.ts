// A plant's files give one shop, whether they come together or one at a time, and in whatever order.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Draft } from '@domain/editing/draft.ts'
import { findBlockers } from '@domain/workload/blockers.ts'
import { problemOf } from '@domain/workload/problem.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyReadings } from '../../../src-main/files/import/merging/apply.ts'
import { ImportSession } from '../../../src-main/files/import/import-session.ts'
import { matrixOf } from '../../../src-main/scheduling/setup-rows.ts'
import { emptyDraft } from '../support/spreadsheets.ts'

function withFiles(draft: Draft, plant: string, names: string[]): Draft {
  const files = names.map((name) => ({
    name: `${name}.csv`,
    bytes: readFileSync(join(import.meta.dirname, '../../fixtures/plants', plant, `${name}.csv`)),
  }))
  const { readings, mode } = new ImportSession(files).finish({
    draft,
    mode: null,
    choices: [],
    layouts: [],
    finishedOrders: [],
  })
  return applyReadings(draft, readings, mode)
}

/** Every run time, first set-up and changeover, by order. */
function timesIn(draft: Draft) {
  const workload = resolveWorkload({ ...draft, resume: null })
  const { processing, firstSetup, setup, classCount, jobClass } = problemOf(workload)
  const [classes, matrix] = [[...jobClass], matrixOf(setup[0], classCount)]
  return JSON.stringify({
    faults: [findBlockers(workload), workload.unplanned],
    runs: processing.map((runs) => [...runs]),
    first: firstSetup.map((times) => classes.map((to) => times[to])),
    between: classes.map((from) => classes.map((to) => matrix[from * classCount + to])),
  })
}

test.each([
  ['moulding', ['item-master', 'mould-change', 'orders-monday', 'presses', 'purge']],
  ['dairy', ['cleaning', 'lines', 'orders', 'rates']],
  ['dairy', ['cleaning', 'lines', 'orders', 'rates-long']],
])('%s: %j', (plant, names) => {
  const together = timesIn(withFiles(emptyDraft(), plant, names))
  expect(together).toMatch(/^{"faults":\[\[\],\[\]\]/)
  const orders = fc.shuffledSubarray(names, { minLength: names.length })
  for (const order of fc.sample(orders, { seed: 16, numRuns: 40 })) {
    const inTurn = order.reduce((draft, name) => withFiles(draft, plant, [name]), emptyDraft())
    expect(timesIn(inTurn) === together, order.join()).toBe(true)
  }
})

test.each([[['shade', 'width', 'lots', 'ranges']], [['lots', 'ranges', 'shade', 'width', 'lots']]])(
  'dyeing, whose lots must come again if they came before their tables: %j',
  (order) => {
    const inTurn = order.reduce((draft, name) => withFiles(draft, 'dyeing', [name]), emptyDraft())
    expect(timesIn(inTurn) === timesIn(withFiles(emptyDraft(), 'dyeing', [...new Set(order)]))).toBe(true)
  },
)
