import type { Box } from './geometry.ts'
import type { Label } from './labels.ts'
import type { Mark } from './marks.ts'

/** The bars of one strength, sorted by paint, so that thousands are drawn in a few layers. */
export interface Bars {
  runs: Map<string, Box[]>
  stripes: Map<string, Box[]>
  /** Notches where one lot ends and the next begins, by ink. */
  joints: Map<string, Box[]>
  setups: Box[]
  /** Set-ups too narrow for hatching to show. */
  slivers: Box[]
  washes: Box[]
  /** Set-ups that count as a wash. */
  washingSetups: Box[]
  waits: Box[]
  /** The thread that joins the pieces of a paused order. */
  links: Box[]
  lateLines: Box[]
  marks: Map<Mark, Box[]>
  labels: Label[]
}

/** An arrow along a lane. */
export interface Arrow {
  from: number
  to: number
  y: number
}

/** All that is on screen, in pixels. */
export interface Scene {
  pauses: Box[]
  /** Downtime, and its reasons. */
  stops: Box[]
  notes: Label[]
  faded: Bars
  strong: Bars
  /** From where bars were to where a move would put them. */
  later: Arrow[]
  earlier: Arrow[]
}

export function emptyScene(): Scene {
  return { pauses: [], stops: [], notes: [], faded: noBars(), strong: noBars(), later: [], earlier: [] }
}

function noBars(): Bars {
  return {
    runs: new Map(),
    stripes: new Map(),
    joints: new Map(),
    setups: [],
    slivers: [],
    washes: [],
    washingSetups: [],
    waits: [],
    links: [],
    lateLines: [],
    marks: new Map(),
    labels: [],
  }
}

export function listIn<Key>(lists: Map<Key, Box[]>, key: Key): Box[] {
  let list = lists.get(key)
  if (!list) lists.set(key, (list = []))
  return list
}
