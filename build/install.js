// Installs the dependencies unless they are there. It runs first in a fresh clone, so it uses only what Node 20 has.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { NODE_PACKAGE, packagedNode } from '../bin/packaged-node.js'
import { ROOT } from './freshness.js'
import { INSTALL, npm } from './npm.js'

function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : null
}

function isInstalled() {
  // npm writes its own record last, so an interrupted install does not count.
  const installed = readJson('node_modules/.package-lock.json')?.packages ?? {}
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || optional || devOptional || installed[path]?.version === version,
  )
}

const isOldNode = Number.parseInt(process.versions.node) < 24

if (!isInstalled()) {
  console.error('Installing what Changeover needs. This is done only once.')
  npm(ROOT, INSTALL)
  // Under an old Node, npm leaves out the optional packages that ask for a newer one, such as the bundler's addon.
  if (isOldNode && packagedNode()) npm(ROOT, INSTALL, packagedNode())
}

// Scripts get Node 24 through this link. npm 10 removes it along with the packages of Node for other systems.
if (packagedNode() && !existsSync(join(ROOT, 'node_modules/.bin/node'))) npm(ROOT, ['rebuild', NODE_PACKAGE])
