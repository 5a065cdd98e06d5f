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
  child.on('spawn', () => {
    // Ctrl+C in a terminal reaches the child by itself, and a second one would cut short what the first began.
    process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'))
    for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  })
  // The copy is built for glibc, which some Linux systems lack.
  child.on('error', runHere)
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

async function runHere() {
  if (running >= OLDEST_WORKING_NODE) return import(cli.href)
  fail(
    `Changeover needs Node ${OLDEST_WORKING_NODE} or newer. This is ${process.version}, and it has no copy of its ` +
      'own that runs here. Update Node, or install Changeover again without omitting optional packages.',
  )
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

if (!existsSync(cli)) fail('Changeover has not been built. Run "npm run build" in its folder.')
else if (running < PREFERRED_NODE && packagedNode()) handOver(packagedNode())
else await runHere()
