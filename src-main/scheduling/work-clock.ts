import { SlotIndex } from './slot-index.ts'

/**
 * Converts between clock time and working time, the time a machine has been able to work so far.
 * Set-ups and runs pause outside working intervals, so in working time they simply add up.
 */
export class WorkClock {
  // The fields are only declared: one that begins as undefined has its type checked at every read.
  /** All the working time there is. */
  declare readonly capacity: number
  /** The longest time that it works without a stop. */
  declare readonly longestStretch: number
  declare private readonly starts: Float64Array
  declare private readonly ends: Float64Array
  declare private readonly workBefore: Float64Array
  /** Solvers convert too often to search. These find the interval by working time, and by clock time. */
  declare private readonly byWork: SlotIndex
  declare private readonly byTime: SlotIndex

  /** `intervals` is start, end, start, end… in rising order; null is round the clock from 0. */
  constructor(intervals: ArrayLike<number> | null) {
    const bounds = intervals ?? [0, Infinity]
    const count = bounds.length / 2
    this.starts = Float64Array.from({ length: count }, (_, index) => bounds[2 * index])
    this.ends = Float64Array.from({ length: count }, (_, index) => bounds[2 * index + 1])
    this.workBefore = new Float64Array(count)
    let work = 0
    for (let index = 0; index < count; index++) {
      this.workBefore[index] = work
      work += this.ends[index] - this.starts[index]
    }
    this.capacity = work
    this.longestStretch = this.ends.reduce((most, end, index) => Math.max(most, end - this.starts[index]), 0)
    this.byWork = new SlotIndex(this.workBefore)
    this.byTime = new SlotIndex(this.starts)
  }

  workAt(time: number): number {
    const { starts } = this
    if (starts.length === 0 || time <= starts[0]) return 0
    const index = this.byTime.lastBelow(time)
    const end = this.ends[index]
    return this.workBefore[index] + (time < end ? time : end) - starts[index]
  }

  /** The most work that is complete by that time, or -1 if the machine has not opened yet. */
  workBy(time: number): number {
    return this.endOf(0) > time ? -1 : this.workAt(time)
  }

  /** When that much work is complete: before a pause, not after it. Infinity if it never is. */
  endOf(work: number): number {
    if (work > this.capacity || this.starts.length === 0) return Infinity
    const index = this.byWork.lastBelow(work)
    return this.starts[index] + work - this.workBefore[index]
  }

  /** When work resumes after that much of it: after a pause, not before it. Infinity if it never does. */
  startOf(work: number): number {
    return this.endOf(work + 1) - 1
  }

  /** As `startOf`, except that work of no length can stand at the very end. */
  beginningOf(work: number): number {
    return work < this.capacity ? this.startOf(work) : this.endOf(work)
  }

  /** The working time at the end of the interval in which that much work is complete. */
  nextStop(work: number): number {
    const index = this.byWork.lastBelow(work)
    return this.workBefore[index] + this.ends[index] - this.starts[index]
  }

  /** The first working time from `work` on at which `length` passes without a stop. Infinity if there is none. */
  unbrokenFrom(work: number, length: number): number {
    if (length === 0) return work
    if (length > this.longestStretch) return Infinity
    const { starts, ends, workBefore } = this
    for (let index = this.byWork.lastBelow(work + 1); index < starts.length; index++) {
      const from = Math.max(work, workBefore[index])
      if (from + length <= workBefore[index] + ends[index] - starts[index]) return from
    }
    return Infinity
  }

  /** The last such working time that is after `after` and at most `work`. -Infinity if there is none. */
  unbrokenBy(after: number, work: number, length: number): number {
    const { starts, ends, workBefore } = this
    if (starts.length === 0 || work <= -1) return -Infinity
    for (let index = this.byWork.lastBelow(work + 1); index >= 0; index--) {
      const from = Math.min(work, workBefore[index] + ends[index] - starts[index] - length)
      if (from > after && from >= workBefore[index]) return from
      if (workBefore[index] <= after) break
    }
    return -Infinity
  }

  /** The clock that runs only while this one does and the time is within those intervals. */
  within(intervals: ArrayLike<number>): WorkClock {
    const both: number[] = []
    for (let own = 0, other = 0; own < this.starts.length && other < intervals.length;) {
      const start = Math.max(this.starts[own], intervals[other])
      const end = Math.min(this.ends[own], intervals[other + 1])
      if (start < end) both.push(start, end)
      if (this.ends[own] < intervals[other + 1]) own++
      else other += 2
    }
    return new WorkClock(both)
  }

  /** The clock that also stops in those intervals, which are in rising order. */
  without(intervals: readonly number[]): WorkClock {
    return intervals.length === 0 ? this : this.within([-Infinity, ...intervals, Infinity])
  }

  isWorking(time: number): boolean {
    return this.workAt(time + 1) > this.workAt(time)
  }
}
