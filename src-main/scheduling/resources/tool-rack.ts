import { NO_MACHINE, NO_TOOL, type Tools } from '../side-constraints.ts'

interface Copy {
  tool: number
  /** Among the copies of its tool. */
  number: number
  freeAt: number
  /** Where it was last, until another machine takes it or that one turns to another job. */
  on: number
  /** That machine's next job needs it, so no other may take it. */
  isKept: boolean
}

/** Where each copy of each tool is, as jobs are appended to the machines. */
export class ToolRack {
  private readonly tools: Tools
  private readonly copies: Copy[][]
  /** [machine]: the copy that it used last, which may have been taken since. */
  private readonly last: (Copy | null)[]

  constructor(tools: Tools, machineCount: number) {
    this.tools = tools
    this.last = Array.from({ length: machineCount }, () => null)
    this.copies = tools.copies.map((copies, tool) =>
      copies.map(({ mountedOn, freeAt }, number) => {
        const copy = { tool, number, freeAt, on: mountedOn, isKept: false }
        if (mountedOn !== NO_MACHINE) this.last[mountedOn] = copy
        return copy
      }),
    )
  }

  /** Whether the machine's last job had that job's tool, which must then have stayed on it. */
  goesOnWith(machine: number, job: number): boolean {
    return this.last[machine]?.tool === this.tools.ofJob[job]
  }

  /** The copy that the job would get: the machine's own, or the first to be free. NO_TOOL if it can get none now. */
  copyFor(machine: number, job: number): number {
    const own = this.last[machine]
    if (own?.tool === this.tools.ofJob[job]) return own.on === machine ? own.number : NO_TOOL
    let first: Copy | null = null
    for (const copy of this.copies[this.tools.ofJob[job]])
      if (!copy.isKept && (first === null || copy.freeAt < first.freeAt)) first = copy
    return first?.number ?? NO_TOOL
  }

  isKeptOn(machine: number, tool: number): boolean {
    const own = this.last[machine]
    return own?.tool === tool && own.on === machine && own.isKept
  }

  freeAt(tool: number, copy: number): number {
    return this.copies[tool][copy].freeAt
  }

  /** How many copies nothing has a claim on at that time, so far. */
  countFreeAt(tool: number, time: number): number {
    return this.copies[tool].filter(({ isKept, freeAt }) => !isKept && freeAt <= time).length
  }

  /** The end of the tool's first absence that overlaps that span, or -1. */
  awayUntil(tool: number, start: number, end: number): number {
    const away = this.tools.away[tool]
    for (let at = 0; at < away.length && away[at] < end; at += 2) if (away[at + 1] > start) return away[at + 1]
    return -1
  }

  /** Keeps the machine's tool from the others if, and only if, `next` needs it. */
  keepFor(machine: number, next: number | undefined): void {
    const own = this.last[machine]
    if (own?.on === machine) own.isKept = next !== undefined && own.tool === this.tools.ofJob[next]
  }

  use(machine: number, job: number, number: number, until: number): void {
    const own = this.last[machine]
    if (own?.on === machine) [own.on, own.isKept] = [NO_MACHINE, false]
    const copy = number === NO_TOOL ? null : this.copies[this.tools.ofJob[job]][number]
    if (copy) [copy.on, copy.freeAt] = [machine, until]
    this.last[machine] = copy
  }
}
