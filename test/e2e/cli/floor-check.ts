// Holds a result of `plan --json` to the rules of the floor, a minute at a time. It shares no code with the product.

export interface Floor {
  /** By order ID. Minutes are of the whole order. */
  orders: Record<string, { tool: string; minutes: number; quantity: number; noPause: boolean }>
  copies: Record<string, number>
  isAway(tool: string, minute: number): boolean
  works(minute: number): boolean
  onDuty(minute: number): number
  /** The minutes that it takes to put on another tool, which needs a setter. */
  toolChange(tool: string): number
  washes: Record<string, { every: number; takes: number }>
}

/** Counted as if the shop's clock were UTC. */
export const minuteOf = (time: string) => Date.parse(`${time}Z`) / 60_000

const span = (from: number, to: number) => Array.from({ length: Math.ceil(to - from) }, (_, index) => from + index)

/** What the floor could not do; none if the schedule can be run. */
export function faultsOf(result, floor: Floor): string[] {
  const faults = new Set<string>()
  const timed = (item, ...fields: string[]) => ({
    ...item,
    ...Object.fromEntries(fields.map((field) => [field, minuteOf(item[field])])),
  })
  const operations = result.operations.map((one) => timed(one, 'setupStart', 'setupEnd', 'start', 'end'))
  const holds: { tool: string; from: number; to: number }[] = []
  const changes: { setter: number; from: number; to: number }[] = []

  for (const [machine, lane] of Map.groupBy<string, (typeof operations)[number]>(operations, (one) => one.machine)) {
    const washes = result.washes.filter((wash) => wash.machine === machine).map((wash) => timed(wash, 'start', 'end'))
    const runs = (minute: number) =>
      floor.works(minute) && !washes.some(({ start, end }) => start <= minute && minute < end)
    const running: number[] = []
    lane.forEach((one, turn) => {
      const { tool, minutes, quantity, noPause } = floor.orders[one.order]
      const before = lane[turn - 1]
      const isKept = before && floor.orders[before.order].tool === tool
      if (before && one.setupStart < before.end) faults.add(`${machine} overlaps at ${one.order}`)
      holds.push({ tool, from: isKept ? before.end : one.setupStart, to: one.end })
      if (before && !isKept) {
        changes.push({ setter: one.setter, from: one.setupStart, to: one.setupEnd })
        const attended = span(one.setupStart, one.setupEnd).filter(
          (minute) => runs(minute) && floor.onDuty(minute) >= (one.setter ?? 1),
        )
        if (attended.length < floor.toolChange(tool)) faults.add(`unattended change for ${one.order}`)
      }
      const own = span(one.start, one.end).filter(runs)
      running.push(...own)
      if (Math.abs(own.length - (minutes * (one.quantity ?? quantity)) / quantity) > 1.5)
        faults.add(`run time of ${one.order}`)
      if (noPause && own.length < Math.floor(one.end - one.start)) faults.add(`paused run of ${one.order}`)
      if (own.some((minute) => floor.isAway(tool, minute))) faults.add(`${tool} is away`)
    })

    const rule = floor.washes[machine]
    if (!rule) continue
    if (washes.some(({ start, end }) => span(start, end).filter(floor.works).length < rule.takes))
      faults.add(`short wash on ${machine}`)
    const cleanAt = washes.map(({ end }) => end)
    for (const stretch of Map.groupBy(running, (minute) => cleanAt.filter((time) => time <= minute).length).values())
      if (stretch.at(-1)! - stretch[0] >= rule.every) faults.add(`overdue wash on ${machine}`)
  }

  const during =
    (minute: number) =>
    ({ from, to }) =>
      from <= minute && minute < to
  for (const { tool, from } of holds)
    if (holds.filter((other) => other.tool === tool).filter(during(from)).length > (floor.copies[tool] ?? 1))
      faults.add(`clash of ${tool}`)
  for (const { setter, from } of changes)
    if (changes.filter((other) => other.setter === setter).filter(during(from)).length > 1)
      faults.add('one setter, two changes')
  for (const [id, { quantity }] of Object.entries(floor.orders)) {
    const made = operations
      .filter(({ order }) => order === id)
      .reduce((sum, one) => sum + (one.quantity ?? quantity), 0)
    if (made !== quantity) faults.add(`${made} made of ${id}`)
  }
  return [...faults]
}
