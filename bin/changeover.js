#!/usr/bin/env node
// Runs on Node 20, where the SQLite addon crashes, and hands over to the Node 24 that was installed with the package.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { constants } from 'node:os'
import { fileURLToPath } from 'node:url'
import { packagedNode } from './packaged-node.js'

const PREFERRED_NODE = 24
const OLDEST_WORKING_NODE = 22

const cli = new URL('../out/main/cli.js', import.meta.url)
const running = Number.parseInt(process.versions.node)

function handOver(node) {
  const words = [fileURLToPath(cli), ...process.argv.slice(2)]
  const child = spawn(node, words, { stdio: 'inherit' })
  // Ctrl+C in a terminal reaches the child by itself, and a second one would cut short what the first began.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'))
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`Changeover could not start ${node}: ${error.message}`))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

const newerNode = running < PREFERRED_NODE && packagedNode()
if (!existsSync(cli)) fail('Changeover has not been built. Run "npm run build" in its folder.')
else if (newerNode) handOver(newerNode)
else if (running >= OLDEST_WORKING_NODE) await import(cli.href)
else
  fail(
    `Changeover needs Node ${OLDEST_WORKING_NODE} or newer. This is ${process.version}, and its own copy was not ` +
      'installed. Update Node, or install Changeover again with optional packages and install scripts allowed.',
  )
