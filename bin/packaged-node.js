import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

/** The executable of the optional dependency `node`, if it was installed. */
export function packagedNode() {
  const name = process.platform === 'win32' ? 'node.exe' : 'node'
  const folders = createRequire(import.meta.url).resolve.paths('node')
  return folders.map((folder) => join(folder, 'node', 'bin', name)).find((path) => existsSync(path))
}
