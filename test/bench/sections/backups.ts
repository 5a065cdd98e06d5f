import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { MEGABYTE } from '../../../src-main/domain/limits.ts'
import { closing } from '../../../src-main/storage/connection.ts'
import { openDatabase } from '../../../src-main/storage/database.ts'
import { App } from '../../e2e/support/app.ts'
import { roundTrip } from '../backup-round-trip.ts'
import { ownPeakMegabytes, windowMegabytes } from '../process-memory.ts'
import { upTo, type Section } from '../section.ts'
import { writeDays } from '../year.ts'

const SIZE = 1024 * MEGABYTE

/** Repeats the file's plans under other keys, with their orders and schedules, until it has that size. */
function grow(file: string, size: number) {
  closing(openDatabase(file), (database) => {
    database.exec(`
      CREATE TEMP TABLE more_plans AS SELECT * FROM plans;
      CREATE TEMP TABLE more_orders AS SELECT * FROM orders;
      CREATE TEMP TABLE more_parts AS SELECT * FROM parts WHERE key IN (SELECT content_key FROM schedules);
      CREATE TEMP TABLE more_schedules AS SELECT * FROM schedules`)
    for (let copy = 1; statSync(file).size < size; copy++) {
      const renewed = (...keys: string[]) =>
        keys.map((key) => `${key} = substr(${key}, 1, instr(${key} || '.', '.') - 1) || '.${copy}'`)
      database.exec(`
        UPDATE more_plans SET ${renewed('key')}, position = position + (SELECT count(*) FROM more_plans);
        UPDATE more_orders SET ${renewed('plan_key')};
        UPDATE more_parts SET ${renewed('key')};
        UPDATE more_schedules SET ${renewed('key', 'plan_key', 'content_key')}`)
      for (const table of ['plans', 'orders', 'parts', 'schedules'])
        database.exec(`INSERT INTO ${table} SELECT * FROM more_${table}`)
    }
  })
}

async function inBrowser(dataFile: string, saved: string) {
  const app = await new App({ dataFile }).start()
  const page = await app.openPage()
  page.setDefaultTimeout(900_000)
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  async function save() {
    await press('File')
    await page.getByRole('menuitem', { name: 'Back up and restore…' }).click()
    await page.getByText('Kept in').waitFor()
    await Promise.all([page.waitForEvent('download').then((file) => file.saveAs(saved)), press('Back up to a file…')])
  }
  async function restore() {
    await Promise.all([
      page.waitForEvent('filechooser').then((one) => one.setFiles(saved)),
      press('Restore from a file…'),
    ])
    await press('Restore')
    await page.getByText('The backup is restored.').waitFor()
  }
  const figures = await roundTrip((name, input) => app.call(name, input), save, restore)
  const memory = { host: ownPeakMegabytes(app.host.pid), window: await windowMegabytes(page) }
  await app.close()
  return { ...figures, ...memory }
}

function onDesktop(dataFile: string, saved: string) {
  const words = [join(import.meta.dirname, '../desktop-backup-run.ts'), dataFile, saved]
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }))
}

export const backups: Section = async ({ limit }) => {
  const folder = mkdtempSync(join(tmpdir(), 'changeover-'))
  const [file, saved] = [join(folder, 'shop.db'), join(folder, 'saved.db')]
  writeDays(file, 100)
  grow(file, limit(SIZE))
  const runs = []
  for (const [name, run] of Object.entries({ browser: inBrowser, desktop: onDesktop })) {
    runs.push({ name, ...(await run(file, saved)), size: statSync(saved).size / MEGABYTE })
    for (const path of [saved, `${file}.backups`]) rmSync(path, { recursive: true })
  }
  rmSync(folder, { recursive: true })
  return {
    targets: runs.map(({ name, host }) =>
      upTo(`the ${name} host’s memory, saving and restoring 1 GB`, host, 400, ' MB', 0),
    ),
    tables: [
      {
        title: 'backups: a start with its daily backup, a backup to a file, and its restore',
        rows: [
          ['Host', 'Backup, MB', 'Saving, s', 'Restoring, s', 'Host’s peak, MB', 'Window’s peak, MB'],
          ...runs.map(({ name, size, saving, restoring, host, window }) => [
            name,
            ...[size, saving, restoring, host, window].map((figure) => (figure ? Math.round(figure) : '-')),
          ]),
        ],
      },
    ],
  }
}
