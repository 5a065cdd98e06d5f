// `npm install --global git+…` breaks any package that must be built. npm prepares its temporary clone with a second
// install, which inherits --global and so swaps the destination for a link to that clone. The dependencies that were
// being unpacked there are lost, and so is the package when the clone is deleted. These functions undo that.
import { lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './freshness.js'
import { INSTALL, npm } from './npm.js'

const emptyModules = (folder) => rmSync(join(folder, 'node_modules'), { recursive: true, force: true, maxRetries: 5 })

/** Puts a real folder back and gives its path; null in any other kind of install. */
export function reclaimDestination() {
  const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global: global, npm_config_global_prefix: prefix } = process.env
  if (!fromGit || global !== 'true') return null
  const destination = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'changeover')
  const isLink = lstatSync(destination, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isLink || realpathSync(destination) !== realpathSync(ROOT)) return null
  unlinkSync(destination)
  mkdirSync(destination)
  // Parts of packages may have come through the link.
  emptyModules(ROOT)
  return destination
}

export function restoreDependencies(destination) {
  const { devDependencies, scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  writeFileSync(join(destination, 'package.json'), JSON.stringify(manifest))
  emptyModules(destination)
  npm(destination, INSTALL)
}
