import type { Random } from '../../../random.ts'

export const SLOT_BITS = 6
const SLOTS = 2 ** SLOT_BITS

/** Rows of weighted choices, each drawn from in constant time. A choice too light to fill a slot is dropped. */
export class OddsTable {
  private readonly slots: Int32Array

  constructor(rowCount: number) {
    this.slots = new Int32Array(rowCount * SLOTS)
  }

  setRow(row: number, choices: number[], weights: number[]): void {
    const perSlot = weights.reduce((sum, weight) => sum + weight) / SLOTS
    let rank = 0
    let covered = weights[0]
    for (let slot = 0; slot < SLOTS; slot++) {
      while (covered < (slot + 0.5) * perSlot && rank < choices.length - 1) covered += weights[++rank]
      this.slots[row * SLOTS + slot] = choices[rank]
    }
  }

  draw(row: number, random: Random): number {
    return this.drawWith(row, random.uint32())
  }

  /** It uses the lowest `SLOT_BITS` of some random bits. */
  drawWith(row: number, bits: number): number {
    return this.slots[row * SLOTS + (bits & (SLOTS - 1))]
  }
}
