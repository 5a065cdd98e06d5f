import type { Operation } from '@domain/schedule/operation.ts'
import { sameName } from '@domain/shop/names.ts'
import type { Box } from './geometry.ts'

export interface Label {
  text: string
  /** Its left edge and its middle. */
  x: number
  y: number
  isBold: boolean
  colour: string
  /** Runs upwards from its `x` and `y`. */
  isUpright?: boolean
}

export type Measure = (text: string, isBold: boolean) => number

export const LABEL_SIZE = 11
const PADDING = 4
const LINE = 13
/** No label fits a narrower bar, so its text need not be measured. */
export const NARROWEST_LABELLED = 12

/** What the machine is set up for: the family, and the attributes that its changeovers depend on. */
export function settingText({ order, family, changeTo }: Operation): string {
  if (changeTo === family) return family
  return [...new Set([family, ...changeTo.split(' · ')])].filter((part) => part !== '' && part !== order.id).join(' · ')
}

/** The same without the tool, for where that has a column of its own. */
export function settingBesideTool(operation: Operation): string {
  const parts = settingText(operation).split(' · ')
  return parts.filter((part) => operation.tool === '' || !sameName(part, operation.tool)).join(' · ')
}

/**
 * The order's ID and setting, or as much of them as fits inside the part of its bar that is on screen. Its lots, named
 * in full and in short, come before the setting.
 */
export function barLabels(
  operation: Operation,
  box: Box,
  colour: string,
  measure: Measure,
  lotNames: readonly string[] = [],
): Label[] {
  const { order, family } = operation
  const room = box.width - PADDING - 2
  const id = tailThatFits(order.id, room, measure)
  if (id !== oneLine(order.id)) {
    const text = tailThatFits(order.id, box.height - 2 * PADDING, measure)
    const foot = { x: box.x + box.width / 2, y: box.y + (box.height + measure(text, true)) / 2 }
    if (text.length > id.length || text === order.id) return [{ text, ...foot, isBold: true, colour, isUpright: true }]
  }
  if (id === '') return []
  const x = box.x + PADDING
  const y = box.y + box.height / 2
  const isTall = box.height >= 2 * LINE + 2
  if (!isTall && id !== order.id) return [{ text: id, x, y, isBold: true, colour }]
  const indent = isTall ? 0 : measure(id, true) + 6
  const settings = [settingText(operation), family].map(oneLine)
  const withLots = (setting: string): string[] => lotNames.map((lots) => (setting ? `${lots} · ${setting}` : lots))
  const wordings = lotNames.length > 0 ? [...settings.flatMap(withLots), ...lotNames] : settings
  const whole = wordings.find((text) => text !== '' && measure(text, false) <= room - indent)
  const second = isTall
    ? (whole ?? (lotNames.length > 0 ? '' : headThatFits(family || settings[0], room, measure)))
    : (whole ?? '')
  const lift = isTall && second !== '' ? LINE / 2 : 0
  const labels = [{ text: id, x, y: y - lift, isBold: true, colour }]
  return second === '' ? labels : [...labels, { text: second, x: x + indent, y: y + lift, isBold: false, colour }]
}

/** The first of those wordings that fits whole, in the middle of the box; else the last, upright. */
export function centredLabel(wordings: readonly string[], box: Box, colour: string, measure: Measure): Label[] {
  const text = wordings.map(oneLine).find((one) => measure(one, false) <= box.width - PADDING)
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  if (text) return [{ text, x: x - measure(text, false) / 2, y, isBold: false, colour }]
  const last = oneLine(wordings.at(-1)!)
  const length = measure(last, false)
  if (length > box.height - 4 * PADDING) return []
  return [{ text: last, x, y: y + length / 2, isBold: false, colour, isUpright: true }]
}

const TAILS_KEPT = 20_000
/** By text and room, as a pan asks for the same ones frame after frame. */
const tails = new WeakMap<Measure, Map<string, string[]>>()

function tailThatFits(text: string, room: number, measure: Measure): string {
  const known = tails.get(measure) ?? tails.set(measure, new Map()).get(measure)!
  if (known.size > TAILS_KEPT) known.clear()
  const byRoom = known.get(text) ?? known.set(text, []).get(text)!
  return (byRoom[room] ??= tailOf(text, room, measure))
}

/** IDs begin alike and end differently, so it is the beginning that gives way. */
function tailOf(text: string, room: number, measure: Measure): string {
  return shortened(
    text,
    room,
    (part) => measure(part, true),
    (letters, count) =>
      `…${letters
        .slice(-count)
        .join('')
        .replace(/^[\s/_.-]/, '')}`,
  )
}

export function headThatFits(text: string, room: number, measure: Measure): string {
  return shortened(
    text,
    room,
    (part) => measure(part, false),
    (letters, count) => `${letters.slice(0, count).join('').trimEnd()}…`,
  )
}

const FEWEST_LETTERS = 3
const NARROWEST_LETTER = 3
const NARROWEST_PART = 24

function shortened(
  text: string,
  room: number,
  widthOf: (text: string) => number,
  cut: (letters: string[], count: number) => string,
): string {
  const whole = oneLine(text)
  if (widthOf(whole) <= room) return whole
  if (room < NARROWEST_PART) return ''
  const letters = [...whole]
  for (
    let count = Math.min(letters.length - 1, Math.floor(room / NARROWEST_LETTER));
    count >= FEWEST_LETTERS;
    count--
  ) {
    const part = cut(letters, count)
    if (widthOf(part) <= room) return part
  }
  return ''
}

function oneLine(text: string): string {
  // Looking is much quicker than replacing, and this is done for each label of each frame.
  return text.length > 200 || /[^\S ]| {2}/.test(text) ? text.slice(0, 200).replace(/\s+/g, ' ') : text
}
