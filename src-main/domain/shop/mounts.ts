import type { Instant } from '../calendar/time.ts'
import type { Plan } from '../orders/plan.ts'
import { nameKey } from './names.ts'
import type { Shop } from './shop.ts'
import { copiesFinder, toolOf } from './tools.ts'

const NEVER = Number.MIN_SAFE_INTEGER

export interface MountedCopy {
  /** A machine's position in the shop; null while it is on none. */
  lane: number | null
  usedUntil: Instant
}

/** Which machine has which copy of each tool, from a plan's start through the work that is settled. */
export class Mounts {
  private readonly countOf: (tool: string) => number
  private readonly copies = new Map<string, MountedCopy[]>()
  /** By lane: the tool that it was last set up for, and the copy that it had. */
  private readonly last: { tool: string; copy: MountedCopy | undefined }[]

  /** Of machines that claim more copies than there are, those that ran it last have it, and else the first listed. */
  constructor(shop: Shop, { handover }: Pick<Plan, 'handover'>) {
    const copiesOf = copiesFinder(shop)
    this.countOf = (tool) => Math.min(copiesOf(tool), shop.machines.length)
    const claims = shop.machines.map(({ key, lastFamily, lastAttributes }, lane) => ({
      lane,
      tool: toolOf(shop, { family: lastFamily, attributes: lastAttributes }),
      usedUntil: handover[key]?.ranUntil ?? NEVER,
      number: handover[key]?.toolCopy ?? 0,
    }))
    this.last = claims.map(({ tool }) => ({ tool, copy: undefined }))
    for (const { lane, tool, usedUntil, number } of claims.toSorted((a, b) => b.usedUntil - a.usedUntil)) {
      const copies = tool === '' ? [] : this.copiesOf(tool)
      const copy = [copies[number - 1], ...copies].find((one) => one?.lane === null)
      if (copy) this.last[lane].copy = Object.assign(copy, { lane, usedUntil })
    }
  }

  copiesOf(tool: string): MountedCopy[] {
    const key = nameKey(tool)
    if (!this.copies.has(key))
      this.copies.set(
        key,
        Array.from({ length: this.countOf(tool) }, () => ({ lane: null, usedUntil: NEVER })),
      )
    return this.copies.get(key)!
  }

  /** Whether the machine is set up for a tool that it does not have. */
  hasLost(lane: number): boolean {
    const { tool, copy } = this.last[lane]
    return tool !== '' && copy?.lane !== lane
  }

  /**
   * The copy that the machine has, else one that is on none, else the one that has been idle longest. Undefined if every
   * copy is in use at that time.
   */
  copyFor(lane: number, tool: string, at: Instant): MountedCopy | undefined {
    const rank = (copy: MountedCopy): number => (copy.lane === lane ? 0 : copy.lane === null ? 1 : 2)
    return this.copiesOf(tool)
      .filter((copy) => copy.lane === lane || copy.usedUntil <= at)
      .sort((a, b) => rank(a) - rank(b) || a.usedUntil - b.usedUntil)[0]
  }

  /** The machine works with that tool, or with none. Gives the copy's number, from 1, which is `number` if known. */
  use(lane: number, tool: string, from: Instant, until: Instant, number: number | null = null): number | null {
    const copies = tool === '' ? [] : this.copiesOf(tool)
    const known: MountedCopy | undefined = copies[(number ?? 0) - 1]
    const isFree = known !== undefined && (known.lane === lane || known.usedUntil <= from)
    // The record is believed even where it has a tool in two places.
    const copy =
      (isFree ? known : undefined) ??
      (copies.length > 0 ? (this.copyFor(lane, tool, from) ?? this.copyFor(lane, tool, Infinity)) : undefined)
    this.unload(lane)
    if (copy) Object.assign(copy, { lane, usedUntil: Math.max(until, copy.usedUntil) })
    this.last[lane] = { tool, copy }
    return copy ? copies.indexOf(copy) + 1 : null
  }

  /** Takes its tool off the machine, which then counts as having lost it. */
  unload(lane: number): void {
    const { copy } = this.last[lane]
    if (copy?.lane === lane) copy.lane = null
  }

  /** From 1; null if the machine has no tool. */
  numberOn(lane: number): number | null {
    const { tool, copy } = this.last[lane]
    return copy?.lane === lane ? this.copiesOf(tool).indexOf(copy) + 1 : null
  }

  isEmpty(lane: number): boolean {
    return this.last[lane].tool === ''
  }

  /** The machine no longer counts as set up for the tool that it has lost. */
  forget(lane: number): void {
    this.last[lane] = { tool: '', copy: undefined }
  }

  /** One that can be used further without changing this. */
  clone(): Mounts {
    const { copies, last } = structuredClone({ copies: this.copies, last: this.last })
    return Object.assign(Object.create(Mounts.prototype) as Mounts, { countOf: this.countOf, copies, last })
  }
}
