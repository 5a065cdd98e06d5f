import * as XLSX from '@e965/xlsx'
import { startApp } from '../../e2e/support/app.ts'
import type { Section } from '../section.ts'

const RUNS = 3
/** By the number of columns. */
const SECONDS_ALLOWED = { 10: 2, 60: 4 }
const HEADERS = [
  'Order',
  'Material',
  'Family',
  'Order qty',
  'Processing time',
  'Due date',
  'Priority',
  'Work Center',
  'Customer',
  'Notes',
]

function ordersWorkbook(rows: number, columns: number) {
  const spare = Array.from({ length: columns - HEADERS.length }, (_, column) => column)
  const row = (index: number) => [
    ...[
      String(index).padStart(7, '0'),
      `P-${index % 700}`,
      `Family ${index % 200}`,
      100 + (index % 900),
      20 + (index % 240),
    ],
    ...[
      { t: 'n', v: 46_377 + (index % 30), z: 'dd/mm/yyyy' },
      ['LOW', 'MED', 'HIGH'][index % 3],
      'M1, M2',
      `Customer ${index % 90}`,
      `Note ${index}`,
    ],
    ...spare.map((column) => (column % 2 ? index + column / 4 : `Text ${(index + column) % 300}`)),
  ]
  const cells = [
    [...HEADERS, ...spare.map((column) => `Field ${column}`)],
    ...Array.from({ length: rows }, (_, index) => row(index)),
  ]
  return XLSX.write(XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(cells), 'Orders'), {
    type: 'buffer',
    bookSST: true,
    compression: true,
  })
}

/** From choosing the file to its preview in Chromium, in a new application each time, so that nothing is warm. */
async function previewOnce(buffer: Buffer) {
  const app = await startApp()
  try {
    await app.call('shop/load-sample', { sample: 'empty' })
    const page = await app.openPage()
    await page.getByRole('button', { name: 'Import' }).first().click()
    await page.locator('input[type=file]').waitFor({ state: 'attached' })
    const timing = await page.evaluateHandle(() => {
      let [chosen, last, longestFrame] = [0, 0, 0]
      const done = new Promise<{ seconds: number; longestFrame: number }>((resolve) => {
        const frame = () => {
          longestFrame = Math.max(longestFrame, performance.now() - last)
          last = performance.now()
          if (document.querySelector('[role=dialog] tbody tr'))
            resolve({ seconds: (last - chosen) / 1000, longestFrame })
          else requestAnimationFrame(frame)
        }
        document.addEventListener('change', () => ((chosen = last = performance.now()), frame()), {
          capture: true,
          once: true,
        })
      })
      return { done }
    })
    await page.locator('input[type=file]').setInputFiles({ name: 'orders.xlsx', mimeType: '', buffer })
    return await timing.evaluate(({ done }) => done)
  } finally {
    await app.close()
  }
}

export const importPreview: Section = async () => {
  const rows = []
  for (const columns of [10, 60]) {
    const buffer = ordersWorkbook(5000, columns)
    const runs = []
    for (let run = 0; run < RUNS; run++) runs.push(await previewOnce(buffer))
    rows.push({ columns, ...runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(RUNS / 2)] })
  }
  return {
    targets: rows.map(({ columns, seconds }) => ({
      what: `preview of 5,000 rows × ${columns} columns`,
      target: `≤ ${SECONDS_ALLOWED[columns]} s`,
      measured: `${seconds.toFixed(2)} s`,
      met: seconds <= SECONDS_ALLOWED[columns],
    })),
    tables: [
      {
        title: `import: a workbook of 5,000 orders, median of ${RUNS}`,
        rows: [
          ['Columns', 'Seconds to the preview', 'Longest frame, ms'],
          ...rows.map(({ columns, seconds, longestFrame }) => [columns, seconds.toFixed(2), Math.round(longestFrame)]),
        ],
      },
    ],
  }
}
