/** Each job's times and what it uses, by job. */
export class Timetable {
  /** The start is that of the run if there is no set-up. The end is kept only if a setter does it. */
  readonly setupStart: Float64Array
  readonly setupEnd: Float64Array
  /** When the machine and the tool are free again. */
  readonly end: Float64Array
  /** When it counts as done: `end`, except that a run of no length does not wait out a pause. */
  readonly completion: Float64Array
  /** In the machine's working time: its end, and all that it took besides its set-up and its run. */
  readonly workEnd: Float64Array
  readonly wait: Float64Array
  readonly unwashedSince: Float64Array
  /** Among the copies of all tools, or NO_TOOL. */
  readonly copy: Int32Array
  readonly setter: Int32Array
  readonly machine: Int32Array

  constructor(jobCount: number) {
    this.setupStart = new Float64Array(jobCount)
    this.setupEnd = new Float64Array(jobCount)
    this.end = new Float64Array(jobCount)
    this.completion = new Float64Array(jobCount)
    this.workEnd = new Float64Array(jobCount)
    this.wait = new Float64Array(jobCount)
    this.unwashedSince = new Float64Array(jobCount)
    this.copy = new Int32Array(jobCount)
    this.setter = new Int32Array(jobCount)
    this.machine = new Int32Array(jobCount)
  }

  take(from: Timetable, job: number): void {
    this.setupStart[job] = from.setupStart[job]
    this.setupEnd[job] = from.setupEnd[job]
    this.end[job] = from.end[job]
    this.completion[job] = from.completion[job]
    this.workEnd[job] = from.workEnd[job]
    this.wait[job] = from.wait[job]
    this.unwashedSince[job] = from.unwashedSince[job]
    this.copy[job] = from.copy[job]
    this.setter[job] = from.setter[job]
    this.machine[job] = from.machine[job]
  }
}
