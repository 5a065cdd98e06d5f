import { build, ensureBuilt } from './freshness.js'

if (process.argv.includes('--if-stale')) ensureBuilt()
else build()
