import type { MachineRules } from '../../../../scheduling/machine-rules.ts'
import { NO_MACHINE, NO_TOOL } from '../../../../scheduling/side-constraints.ts'
import type { MachineTimer } from '../../../search/side/timing/machine-timer.ts'
import { Timetable } from '../../../search/side/timing/timetable.ts'
import type { QuickShop } from './quick-shop.ts'

/** A machine as it is filled. */
interface Tail {
  timer: MachineTimer
  rules: MachineRules
  /** The copy of a tool that it used last, or NO_TOOL. */
  lastCopy: number
  /** For the job in hand: the copy that it would get, its set-up, and the working time when it could begin that. */
  copy: number
  setup: number
  from: number
  /** No finish of that job here is sooner. */
  soonest: number
}

/** A machine that may run a job, with the job's earliest start there in working time. */
interface Option {
  tail: Tail
  earliest: number
  run: number
}

/** What `Assigner` does in a shop with no pins, with nothing allocated. */
export class QuickAssigner {
  /** The times of the jobs that have been appended. */
  readonly times: Timetable
  /** [machine * jobCount + place], and [machine] how many. */
  readonly jobsOn: Int32Array
  readonly countOn: Int32Array
  private readonly shop: QuickShop
  private readonly tails: Tail[]
  /** [job] */
  private readonly options: Option[][]
  /** [copy]: the machine that used it last. */
  private readonly lastUser: Int32Array
  /** Then finishes compare alike in working time, and need not be turned into clock time. */
  private readonly hasOneClock: boolean
  /** The last set-up of the job in hand that had to wait for a setter: its machine, or NO_MACHINE. */
  private waitedOn = NO_MACHINE

  constructor(shop: QuickShop, rules: MachineRules[], jobCount: number) {
    this.times = new Timetable(jobCount)
    this.jobsOn = new Int32Array(rules.length * jobCount)
    this.countOn = new Int32Array(rules.length)
    this.shop = shop
    this.tails = shop.machines.map((timer, machine) => {
      return { timer, rules: rules[machine], lastCopy: NO_TOOL, copy: NO_TOOL, setup: 0, from: 0, soonest: 0 }
    })
    this.options = Array.from({ length: jobCount }, (_, job) =>
      this.tails
        .filter((tail) => tail.rules.canRun(job))
        .map((tail) => ({ tail, earliest: tail.timer.earliest[job], run: tail.timer.processing[job] })),
    )
    this.lastUser = new Int32Array(shop.copies.freeAt.length)
    this.hasOneClock = rules.every(({ clock }) => clock === rules[0].clock)
  }

  clear(): void {
    const { shop, tails, lastUser, countOn } = this
    shop.clear()
    for (let machine = 0; machine < tails.length; machine++) {
      const copy = (tails[machine].lastCopy = shop.copies.mounted[machine])
      if (copy !== NO_TOOL) lastUser[copy] = machine
      countOn[machine] = 0
    }
  }

  /** False if it finds no place. */
  append(job: number): boolean {
    const machine = this.earliest(job)
    if (machine === NO_MACHINE) return false
    const tail = this.tails[machine]
    this.shop.append(tail.timer, job, this.times)
    tail.lastCopy = tail.copy
    if (tail.copy !== NO_TOOL) this.lastUser[tail.copy] = machine
    this.jobsOn[machine * this.options.length + this.countOn[machine]++] = job
    return true
  }

  /** Real times cost much more than bounds, so they are worked out only where the job could still win. */
  private earliest(job: number): number {
    const { shop, times } = this
    const options = this.options[job]
    const likeliest = this.bound(job)
    if (likeliest < 0) return NO_MACHINE
    let best = NO_MACHINE
    let finish = Infinity
    this.waitedOn = NO_MACHINE
    for (let turn = -1; turn < options.length; turn++) {
      const option = options[turn < 0 ? likeliest : turn]
      const { timer, soonest, copy, setup } = option.tail
      const limit = timer.machine < best ? finish + 1 : finish
      if (turn === likeliest || soonest >= limit || this.waitsUntil(limit, option, job)) continue
      if (!shop.try(timer, job, copy)) continue
      if (timer.afterSetup > timer.setupFrom + setup) this.waitedOn = timer.machine
      const end = this.comparable(timer, shop.times.workEnd[job])
      if (end >= limit) continue
      best = timer.machine
      finish = end
      times.take(shop.times, job)
    }
    return best
  }

  /** Counts the wait for the tool, and no other side constraint. Gives the likeliest option, or -1. */
  private bound(job: number): number {
    const { lastUser } = this
    const { copies } = this.shop
    const options = this.options[job]
    const tool = copies.toolOf[job]
    const firstFree = tool === NO_TOOL ? NO_TOOL : copies.firstFree(tool)
    const freeAt = firstFree === NO_TOOL ? 0 : copies.freeAt[firstFree]
    const commonFreeAt = this.tails[0].timer.workAt(freeAt)
    let likeliest = -1
    let least = Infinity
    for (let index = 0; index < options.length; index++) {
      const { tail, earliest, run } = options[index]
      const { timer } = tail
      let copy = firstFree
      let from = timer.freeWork
      if (copies.fits(tail.lastCopy, job)) copy = lastUser[tail.lastCopy] === timer.machine ? tail.lastCopy : NO_TOOL
      else if (freeAt > timer.free) from = this.hasOneClock ? commonFreeAt : timer.workAt(freeAt)
      const setup = copy === NO_TOOL && tool !== NO_TOOL ? Infinity : tail.rules.setupBetween(timer.previous, job)
      const soonest = this.comparable(timer, (from + setup < earliest ? earliest : from + setup) + run)
      tail.copy = copy
      tail.setup = setup
      tail.from = from
      tail.soonest = soonest
      if (soonest >= least) continue
      least = soonest
      likeliest = index
    }
    return likeliest
  }

  /** A set-up that is no shorter and no sooner ready than one that waits, in the same hours, waits as well. */
  private waitsUntil(limit: number, { tail: { timer, setup, from }, run }: Option, job: number): boolean {
    if (this.waitedOn === NO_MACHINE) return false
    const { links } = this.shop
    const waited = this.tails[this.waitedOn]
    const { clock, setupFrom, afterSetup } = waited.timer
    if (setup < waited.setup || from < setupFrom || timer.clock !== clock) return false
    if (this.comparable(timer, afterSetup + setup - waited.setup + run) < limit) return false
    links.lookUp(timer.machine, timer.previous, job)
    return links.needsSetter[job] === 1
  }

  private comparable(timer: MachineTimer, work: number): number {
    return this.hasOneClock ? work : timer.endOf(work)
  }
}
