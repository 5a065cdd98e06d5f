import { ensureBuilt } from '../../../build/freshness.js'
import { findChromium } from './chromium.ts'

/** Once for all the test files, which would otherwise race to build and to install. */
export function setup() {
  ensureBuilt()
  findChromium()
}
