import { NO_JOB } from '../../../../scheduling/problem.ts'
import { NO_MACHINE, NO_SETTER, NO_TOOL } from '../../../../scheduling/side-constraints.ts'
import type { QuickShop } from './quick-shop.ts'

/** What `dispatch` does with no turns given and no pins, with nothing allocated: the job ready longest goes first. */
export class QuickDispatcher {
  private readonly shop: QuickShop
  private readonly jobCount: number
  /** [machine]: the position of its next job; that job's tool, unless the machine keeps a copy for it; that copy. */
  private readonly positions: Int32Array
  private readonly wanted: Int32Array
  private readonly kept: Int32Array
  /** [machine]: the time to which that job has been put off. */
  private readonly putOffTo: Float64Array
  /** [machine]: the lowest goes next. Infinity if it is done, or if others keep every copy of its tool. */
  private readonly keys: Float64Array

  constructor(shop: QuickShop, jobCount: number) {
    const machineCount = shop.machines.length
    this.shop = shop
    this.jobCount = jobCount
    this.positions = new Int32Array(machineCount)
    this.wanted = new Int32Array(machineCount)
    this.kept = new Int32Array(machineCount)
    this.putOffTo = new Float64Array(machineCount)
    this.keys = new Float64Array(machineCount)
  }

  /** Leaves the times of sequences, laid out as in `QuickAssigner`, in the shop. False if a job breaks a rule. */
  time(jobsOn: Int32Array, countOn: Int32Array): boolean {
    const { shop, jobCount, positions, wanted, keys } = this
    const { copies, machines, times } = shop
    const nextOn = (machine: number): number =>
      positions[machine] < countOn[machine] ? jobsOn[machine * jobCount + positions[machine]] : NO_JOB
    let left = 0
    shop.clear()
    for (let machine = 0; machine < machines.length; machine++) {
      positions[machine] = 0
      left += countOn[machine]
      this.lookAhead(machine, nextOn(machine), copies.mounted[machine])
    }
    for (let machine = 0; machine < machines.length; machine++) if (countOn[machine] > 0) this.rank(machine)

    while (left > 0) {
      const machine = this.next()
      if (machine === NO_MACHINE) return false
      const timer = machines[machine]
      const job = nextOn(machine)
      const copy = wanted[machine] === NO_TOOL ? this.kept[machine] : copies.firstFree(wanted[machine])
      if (!shop.try(timer, job, copy)) return false
      // A job that waits for its release, a shift or a wash must not take a tool or a setter meanwhile.
      const wantsFrom = timer.runFrom > timer.afterSetup ? times.setupStart[job] : timer.beginningOf(timer.setupFrom)
      if (wantsFrom > keys[machine] && (copy !== NO_TOOL || times.setter[job] !== NO_SETTER)) {
        keys[machine] = this.putOffTo[machine] = wantsFrom
        continue
      }
      shop.append(timer, job, times)
      left--
      if (copy !== NO_TOOL) copies.isKept[copy] = 0
      if (++positions[machine] < countOn[machine]) {
        this.lookAhead(machine, nextOn(machine), copy)
        this.rank(machine)
      } else this.lookAhead(machine, NO_JOB, copy)
      const tool = copies.toolOf[job]
      if (tool !== NO_TOOL)
        for (let other = 0; other < wanted.length; other++) if (wanted[other] === tool) this.rank(other)
    }
    return true
  }

  private next(): number {
    const { keys } = this
    const { machines } = this.shop
    let first = NO_MACHINE
    let least = Number.MAX_VALUE
    for (let machine = 0; machine < keys.length; machine++) {
      const key = keys[machine]
      if (key > least || (key === least && machines[machine].free >= machines[first].free)) continue
      first = machine
      least = key
    }
    return first
  }

  /** Notes what the machine's next job, or NO_JOB, needs; and keeps `copy`, which is on the machine, if it is that. */
  private lookAhead(machine: number, job: number, copy: number): void {
    const { copies } = this.shop
    this.wanted[machine] = this.kept[machine] = NO_TOOL
    this.putOffTo[machine] = -Infinity
    this.keys[machine] = Infinity
    if (job === NO_JOB) return
    if (copies.fits(copy, job)) {
      this.kept[machine] = copy
      copies.isKept[copy] = 1
    } else this.wanted[machine] = copies.toolOf[job]
  }

  private rank(machine: number): void {
    const { copies, machines } = this.shop
    const tool = this.wanted[machine]
    const copy = tool === NO_TOOL ? this.kept[machine] : copies.firstFree(tool)
    const toolFrom = copy !== NO_TOOL ? copies.freeAt[copy] : tool === NO_TOOL ? 0 : Infinity
    this.keys[machine] = Math.max(machines[machine].free, toolFrom, this.putOffTo[machine])
  }
}
