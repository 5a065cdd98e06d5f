import { HUES, STRIPES } from '@domain/shop/colours.ts'
import type { BarLook } from '../../../../widgets/gantt/colours/palette.ts'
import {
  across,
  down,
  hatching,
  INK,
  line,
  OUTLINE,
  rectangle,
  type Box,
  type Mark,
  type Point,
} from '../layout/marks.ts'

/** One stroke of a band: how far up it runs, how thick it is, and its dashes. */
type Stroke = [rise: number, weight: number, dashes?: number[]]

/** How a value's bars are printed. The band along their foot tells values apart where colour does not. */
export interface Swatch {
  fill: string
  ink: string
  band: Stroke[]
}

export type SwatchOf = (look: BarLook) => Swatch

export const BAND_HEIGHT = 4

/** Their number has no factor in common with that of the hues, so the stripes of one hue get different bands. */
// prettier-ignore
const BANDS: Stroke[][] = [
  [[1.75, 3.5]],
  [[1.75, 3.5, [0.7, 2]]],
  [[1.75, 3.5, [4, 4]]],
  [[3.2, 0.6]],
  [[2.2, 1.4, [1.4, 2]]],
  [[3.3, 0.6], [1.7, 0.6]],
  [[2.2, 1.2, [6, 2.5]]],
  [[1.75, 3.5, [0.6, 4.4]], [3.3, 0.6]],
  [[1.75, 3.5, [6, 1.2]]],
  [[1.75, 3.5, [0.7, 1, 0.7, 5]]],
  [[0.9, 1.8, [2, 2]], [2.7, 1.8, [0, 2, 2, 0]]],
  [[2.2, 1.4, [6, 2, 1.4, 2]]],
  [[1.75, 3.5, [2.5, 7]], [3.3, 0.6]],
]
/** Without colour, each round of the bands is on a darker ground. */
const GROUNDS = [INK.white, '#cfcfcf', '#a8a8a8']
/** How much white goes into the board's colours: a black-and-white printer would make them too dark to write on. */
const WHITENING = { underDarkInk: 0.35, underWhiteInk: 0.15 }
const NO_VALUE: Swatch = { fill: GROUNDS[1], ink: INK.black, band: [] }

/** Band and ground follow from the look, so that in black and white too a value is the same from day to day. */
export function swatchesOf({ inColour }: { inColour: boolean }): SwatchOf {
  return (look) => {
    if (look.hue === null) return NO_VALUE
    const rank = STRIPES.indexOf(look.stripe) * HUES.length + HUES.indexOf(look.hue)
    const band = BANDS[rank % BANDS.length]
    if (inColour) return { ...onPaper(look), band }
    return { fill: GROUNDS[Math.floor(rank / BANDS.length) % GROUNDS.length], ink: INK.black, band }
  }
}

function onPaper({ fill, ink }: BarLook): Omit<Swatch, 'band'> {
  const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))
  const isWhiteInk = channelsOf(ink)[0] > 127
  const white = isWhiteInk ? WHITENING.underWhiteInk : WHITENING.underDarkInk
  const channels = channelsOf(fill).map((channel) => Math.round(channel + (255 - channel) * white))
  return { fill: `rgb(${channels.join(' ')})`, ink: isWhiteInk ? INK.white : INK.black }
}

/** A bar that is low has a thinner band, and one that is lower still has none. */
export function drawRun(box: Box, { fill, ink, band }: Swatch): Mark[] {
  const foot = box.y + box.height
  const scale = Math.min(1, box.height / (4 * BAND_HEIGHT))
  return [
    rectangle(box, { fill, ...OUTLINE }),
    ...(box.height > 2 * BAND_HEIGHT ? band : []).map(([rise, weight, dashes]) =>
      across(box.x, box.x + box.width, foot - rise * scale, { stroke: ink, weight: weight * scale, dashes }),
    ),
  ]
}

export function drawSetup(box: Box): Mark[] {
  return [rectangle(box, { fill: INK.white, ...OUTLINE }), hatching(box, 3.5)]
}

const RIPPLE = { step: 2, height: 1.6, spacing: 4.5 }

/** Ripples, which no family's band and no set-up has. */
export function drawWash(box: Box): Mark[] {
  const { x, y, width, height } = box
  const steps = Math.max(1, Math.round(width / RIPPLE.step))
  const count = Math.max(1, Math.round(height / RIPPLE.spacing) - 1)
  const ripples = Array.from({ length: count }, (_, index) => {
    const level = y + ((index + 1) * height) / (count + 1)
    const points = Array.from({ length: steps + 1 }, (_, step): Point => [
      x + (step * width) / steps,
      level + (step % 2 ? -0.5 : 0.5) * Math.min(RIPPLE.height, height),
    ])
    return line(points, { stroke: INK.black, weight: 0.4 })
  })
  return [rectangle(box, { fill: INK.white, ...OUTLINE }), ...ripples]
}

export function drawWashingSetup(box: Box): Mark[] {
  return [...drawWash(box), hatching(box, 7)]
}

/** A dotted line between two stops, low enough to leave room for its cause above it. */
export function drawWait({ x, y, width, height }: Box): Mark[] {
  const level = y + (height > 20 ? height / 2 + 4 : height - 2)
  const stops = [x, x + width].map((at) => down(at, level - 2, level + 2, OUTLINE))
  return [across(x, x + width, level, { stroke: INK.black, weight: 1, dashes: [1, 1.6] }), ...stops]
}
