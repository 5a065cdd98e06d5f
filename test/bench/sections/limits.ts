import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import { DEFAULT_SETTINGS } from '../../../src-main/planner/workspace/settings.ts'
import { closing } from '../../../src-main/storage/connection.ts'
import { openDatabase } from '../../../src-main/storage/database.ts'
import { newRecords } from '../../../src-main/storage/records/records.ts'
import { Store } from '../../../src-main/storage/records/store.ts'
import { App } from '../../e2e/support/app.ts'
import { openScreen } from '../../e2e/support/board.ts'
import { BUILT_CLI } from '../../e2e/support/host-process.ts'
import { largestShop } from '../largest-shop.ts'
import { peakMegabytes, windowMegabytes } from '../process-memory.ts'
import { THREADS, upTo, type Section } from '../section.ts'

/** The time limit, and how long after the first schedule Cancel is pressed, if it is. */
const RUNS = [
  { objective: 'makespan', timeLimit: 2, cancelAfter: null },
  { objective: 'makespan', timeLimit: 10, cancelAfter: null },
  { objective: 'makespan', timeLimit: 60, cancelAfter: 0 },
  { objective: 'tardiness', timeLimit: 10, cancelAfter: null },
  { objective: 'tardiness', timeLimit: 60, cancelAfter: 3 },
] as const
/** A window that does not answer for this many seconds is taken to be frozen. */
const FROZEN = 1

const secondsSince = (start: number) => (performance.now() - start) / 1000

/** Runs in the page. It notes when things happen, in seconds from the click that starts a run. */
function watchRun() {
  const seen = { first: 0, cancelled: 0, ended: 0, longestFrame: 0 }
  let start = 0
  const now = () => (performance.now() - start) / 1000
  const onClick = ({ timeStamp }) => (start ? (seen.cancelled = (timeStamp - start) / 1000) : (start = timeStamp))
  document.addEventListener('click', onClick, { capture: true })
  window.changeover.onEvent((event) => {
    if (event.type === 'run-progress' && event.progress.sequences) requestAnimationFrame(() => (seen.first ||= now()))
    if (event.type === 'run-ended') seen.ended ||= now()
  })
  new PerformanceObserver((frames) => {
    for (const { duration } of frames.getEntries()) seen.longestFrame = Math.max(seen.longestFrame, duration / 1000)
  }).observe({ type: 'long-animation-frame' })
  return seen
}

/** Under Electron the planner shares its thread with the window's frame, so its longest silence counts too. */
function watchPlanner(app: App) {
  let [longest, isOver] = [0, false]
  const asking = (async () => {
    for (; !isOver; await sleep(50)) {
      const askedAt = performance.now()
      // Refused at once, for want of the launch's secret.
      await (await fetch(new URL('/', app.host.address))).text()
      longest = Math.max(longest, secondsSince(askedAt))
    }
  })()
  return () => ((isOver = true), asking.then(() => longest))
}

async function inWindow({ shop, plan }: Draft, { objective, timeLimit, cancelAfter }: (typeof RUNS)[number]) {
  const app = new App({})
  try {
    closing(openDatabase(app.dataFile), (database) => {
      const store = new Store(database)
      store.write(null, newRecords(shop, { ...plan, objective }))
      store.writeSettings({ welcomed: true, run: { ...DEFAULT_SETTINGS.run, timeLimit } })
    })
    const page = await (await app.start()).openPage()
    await openScreen(page, 'Schedule')
    // Until the day's backup is done.
    await page.evaluate(() => window.changeover.call('backups/list', undefined))
    const seen = await page.evaluateHandle(watchRun)
    const stopWatching = watchPlanner(app)
    await page.getByRole('button', { name: 'Make schedule' }).first().click()
    if (cancelAfter !== null) {
      await page.waitForFunction((times) => times.first > 0, seen)
      await sleep(1000 * cancelAfter)
      await page.getByRole('button', { name: 'Cancel' }).click()
    }
    await page.getByRole('button', { name: 'Save as' }).waitFor({ timeout: 120_000 })
    await sleep(1000)
    const figures = { ...(await seen.jsonValue()), longestSilence: await stopWatching() }
    const megabytes = { planner: peakMegabytes(app.host.pid), window: await windowMegabytes(page) }
    const [{ kpis, lowerBound }] = (await app.state()).schedules
    assert.equal(kpis.orders, plan.orders.length)
    return { ...figures, ...megabytes, kpis, lowerBound }
  } finally {
    await app.close()
  }
}

/** The same shop as spreadsheets, through `changeover plan`. Gives the seconds that the whole command takes. */
async function onCommandLine({ shop, plan }: Draft, timeLimit: number) {
  const app = new App({})
  const file = (flag: string, rows: unknown[][]) => {
    const path = join(app.folder, `${flag}.csv`)
    writeFileSync(path, rows.join('\n'))
    return [`--${flag}`, path]
  }
  const minutes = (seconds) => (seconds === null ? '' : seconds / 60)
  const tables = shop.changeovers.flatMap(({ basis, attribute, machine, fallback, rows }) => [
    ['Changeovers by', basis],
    ...Object.entries({ Attribute: attribute, Machine: machine, Default: minutes(fallback) }).filter(
      ([, value]) => value,
    ),
    ['From', ...rows.map(({ label }) => label)],
    ...rows.map(({ label, cells }) => [label, ...cells.map(minutes)]),
    [],
  ])
  const orders = plan.orders.map(({ id, family, duration, attributes }) => [
    id,
    family,
    minutes(duration),
    attributes.Colour,
  ])
  const words = [
    ...file('orders', [['Order', 'Family', 'Duration', 'Attribute: Colour'], ...orders]),
    ...file('machines', [['Machine', 'Speed'], ...shop.machines.map(({ name, speed }) => [name, speed.toFixed(4)])]),
    ...file('changeovers', tables),
    ...['--threads', THREADS, '--time-limit', timeLimit, '--json'],
  ]
  try {
    const startedAt = performance.now()
    const output = execFileSync(process.execPath, [BUILT_CLI, 'plan', ...words.map(String)], {
      stdio: 'pipe',
      maxBuffer: 1e8,
    })
    assert.equal(JSON.parse(output.toString()).operations.length, plan.orders.length)
    return secondsSince(startedAt)
  } finally {
    await app.close()
  }
}

/** A shop at every limit, in the built application and Chromium. Times run from the click on Make schedule. */
export const limits: Section = async () => {
  const draft = largestShop()
  const runs = []
  for (const run of RUNS) runs.push({ ...run, ...(await inWindow(draft, run)) })
  const commandSeconds = await onCommandLine(draft, 2)
  const worst = (figureOf, among = runs) => Math.max(...among.map(figureOf))
  const [whole, cancelled] = [runs.filter((run) => !run.cancelled), runs.filter((run) => run.cancelled)]
  const hours = (seconds: number) => (seconds / 3600).toFixed(1)
  return {
    targets: [
      upTo(
        'memory of the planner, the solver and the window',
        worst((run) => run.planner + run.window),
        1024,
        ' MB',
        0,
      ),
      upTo(
        'first schedule on screen',
        worst((run) => run.first),
        3,
        ' s',
      ),
      upTo(
        'past the time limit',
        worst((run) => run.ended - run.timeLimit, whole),
        2,
        ' s',
      ),
      upTo('`plan --time-limit 2` past its limit, reading included', commandSeconds - 2, 2, ' s'),
      upTo(
        'Cancel answered',
        worst((run) => run.ended - run.cancelled, cancelled),
        1,
        ' s',
      ),
      upTo(
        'longest pause of the window or the planner',
        worst((run) => Math.max(run.longestFrame, run.longestSilence)),
        FROZEN,
        ' s',
      ),
    ],
    tables: [
      {
        title: 'limits: 5,000 orders, 200 machines with tables of their own, 1,000 families and 20 colours',
        rows: [
          [
            'Objective',
            'Limit, s',
            'First schedule, s',
            'Cancel at, s',
            'Ended, s',
            'Longest frame, s',
            'Planner’s longest pause, s',
            'Planner and solver, MB',
            'Window, MB',
            'Makespan, h',
            'Bound, h',
          ],
          ...runs.map((run) => [
            run.objective,
            run.timeLimit,
            ...[run.first, run.cancelled, run.ended, run.longestFrame, run.longestSilence].map((time) =>
              time ? time.toFixed(2) : '-',
            ),
            ...[run.planner, run.window].map(Math.round),
            ...[run.kpis.makespan, run.lowerBound].map(hours),
          ]),
        ],
      },
    ],
  }
}
