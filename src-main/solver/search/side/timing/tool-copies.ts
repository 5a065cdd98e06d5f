import { NO_TOOL, type Tools } from '../../../../scheduling/side-constraints.ts'

/** The copies of all tools in one numbering, with when each is free and whether a machine keeps it. */
export class ToolCopies {
  /** [job] */
  readonly toolOf: Int32Array
  /** [machine]: the copy that it starts with, or NO_TOOL. */
  readonly mounted: Int32Array
  /** [copy] */
  readonly freeAt: Float64Array
  readonly isKept: Uint8Array
  private readonly toolOfCopy: Int32Array
  private readonly freeAtFirst: Float64Array
  /** [tool]: its copies are those from here up to the next tool's. */
  private readonly firstCopy: Int32Array
  private readonly away: number[][]

  constructor(tools: Tools | null, jobCount: number, machineCount: number) {
    const byTool = tools?.copies ?? []
    const copies = byTool.flat()
    this.toolOf = tools?.ofJob ?? new Int32Array(jobCount).fill(NO_TOOL)
    this.away = tools?.away ?? []
    this.toolOfCopy = Int32Array.from(byTool.flatMap((own, tool) => own.map(() => tool)))
    this.freeAtFirst = Float64Array.from(copies, ({ freeAt }) => freeAt)
    this.freeAt = this.freeAtFirst.slice()
    this.isKept = new Uint8Array(copies.length)
    this.mounted = Int32Array.from({ length: machineCount }, (_, machine) =>
      copies.findLastIndex(({ mountedOn }) => mountedOn === machine),
    )
    this.firstCopy = new Int32Array(byTool.length + 1)
    byTool.forEach((own, tool) => (this.firstCopy[tool + 1] = this.firstCopy[tool] + own.length))
  }

  clear(): void {
    const { freeAt, freeAtFirst, isKept } = this
    for (let copy = 0; copy < freeAt.length; copy++) {
      freeAt[copy] = freeAtFirst[copy]
      isKept[copy] = 0
    }
  }

  countOf(tool: number): number {
    return this.firstCopy[tool + 1] - this.firstCopy[tool]
  }

  fits(copy: number, job: number): boolean {
    return copy !== NO_TOOL && this.toolOfCopy[copy] === this.toolOf[job]
  }

  /** Or NO_TOOL, if machines keep them all. */
  firstFree(tool: number): number {
    let first = NO_TOOL
    for (let copy = this.firstCopy[tool]; copy < this.firstCopy[tool + 1]; copy++)
      if (this.isKept[copy] === 0 && (first === NO_TOOL || this.freeAt[copy] < this.freeAt[first])) first = copy
    return first
  }

  /** The end of the tool's first absence between the two times, or -1. */
  backAt(tool: number, start: number, end: number): number {
    const away = this.away[tool]
    for (let at = 1; at < away.length; at += 2) if (away[at] > start) return away[at - 1] < end ? away[at] : -1
    return -1
  }
}
