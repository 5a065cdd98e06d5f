// Packs the real application around a placeholder for Electron. That shows what a package holds; it does not run one.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { extractAll, listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { beforeAll, expect, test } from 'vitest'
import { ensureBuilt, ROOT } from '../../build/freshness.js'
import { temporaryFolder } from '../e2e/support/temporary-folder.ts'
import { expectToSolveAndServe } from './exercise.ts'

const [FUSE_OFF, FUSE_ON] = [0x30, 0x31]
const folder = temporaryFolder()
const packed = join(folder, 'dist', process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
const archive = join(packed, 'resources/app.asar')
const addon = `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`
let files

/** An "executable" that is only Electron's strip of fuses: the marker, a version, a count and their defaults. */
function placeholderRuntime() {
  const runtime = join(folder, 'runtime')
  mkdirSync(join(runtime, 'resources'), { recursive: true })
  writeFileSync(join(runtime, 'electron'), 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001')
  return runtime
}

beforeAll(() => {
  ensureBuilt()
  const settings = [`-c.electronDist=${placeholderRuntime()}`, `-c.directories.output=${join(folder, 'dist')}`]
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
  execFileSync(process.execPath, [builder, '--config', 'build/electron-builder.js', '--linux', '--dir', ...settings], {
    cwd: ROOT,
  })
  files = listPackage(archive, { isPack: false }).map((path) => path.replaceAll('\\', '/').slice(1))
})

test('the archive holds every entry point, the renderer, the icon and the licences', () => {
  const { main } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const needed = [
    main,
    'out/preload/preload.cjs',
    'out/renderer/index.html',
    'out/renderer/index.js',
    'resources/icons/icon.png',
    'LICENSE',
    'out/main/THIRD-PARTY-LICENSES.md',
    'out/renderer/THIRD-PARTY-LICENSES.md',
  ]
  expect(files).toEqual(expect.arrayContaining(needed))
})

test("the threads' scripts and SQLite's addon lie unpacked", () => {
  for (const path of ['out/main/solver-process.js', 'out/main/solver-worker.js', 'out/main/file-worker.js', addon])
    expect(existsSync(join(`${archive}.unpacked`, path)), path).toBe(true)
})

test('it holds no sources, tests, spare Node or addons of other systems', () => {
  const top = new Set(files.map((path) => path.match(/^(node_modules\/)?[^/]+/)[0]))
  expect([...top].sort()).toEqual([
    'LICENSE',
    'node_modules',
    'node_modules/better-sqlite3',
    'out',
    'package.json',
    'resources',
  ])
  expect(files.filter((path) => /\.(ts|vue|map|c|cpp|h|node)$/.test(path))).toEqual([addon])
})

test('the fuses are set', async () => {
  expect(await getCurrentFuseWire(join(packed, 'changeover'))).toMatchObject({
    [FuseV1Options.RunAsNode]: FUSE_OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FUSE_OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: FUSE_OFF,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: FUSE_ON,
    [FuseV1Options.OnlyLoadAppFromAsar]: FUSE_ON,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: FUSE_OFF,
  })
})

test.each(['solver-worker.js', 'file-worker.js'])('%s starts from the unpacked files alone', async (script) => {
  const worker = new Worker(join(`${archive}.unpacked`, 'out/main', script), { execArgv: [] })
  expect(await once(worker, 'message')).toEqual(['ready'])
  await worker.terminate()
})

test.skipIf(process.platform !== 'linux')('what it holds is enough to solve, to store and to serve', async () => {
  const extracted = join(folder, 'extracted')
  extractAll(archive, extracted)
  await expectToSolveAndServe(process.execPath, [join(extracted, 'out/main/cli.js')], process.env)
})
