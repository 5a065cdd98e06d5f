import type { Scales } from './scales.ts'

/** From here on the temperature drops below the coldest, to settle into the nearest minimum. */
const QUENCH = { from: 0.92, factor: 0.2 }
/** The mobility that suits the two ends of a cooling. */
const WANTED = { hot: 1.5e-3, cold: 1.2e-4 }
/** The correction is this power of how far the mobility is off, within these factors. The upper one falls to 1. */
const CORRECTION = { power: 0.7, least: 1 / 3, most: 8 }
/** The weight of one round in the running mean. */
const PACE = 0.004

/**
 * The problem's scales only suggest the temperatures. A search that hardly climbs is frozen, and is warmed; one that
 * climbs freely keeps nothing, and is cooled.
 */
export class Thermostat {
  private readonly scales: Scales
  /** The mobility over what is wanted, lately. */
  private excess = 1

  constructor(scales: Scales) {
    this.scales = scales
  }

  /** `progress` is 0 at the hottest and 1 at the coldest. */
  temperatureAt(progress: number): number {
    const { hot, cold } = this.scales
    const most = CORRECTION.most ** (1 - progress)
    const correction = Math.max(CORRECTION.least, Math.min(most, this.excess ** -CORRECTION.power))
    if (progress < QUENCH.from) return correction * hot * (cold / hot) ** (progress / QUENCH.from)
    return correction * cold * QUENCH.factor ** ((progress - QUENCH.from) / (1 - QUENCH.from))
  }

  observe(progress: number, mobility: number): void {
    if (progress >= QUENCH.from) return
    const wanted = WANTED.hot * (WANTED.cold / WANTED.hot) ** (progress / QUENCH.from)
    this.excess += PACE * (mobility / wanted - this.excess)
  }
}
