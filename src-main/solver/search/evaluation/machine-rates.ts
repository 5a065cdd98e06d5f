import type { Random } from '../../random.ts'
import { NOWHERE } from '../solution/baseline.ts'

/** Of its speed: what the time of a machine that decides nothing is still worth. */
const LEAST_RATE = 0.05
/** In temperatures: a machine that is this far past the target, or short of it, has its rate changed by a whole step. */
const FULL_PRESSURE = 3
/** A machine's jobs are drawn less often once its rate is below this share of its speed. */
const FULL_ATTENTION = 0.5

/** [machine]: what a unit of its time is worth, and what it would be worth if all machines were equally pressed. */
export interface Rates {
  rates: Float64Array
  speeds: Float64Array
}

/**
 * Makes a machine's time dearer while it ends past the target, and cheaper while it has room. The machines that decide
 * the makespan end up with rates near their speeds, and the others with far less.
 */
export function shiftRates(
  { rates, speeds }: Rates,
  step: number,
  temperature: number,
  pastTarget: (machine: number) => number,
): void {
  let sum = 0
  let squares = 0
  for (let machine = 0; machine < rates.length; machine++) {
    rates[machine] *= 1 + step * Math.max(-1, Math.min(1, pastTarget(machine) / (FULL_PRESSURE * temperature)))
    sum += rates[machine]
    squares += rates[machine] ** 2 / speeds[machine]
  }
  for (let machine = 0; machine < rates.length; machine++)
    rates[machine] = Math.max(LEAST_RATE * speeds[machine], (rates[machine] * sum) / squares)
}

/** Any job, though seldom one on a machine that has time to spare. It may be unplaced. */
export function drawJob({ rates, speeds }: Rates, machineOf: Int32Array, random: Random): number {
  for (;;) {
    const job = random.below(machineOf.length)
    const machine = machineOf[job]
    if (machine === NOWHERE) return job
    const full = FULL_ATTENTION * speeds[machine]
    if (!(rates[machine] < full) || rates[machine] > full * random.fraction()) return job
  }
}
