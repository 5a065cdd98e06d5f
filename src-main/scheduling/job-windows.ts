import { clocksOf, pinOf, releaseOf } from './model.ts'
import type { Problem } from './problem.ts'
import { earliestStart, latestStart } from './start-rule.ts'

/** [job], in one machine's working time. */
export interface JobWindows {
  /** For the start of the run, by its release and its pin. */
  earliest: Float64Array
  latest: Float64Array
  /** The last end at which it is not late; -1 if it is late before the machine opens. Infinity if that is no matter. */
  onTimeUntil: Float64Array
}

/** [machine]. Those with the same calendar and releases share theirs. */
export function windowsOf(problem: Problem): JobWindows[] {
  const clocks = clocksOf(problem)
  const due = problem.objective === 'tardiness' ? problem.due : null
  const windows: JobWindows[] = []
  clocks.forEach((clock, machine) => {
    const twin = windows.find(
      (_, other) => clocks[other] === clock && problem.release?.[other] === problem.release?.[machine],
    )
    const byJob = (valueOf: (job: number) => number): Float64Array =>
      Float64Array.from(problem.jobClass, (_, job) => valueOf(job))
    windows.push(
      twin ?? {
        earliest: byJob((job) => earliestStart(clock, releaseOf(problem, machine, job), pinOf(problem, job))),
        latest: byJob((job) => latestStart(clock, pinOf(problem, job))),
        onTimeUntil: byJob((job) => (due ? clock.workBy(due[job]) : Infinity)),
      },
    )
  })
  return windows
}
