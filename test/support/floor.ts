// A shop floor that works from its sheets a minute at a time, and keeps its own books. It shares no code with the record.
export const MINUTE = 60
const DAY = 86_400

export interface Job {
  family: number
  ordered: number
  made: number
}

interface Station {
  /** What it ran last, or was last set up for in full. */
  family: number | null
  queue: { key: string; toMake: number; notBefore: number }[]
  setupDone: number
  stops: { key: string; from: number; to: number }[]
}

/** Every machine makes a unit a minute, from 06:00 to 22:00 UTC. */
export class Floor {
  now: number
  jobs = new Map<string, Job>()
  stations = new Map<string, Station>()
  readonly setups: number[][]

  constructor(now: number, machineKeys: string[], setups: number[][]) {
    this.now = now
    this.setups = setups
    for (const key of machineKeys) this.stations.set(key, { family: null, queue: [], setupDone: 0, stops: [] })
  }

  setupMinutes(from: number | null, key: string) {
    return from === null ? 0 : this.setups[from][this.jobs.get(key)!.family]
  }

  left(key: string) {
    const { ordered, made } = this.jobs.get(key)!
    return ordered - made
  }

  isWorking(machineKey: string, time = this.now) {
    const hour = (time % DAY) / 3600
    return (
      hour >= 6 && hour < 22 && !this.stations.get(machineKey)!.stops.some(({ from, to }) => from <= time && time < to)
    )
  }

  /** Hangs new sheets on the wall. A set-up that is under way goes on only if they say so. */
  takeSheets({ timeline, input }) {
    input.shop.machines.forEach(({ key }, lane) => {
      const station = this.stations.get(key)!
      const toDo = timeline.lanes[lane].filter(({ past }) => !past)
      if (!toDo[0]?.fixed || toDo[0].order.key !== station.queue[0]?.key) station.setupDone = 0
      station.queue = toDo.map(({ order, setupStart }) => ({
        key: order.key,
        toMake: this.left(order.key),
        notBefore: setupStart,
      }))
    })
  }

  workUntil(time: number) {
    for (; this.now < time; this.now += MINUTE) {
      for (const [machineKey, station] of this.stations) {
        const [next] = station.queue
        if (!next || next.notBefore > this.now || !this.isWorking(machineKey)) continue
        const job = this.jobs.get(next.key)!
        const setup = this.setupMinutes(station.family, next.key)
        if (station.setupDone < setup) {
          if (++station.setupDone < setup) continue
        } else {
          job.made++
          if (--next.toMake === 0) station.queue.shift()
        }
        station.family = job.family
        station.setupDone = 0
      }
    }
  }
}
