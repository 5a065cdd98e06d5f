import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, rmSync, watch, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { gunzipSync } from 'node:zlib'
import { examine } from '../../../src-main/storage/inspection.ts'
import { SCHEMA_VERSION } from '../../../src-main/storage/migrations/migrations.ts'
import { typedCall } from '../../support/typed-call.ts'
import { BUILT_CLI, startHostProcess } from './host-process.ts'

/** What became of the write in hand at a kill. `wrong` is anything lost, or half there. */
export type Fate = 'confirmed' | 'storedUnconfirmed' | 'absent' | 'wrong'

const FIRST_RELEASE = gunzipSync(readFileSync(join(import.meta.dirname, '../../fixtures/schema-1-days.db.gz')))

/** Every plan with its orders and its schedules' figures, as the application shows them. */
async function everythingIn(file: string) {
  const host = await startHostProcess(file)
  const call = typedCall(host.client.call)
  const found: unknown[] = [await call('backups/status')]
  for (const { key } of (await call('workspace/read')).state.plans) {
    await call('plan/open', { plan: key })
    found.push((await call('workspace/read')).state)
  }
  await host.stop('SIGKILL')
  return found
}

/** Starts the application on a file of the first release. `begun` resolves as it turns to the upgrade's backup. */
function startUpgrade(folder: string) {
  const file = join(mkdtempSync(join(folder, 'upgrade-')), 'shop.db')
  writeFileSync(file, FIRST_RELEASE)
  const begun = new Promise<void>((resolve) => {
    const watcher = watch(dirname(file), (_, name) => name === 'shop.db.backups' && resolve(watcher.close()))
  })
  const child = spawn(process.execPath, [BUILT_CLI, '--browser', '--no-open', '--data', file], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const kill = () => (child.kill('SIGKILL'), exited)
  return { file, begun: Promise.race([begun, exited]), opened: once(child.stdout, 'data').then(() => true), kill }
}

/** Gives a function that kills an upgrade about that share of the way through. */
export async function migrationKiller(folder: string) {
  const undisturbed = startUpgrade(folder)
  await undisturbed.begun
  const startedAt = performance.now()
  await undisturbed.opened
  const milliseconds = performance.now() - startedAt
  await undisturbed.kill()
  const expected = await everythingIn(undisturbed.file)

  return async (share: number): Promise<Fate> => {
    const { file, begun, opened, kill } = startUpgrade(folder)
    await begun
    const hasOpened = await Promise.race([opened, sleep(1.1 * share * milliseconds, false)])
    await kill()
    // A copy is looked at, so that the application meets the files as the kill left them.
    const copy = `${dirname(file)}-copy`
    cpSync(dirname(file), copy, { recursive: true })
    const finding = examine(join(copy, 'shop.db'), SCHEMA_VERSION)
    const isWhole = isDeepStrictEqual(await everythingIn(file), expected)
    for (const each of [copy, dirname(file)]) rmSync(each, { recursive: true })
    if (finding.damage !== null || !isWhole) return 'wrong'
    if (finding.version < SCHEMA_VERSION) return hasOpened ? 'wrong' : 'absent'
    return hasOpened ? 'confirmed' : 'storedUnconfirmed'
  }
}
