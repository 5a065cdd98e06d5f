import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const { platform, arch } = process
const system = platform === 'win32' ? 'win' : platform === 'darwin' && arch === 'arm64' ? 'bin-darwin' : platform

/**
 * The optional dependency that holds Node 24 for this system. The package `node` would pick the same one, but by an
 * install script, which npm may skip.
 */
export const NODE_PACKAGE = `node-${system}-${arch}`

/** Its executable, if it was installed. */
export function packagedNode() {
  const executable = join(NODE_PACKAGE, 'bin', platform === 'win32' ? 'node.exe' : 'node')
  const folders = createRequire(import.meta.url).resolve.paths(NODE_PACKAGE)
  return folders.map((folder) => join(folder, executable)).find((path) => existsSync(path))
}
