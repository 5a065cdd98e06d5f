/** What a page is made of. Every length is in points (1/72 inch), from the top left. */
export type Mark = TextMark | ShapeMark | GroupMark

export interface Font {
  size: number
  bold?: boolean
  underlined?: boolean
  colour?: string
}

export interface TextMark {
  kind: 'text'
  text: string
  x: number
  /** Of the baseline. */
  y: number
  font: Font
  anchor: 'start' | 'middle' | 'end'
}

export interface Paint {
  fill?: string
  stroke?: string
  weight?: number
  dashes?: readonly number[]
}

export interface ShapeMark extends Paint {
  kind: 'shape'
  /** SVG path data. */
  path: string
}

export interface GroupMark {
  kind: 'group'
  x: number
  y: number
  /** A quarter turn, so that its text reads upwards. */
  turned: boolean
  marks: Mark[]
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export type Point = [x: number, y: number]

export const INK = { black: '#000', muted: '#444', rule: '#8c8c8c', faint: '#c8c8c8', shade: '#e8e8e8', white: '#fff' }

/** A little over 8 pt, so that no rounding on the way to paper takes it below. */
const SMALLEST = 8.25

export const FONTS = {
  small: { size: SMALLEST },
  smallBold: { size: SMALLEST, bold: true },
  best: { size: SMALLEST, bold: true, underlined: true },
  muted: { size: SMALLEST, colour: INK.muted },
  body: { size: 9 },
  bold: { size: 9, bold: true },
  lead: { size: 10.5 },
  title: { size: 15, bold: true },
} satisfies Record<string, Font>

/** From one baseline of small text to the next. */
export const LINE = 10

export const OUTLINE: Paint = { stroke: INK.black, weight: 0.5 }
export const RULE: Paint = { stroke: INK.rule, weight: 0.5 }

const pointText = ([x, y]: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`
const pathThrough = (points: Point[]): string => `M${points.map(pointText).join('L')}`

export function text(words: string, x: number, y: number, font: Font, anchor: TextMark['anchor'] = 'start'): TextMark {
  return { kind: 'text', text: words, x, y, font, anchor }
}

export function line(points: Point[], paint: Paint): ShapeMark {
  return { kind: 'shape', path: pathThrough(points), ...paint }
}

export function polygon(points: Point[], paint: Paint): ShapeMark {
  return { kind: 'shape', path: `${pathThrough(points)}Z`, ...paint }
}

export function across(left: number, right: number, y: number, paint: Paint): ShapeMark {
  return { kind: 'shape', path: `M${pointText([left, y])}H${right.toFixed(2)}`, ...paint }
}

export function down(x: number, top: number, bottom: number, paint: Paint): ShapeMark {
  return { kind: 'shape', path: `M${pointText([x, top])}V${bottom.toFixed(2)}`, ...paint }
}

export function rectangle({ x, y, width, height }: Box, paint: Paint): ShapeMark {
  const path = `M${pointText([x, y])}h${width.toFixed(2)}v${height.toFixed(2)}H${x.toFixed(2)}Z`
  return { kind: 'shape', path, ...paint }
}

/** Diagonal strokes cut to the box. An SVG pattern would reach the PDF as a bitmap. */
export function hatching({ x, y, width, height }: Box, spacing: number): ShapeMark {
  let path = ''
  for (let reach = spacing / 2; reach < width + height; reach += spacing) {
    path += pathThrough([
      [x + Math.min(reach, width), y + Math.max(0, reach - width)],
      [x + Math.max(0, reach - height), y + Math.min(reach, height)],
    ])
  }
  return { kind: 'shape', path, stroke: INK.black, weight: 0.4 }
}

export function group(x: number, y: number, marks: Mark[], turned = false): GroupMark {
  return { kind: 'group', x, y, turned, marks }
}
