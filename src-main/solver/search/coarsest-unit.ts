import type { MatrixProblem } from '../../scheduling/problem.ts'
import { mapShared } from '../../scheduling/shared-arrays.ts'
import { timeUnit } from '../bounds/lower-bounds.ts'

/**
 * The same problem in the largest unit that keeps its times whole. The search then takes the very same steps whether
 * the times were given in minutes or in seconds.
 */
export function inCoarsestUnit(problem: MatrixProblem): { problem: MatrixProblem; unit: number } {
  const due = problem.objective === 'tardiness' ? problem.due : null
  let unit = timeUnit(problem)
  for (const time of [problem.makespanFloor, ...(due ?? [])].filter(Number.isFinite)) {
    for (let rest = Math.abs(time); rest > 0;) [unit, rest] = [rest, unit % rest]
  }
  if (unit === 1) return { problem, unit }

  // Negative values are marks, such as BARRED, rather than times.
  const divide = <Times extends Int32Array | Float64Array>(times: Times): Times =>
    times.map((time) => (time < 0 ? time : time / unit)) as Times
  return {
    unit,
    problem: {
      ...problem,
      processing: mapShared(problem.processing, divide),
      setup: mapShared(problem.setup, divide),
      firstSetup: mapShared(problem.firstSetup, divide),
      release: problem.release && mapShared(problem.release, divide),
      due: due && due.map((time) => time / unit),
      pinnedStart: problem.pinnedStart && divide(problem.pinnedStart),
      ready: divide(problem.ready),
      calendars: mapShared(problem.calendars, (calendar) => calendar && calendar.map((time) => time / unit)),
      makespanFloor: problem.makespanFloor / unit,
    },
  }
}
