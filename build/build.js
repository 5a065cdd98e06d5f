import { build, ensureBuilt } from './freshness.js'

// npm runs "prepare" inside install.js too, before all that a build needs is there.
if (process.env.CHANGEOVER_INSTALLING) process.exit()

if (process.argv.includes('--if-stale')) ensureBuilt()
else build()
