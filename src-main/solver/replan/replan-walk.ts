import type { Decisions } from '../../scheduling/terms.ts'
import type { ReplanScore } from './ranking.ts'

/** In units of the hottest temperature. */
export type Energy = (score: ReplanScore) => number

/** A schedule as it was. It is written out only when asked for, since most are soon beaten. */
export type Snapshot = () => Decisions

/** A schedule that a replan anneals. */
export interface ReplanWalk {
  /** It must keep every rule. */
  load(schedule: Decisions): void
  score(): ReplanScore
  snapshot(): Snapshot
  /** Attempts some tens of moves, and tells of each that it makes. */
  iterate(energyOf: Energy, temperature: number, onMove: (score: ReplanScore) => void): void
}
