import type { WorkingSolution } from '../solution/working-solution.ts'

const ROUNDS = 8
/** Of a problem with more run times than this, an even sample of the jobs is enough. */
const MOST_RUNS_READ = 250_000

/** [machine]: its speed, with a mean of 1, fitted as if each run time were a job's size over a machine's speed. */
export function speedsOf({ sequences, sequencesFor }: WorkingSolution): Float64Array {
  const step = Math.ceil((sequences.length * sequencesFor.length) / MOST_RUNS_READ)
  let speeds = new Float64Array(sequences.length).fill(1)
  for (let round = 0; round < ROUNDS; round++) {
    const work = new Float64Array(sequences.length)
    const time = new Float64Array(sequences.length)
    sequencesFor.forEach((eligible, job) => {
      if (job % step !== 0) return
      let size = 0
      for (const { machine } of eligible) size += (speeds[machine.index] * machine.processing[job]) / eligible.length
      for (const { machine } of eligible) {
        work[machine.index] += size
        time[machine.index] += machine.processing[job]
      }
    })
    const fitted = work.map((done, machine) => (time[machine] > 0 ? done / time[machine] : 1))
    const mean = fitted.reduce((sum, speed) => sum + speed) / sequences.length
    speeds = fitted.map((speed) => speed / mean)
  }
  return speeds
}
