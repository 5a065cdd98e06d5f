import { beginOf, isTimed, isUnderWay, type TimedEntry, type WorkEntry } from '../orders/work-entry.ts'

/** Entries that follow one another on a machine for one order: a bar on the board, and a line on the sheet. */
export interface Stay extends Pick<
  WorkEntry,
  'orderKey' | 'machineKey' | 'setupStart' | 'start' | 'end' | 'setupSeconds' | 'runSeconds' | 'made' | 'state'
> {
  entries: WorkEntry[]
}

/** Entries without times are the latest news. Of two at one instant, the one that goes on is the later. */
export function inTurn<Entry extends WorkEntry>(entries: readonly Entry[]): Entry[] {
  const [begin, end] = [
    (entry: WorkEntry): number => entry.setupStart ?? entry.start ?? Number.MAX_SAFE_INTEGER,
    (entry: WorkEntry): number => entry.end ?? Number.MAX_SAFE_INTEGER,
  ]
  return entries.toSorted(
    (a, b) => begin(a) - begin(b) || end(a) - end(b) || Number(isUnderWay(a)) - Number(isUnderWay(b)),
  )
}

export function entriesByOrder(record: readonly WorkEntry[]): Map<string, WorkEntry[]> {
  return Map.groupBy(inTurn(record), ({ orderKey }) => orderKey)
}

/** Whether it took up a known machine at a known time. */
export function isOnMachine(entry: WorkEntry): entry is TimedEntry {
  return isTimed(entry) && entry.machineKey !== '' && entry.state !== 'not-started'
}

/** Whether it left its machine set up for it, which half a set-up does not. */
export function hasRun({ state, made, runSeconds }: Pick<WorkEntry, 'state' | 'made' | 'runSeconds'>): boolean {
  return (state !== 'setting-up' && state !== 'left-in-setup') || made > 0 || runSeconds > 0
}

/** By order key, the machine of each order that was under way when last heard of, and has not had to make way. */
export function underWayOn(record: readonly WorkEntry[]): Map<string, string> {
  const entries = inTurn(record)
  const lastOn = new Map(entries.filter(isOnMachine).map((entry) => [entry.machineKey, entry]))
  const lastOf = new Map(entries.map((entry) => [entry.orderKey, entry]))
  const going = [...lastOf.values()].filter(
    (entry) => isUnderWay(entry) && (!isOnMachine(entry) || lastOn.get(entry.machineKey) === entry),
  )
  return new Map(going.map(({ orderKey, machineKey }) => [orderKey, machineKey]))
}

/** In order of time. */
export function staysOf(record: readonly WorkEntry[]): Stay[] {
  const groups: WorkEntry[][] = []
  const [lastOn, lastOf] = [new Map<string, WorkEntry[]>(), new Map<string, WorkEntry[]>()]
  for (const entry of inTurn(record)) {
    const own = lastOf.get(entry.orderKey)
    const goesOn = own?.[0].machineKey === entry.machineKey && (!isTimed(entry) || lastOn.get(entry.machineKey) === own)
    const group = goesOn && entry.state !== 'not-started' ? own : groups[groups.push([]) - 1]
    group.push(entry)
    lastOf.set(entry.orderKey, group)
    if (isOnMachine(entry)) lastOn.set(entry.machineKey, group)
  }
  return groups.map(joined)
}

function joined(entries: WorkEntry[]): Stay {
  const [first, last] = [entries[0], entries.at(-1)!]
  const sum = (field: 'setupSeconds' | 'runSeconds' | 'made'): number =>
    entries.reduce((total, entry) => total + entry[field], 0)
  return {
    entries,
    orderKey: first.orderKey,
    machineKey: first.machineKey,
    setupStart: first.setupStart,
    start: (entries.find(({ state }) => state !== 'setting-up') ?? last).start,
    end: last.end,
    setupSeconds: sum('setupSeconds'),
    runSeconds: sum('runSeconds'),
    made: sum('made'),
    state: last.state,
  }
}

export function overlaps(one: TimedEntry, other: TimedEntry): boolean {
  return beginOf(one) < other.end && beginOf(other) < one.end
}
