// Installs the output of `npm pack` outside the checkout, with the computer's own Node. It needs the npm registry.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { ensureBuilt, ROOT } from '../../build/freshness.js'
import { temporaryFolder } from '../e2e/support/temporary-folder.ts'
import { expectToSolveAndServe } from './exercise.ts'

// The stand-in for the web browser is a shell script, and Windows lays a global install out differently.
describe.skipIf(process.platform === 'win32')('the tarball', () => {
  const prefix = temporaryFolder()
  // npm puts the checkout's Node 24 first on the path of its scripts.
  const PATH = process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter)
  const env = { ...process.env, PATH }
  const npm = (cwd, ...words) => execFileSync('npm', words, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  let files

  beforeAll(() => {
    ensureBuilt()
    const [tarball] = Object.values(JSON.parse(npm(ROOT, 'pack', '--json', '--pack-destination', prefix)))
    files = tarball.files.map(({ path }) => path)
    npm(prefix, 'install', '--global', '--prefix', prefix, '--prefer-offline', join(prefix, tarball.filename))
  })

  test('holds the build, the launcher and the licence, and no sources or tests', () => {
    expect(files).toEqual(
      expect.arrayContaining(['bin/changeover.js', 'out/main/desktop.js', 'out/preload/preload.cjs', 'LICENSE']),
    )
    expect(files.filter((path) => /\.(ts|vue|map)$|^test\//.test(path))).toEqual([])
  })

  test("brings Electron's installer with it", () => {
    expect(existsSync(join(prefix, 'lib/node_modules/changeover/node_modules/electron/install.js'))).toBe(true)
  })

  test('gives a command that solves, plans and opens', () =>
    expectToSolveAndServe(join(prefix, 'bin/changeover'), [], env))
})
