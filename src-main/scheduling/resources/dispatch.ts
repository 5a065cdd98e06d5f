import { NOT_PINNED } from '../problem.ts'
import { NO_MACHINE, NO_SETTER, NO_TOOL } from '../side-constraints.ts'
import type { BuiltOperation, BuiltSchedule, Decisions, Model, Violation } from '../terms.ts'
import { PinReservations, type Reservation } from './pin-reservations.ts'
import { ShopState, type Placement } from './shop-state.ts'

export interface Dispatched extends BuiltSchedule {
  turns: number[]
  /** As the last job left it. */
  state: ShopState
}

/** Builds the machines of a shop with side constraints together, a job at a time. */
export function dispatch(model: Model, decisions: Decisions): Dispatched {
  const violations: Violation[] = []
  for (let { sequences } = decisions; ; ) {
    const built = new Dispatcher(model, { ...decisions, sequences }).run()
    if (built.violations.length === 0) return { ...built, violations }
    // Without them other jobs become neighbours, and keep or give up their tools otherwise.
    violations.push(...built.violations)
    const broken = new Set(built.violations.map(({ job }) => job))
    sequences = sequences.map((jobs) => jobs.filter((job) => !broken.has(job)))
  }
}

/**
 * Only a machine's next job can have its turn, and it takes its tool and its setter together. A machine that keeps a
 * tool waits for no other, so some machine can always go on.
 */
class Dispatcher {
  private readonly state: ShopState
  private readonly pins: PinReservations
  private readonly decisions: Decisions
  /** [job], if the turns are given. */
  private readonly ranks: number[] | null = null
  /** [machine]: the position of its next job, and the time or rank to which that has been put off. */
  private readonly positions: number[]
  private readonly putOffTo: number[]

  constructor(model: Model, decisions: Decisions) {
    this.state = new ShopState(model)
    this.pins = new PinReservations(this.state, decisions.sequences)
    this.decisions = decisions
    this.positions = model.machines.map(() => 0)
    this.putOffTo = model.machines.map(() => -Infinity)
    if (decisions.turns) this.ranks = []
    decisions.turns?.forEach((job, rank) => (this.ranks![job] = rank))
  }

  run(): Dispatched {
    const { state, positions } = this
    const { sequences } = this.decisions
    const operations = positions.map((): BuiltOperation[] => [])
    const built: Dispatched = { operations, violations: [], turns: [], state }
    positions.forEach((_, machine) => state.rack?.keepFor(machine, sequences[machine][0]))
    for (let machine = this.next(); machine !== NO_MACHINE; machine = this.next()) {
      const job = sequences[machine][positions[machine]]
      const placed = this.placeOrPutOff(machine, job)
      if (placed === null) continue
      if (typeof placed === 'string')
        built.violations.push({ machine, job, previous: state.previous[machine], rule: placed })
      else {
        state.append(placed)
        built.turns.push(job)
        this.write(placed, operations[machine])
      }
      this.putOffTo[machine] = -Infinity
      positions[machine]++
      state.rack?.keepFor(machine, sequences[machine][positions[machine]])
    }
    return built
  }

  private next(): number {
    const { positions, ranks } = this
    const { free } = this.state
    const { sequences } = this.decisions
    let first = NO_MACHINE
    let firstKey = Infinity
    for (let machine = 0; machine < free.length; machine++) {
      if (positions[machine] === sequences[machine].length) continue
      // No key is below this, which is much quicker to tell.
      if ((ranks ? (ranks[sequences[machine][positions[machine]]] ?? 0) : free[machine]) > firstKey) continue
      const key = this.keyOf(machine)
      if (first === NO_MACHINE || key < firstKey || (key === firstKey && free[machine] < free[first])) {
        first = machine
        firstKey = key
      }
    }
    return first
  }

  /** The lowest goes next. Infinity while other machines keep every copy of its tool. */
  private keyOf(machine: number): number {
    const { state, ranks } = this
    const job = this.decisions.sequences[machine][this.positions[machine]]
    const tool = state.toolOf(job)
    const copy = tool === NO_TOOL ? NO_TOOL : state.rack!.copyFor(machine, job)
    if (tool !== NO_TOOL && copy === NO_TOOL) return Infinity
    const key = ranks
      ? (ranks[job] ?? Number.MAX_SAFE_INTEGER)
      : Math.max(
          state.free[machine],
          tool === NO_TOOL ? 0 : state.rack!.freeAt(tool, copy),
          this.decisions.formerStarts?.[job] ?? 0,
        )
    return Math.min(Number.MAX_VALUE, Math.max(key, this.putOffTo[machine]))
  }

  /** Null if it is not really ready yet, or must let a pinned job go first. */
  private placeOrPutOff(machine: number, job: number): ReturnType<ShopState['place']> | null {
    const { state, pins } = this
    const key = this.keyOf(machine)
    const pinnedFor = this.ranks ? undefined : pins.of(job)?.setupStart
    if (pinnedFor !== undefined && pinnedFor > key && pinnedFor < Infinity) {
      this.putOffTo[machine] = pinnedFor
      return null
    }
    pins.release(job)
    for (let toolFrom = 0; ; ) {
      const placed = state.place(machine, job, toolFrom)
      if (typeof placed === 'string') return placed
      const pin = pins.harmedBy(placed, this.positions[machine])
      const later = pin ? this.keyBehind(pin) : this.keyWhenReady(placed)
      if (later > key) {
        this.putOffTo[machine] = later
        return null
      }
      if (!pin) return placed
      toolFrom = pin.end
    }
  }

  private keyBehind({ job, end }: Reservation): number {
    return this.ranks ? (this.ranks[job] ?? -Infinity) + 0.5 : Math.min(Number.MAX_VALUE, end)
  }

  /** A job that waits for its release, a shift or a wash must not take a tool or a setter meanwhile. */
  private keyWhenReady({ copy, setter, terms, wantsFrom }: Placement): number {
    const takesAny = copy !== NO_TOOL || setter !== NO_SETTER
    return takesAny && !this.ranks && terms.pinnedStart === NOT_PINNED ? wantsFrom : -Infinity
  }

  private write(placed: Placement, operations: BuiltOperation[]): void {
    const { machine, job, terms, setupStart, setupEnd, start, end, workStart, waitedFor } = placed
    const { clock } = this.state.model.machines[machine]
    const hasSetup = terms.setup > 0
    if (hasSetup) {
      const [workStart, work] = [clock.workAt(setupStart), terms.setup]
      operations.push({ kind: 'setup', job, start: setupStart, end: setupEnd, workStart, work, waitedFor })
    }
    operations.push({
      kind: 'run',
      job,
      start,
      end,
      workStart,
      work: terms.run,
      waitedFor: hasSetup ? null : waitedFor,
      uses: placed,
    })
  }
}
