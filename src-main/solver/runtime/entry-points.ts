import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The script of a thread or process: beside a source file, or at the top of a build that may hold us in a chunk. */
export function entryPoint(name: 'solver-worker' | 'solver-process' | 'file-worker', beside = import.meta.url): string {
  const folder = dirname(fileURLToPath(beside))
  const built = [join(folder, `${name}.js`), join(folder, '..', `${name}.js`)]
  // A worker is not known to load from inside Electron's archive, so the unpacked copy comes first.
  const unpacked = built.map((path) => path.replace(/\.asar(?=[\\/])/, '.asar.unpacked'))
  return [...unpacked, ...built].find((path) => existsSync(path)) ?? join(folder, `${name}.ts`)
}
