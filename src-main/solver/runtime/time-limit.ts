// How Optimize's time limit is kept in a shop so large that getting ready takes seconds.

/** Preparation up to this long is not counted, so a small shop has all its limit for the search. */
const FREE_SECONDS = 0.75
const MOST_OF_LIMIT = 0.75
/** A search takes several times as long as the list schedule to set itself up. That counts once it is not quick. */
const SET_UP = { perListSecond: 2, quickBelow: 0.2 }

/** How much of the limit is gone when the run begins. `askedAt` is on the clock of `Date.now`. */
export function secondsSpent(timeLimit: number, askedAt: number | undefined): number {
  const preparation = askedAt === undefined ? 0 : (Date.now() - askedAt) / 1000
  return Math.min(MOST_OF_LIMIT * timeLimit, Math.max(0, preparation - FREE_SECONDS))
}

/** False if the threads would still be setting themselves up when the time is over. */
export function isWorthSearching(secondsLeft: number, listSeconds: number): boolean {
  return listSeconds < SET_UP.quickBelow || secondsLeft > SET_UP.perListSecond * listSeconds
}
