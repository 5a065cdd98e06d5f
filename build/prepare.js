// npm runs this after an install in a clone, before `npm pack`, and in its temporary clone when installing from git.
import { ensureBuilt } from './freshness.js'
import { reclaimDestination, restoreDependencies } from './global-git-install.js'

// Inside install.js, all that a build needs is not there yet.
if (!process.env.CHANGEOVER_INSTALLING) {
  const destination = reclaimDestination()
  await import('./install.js')
  ensureBuilt()
  if (destination) restoreDependencies(destination)
}
