import { graphic } from 'echarts/core'
import type { Box } from './geometry.ts'
import type { Label } from './labels.ts'
import { MARK_SIZE } from './marks.ts'
import type { Arrow } from './shapes.ts'

type Pen = CanvasRenderingContext2D
export type Paint = (pen: Pen) => void

const LAYER = 'layer'

// An ECharts element for each bar and label, or even for each colour, would cost more than drawing them does. So one
// element paints all the layers, straight onto the canvas.
graphic.registerShape(
  LAYER,
  graphic.extendShape({
    shape: { painter: null },
    buildPath(path, { painter }) {
      const pen = (path as unknown as { getContext(): Pen | undefined }).getContext()
      if (!pen) return
      pen.save()
      for (const paint of painter.layers) paint(pen)
      pen.restore()
      pen.beginPath()
    },
    // Measuring would make ECharts keep the layer's empty path, and draw that from then on.
    getBoundingRect: () => new graphic.BoundingRect(0, 0, 0, 0),
  }),
)

export function elementOf(layers: readonly Paint[]): object {
  // ECharts would copy a bare list.
  return { type: LAYER, shape: { painter: { layers } }, style: { fill: 'black' }, emphasisDisabled: true }
}

export interface Style {
  fill?: string | CanvasPattern
  stroke?: string
  opacity?: number
}

/** Any number of shapes in one style. */
export function layer({ fill, stroke, opacity = 1 }: Style, paint: Paint): Paint {
  return (pen) => {
    if (fill) pen.fillStyle = fill
    if (stroke) pen.strokeStyle = stroke
    pen.globalAlpha = opacity
    paint(pen)
  }
}

/** The narrowest boxes that get round corners, and an edge. */
export interface Detail {
  rounded: number
  edged: number
}

const RADIUS = 3

export function filled(boxes: readonly Box[], detail?: Detail): Paint {
  return (pen) => {
    for (const box of boxes) {
      if (detail && box.width >= detail.rounded) {
        pen.beginPath()
        pen.roundRect(box.x, box.y, box.width, box.height, RADIUS)
        pen.fill()
      } else pen.fillRect(box.x, box.y, box.width, box.height)
    }
  }
}

export function edged(boxes: readonly Box[], detail: Detail): Paint {
  return (pen) => {
    for (const { x, y, width, height } of boxes) {
      if (width >= detail.rounded) {
        pen.beginPath()
        pen.roundRect(x + 0.5, y + 0.5, width - 1, height - 1, RADIUS)
        pen.stroke()
      } else if (width >= detail.edged) pen.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1)
    }
  }
}

const HEAD = 5
const SHORTEST_ARROW = 10

/** The head is at `to`, and points the way that `direction` says however small the shift. */
export function pointing(arrows: readonly Arrow[], direction: 1 | -1): Paint {
  return (pen) => {
    for (const { from, to, y } of arrows) {
      const length = Math.max(SHORTEST_ARROW, Math.abs(to - from))
      pen.fillRect(direction > 0 ? to - length : to + 2, y - 1, length - 2, 2)
      pen.beginPath()
      pen.moveTo(to + direction, y)
      pen.lineTo(to - direction * HEAD, y - 3.5)
      pen.lineTo(to - direction * HEAD, y + 3.5)
      pen.fill()
    }
  }
}

/** With no formatter and no rich styles in between, whatever a user typed is drawn as it is. */
export function written(labels: readonly Label[], font: string, colour?: string): Paint {
  return (pen) => {
    pen.save()
    Object.assign(pen, { font, textAlign: 'left', textBaseline: 'middle' })
    let ink = ''
    for (const label of labels) {
      if (ink !== (colour ?? label.colour)) pen.fillStyle = ink = colour ?? label.colour
      if (label.isUpright) {
        pen.transform(0, -1, 1, 0, 0, 0)
        pen.fillText(label.text, -Math.round(label.y), Math.round(label.x))
        pen.transform(0, 1, -1, 0, 0, 0)
      } else pen.fillText(label.text, label.x, label.y + 1)
    }
    pen.restore()
  }
}

const HALO = 2

/** A mark in each box. It is drawn once and stamped, with a halo that parts it from the bar under it. */
export function stamped(boxes: readonly Box[], outline: readonly number[], fill: string, halo: string): Paint {
  return (pen) => {
    let stamp: HTMLCanvasElement | undefined
    let size = 0
    for (const { x, y, width } of boxes) {
      if (width !== size) {
        size = width
        const pixels = Math.round((size + 2 * HALO) * devicePixelRatio)
        stamp = picture([outline, fill, halo, size, pixels].join(), pixels, (stampPen) => {
          stampPen.scale(devicePixelRatio, devicePixelRatio)
          for (let index = 0; index < outline.length; index += 2) {
            stampPen.lineTo(HALO + (outline[index] * size) / MARK_SIZE, HALO + (outline[index + 1] * size) / MARK_SIZE)
          }
          stampPen.closePath()
          Object.assign(stampPen, { fillStyle: fill, strokeStyle: halo, lineWidth: 2.5, lineJoin: 'round' })
          stampPen.stroke()
          stampPen.fill()
        })
      }
      pen.drawImage(stamp!, x - HALO, y - HALO, size + 2 * HALO, size + 2 * HALO)
    }
  }
}

const HATCH = 6

const patterns = new Map<string, CanvasPattern>()

function patternOf(name: string, paint: Paint): CanvasPattern {
  if (!patterns.has(name)) {
    const image = picture(name, HATCH, paint)
    patterns.set(name, image.getContext('2d')!.createPattern(image, 'repeat')!)
  }
  return patterns.get(name)!
}

/** Makes an upright line dashed, at less cost than stroking it so. */
export function dashesOf(ink: string): CanvasPattern {
  return patternOf(ink, (pen) => {
    pen.fillStyle = ink
    pen.fillRect(0, 0, HATCH, HATCH / 3)
  })
}

export function hatchOf(ink: string, ground: string): CanvasPattern {
  return patternOf(ink + ground, (pen) => {
    pen.fillStyle = ground
    pen.fillRect(0, 0, HATCH, HATCH)
    pen.strokeStyle = ink
    for (const shift of [-HATCH, 0, HATCH]) {
      pen.moveTo(shift - 1, HATCH + 1)
      pen.lineTo(shift + HATCH + 1, -1)
    }
    pen.stroke()
  })
}

/** A dotted edge tells a wait from a set-up and from a bar without colour. */
export function dotted(boxes: readonly Box[]): Paint {
  return (pen) => {
    pen.save()
    pen.setLineDash([2, 2])
    for (const { x, y, width, height } of boxes) if (width > 2) pen.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1)
    pen.restore()
  }
}

const WAVE = { length: 8, height: 1.5 }

/** A ripple along the top and the foot of each box, which leaves its middle to the label. */
export function rippled(boxes: readonly Box[]): Paint {
  return (pen) => {
    pen.beginPath()
    for (const { x, y, width, height } of boxes) {
      for (const level of height > 24 ? [y + 5, y + height - 5] : [y + height - 3]) {
        pen.moveTo(x, level)
        for (let along = 1; along < width; along++)
          pen.lineTo(x + along, level + WAVE.height * Math.sin((2 * Math.PI * along) / WAVE.length))
      }
    }
    pen.stroke()
  }
}

const pictures = new Map<string, HTMLCanvasElement>()

function picture(name: string, pixels: number, paint: Paint): HTMLCanvasElement {
  if (!pictures.has(name)) {
    const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels })
    paint(canvas.getContext('2d')!)
    pictures.set(name, canvas)
  }
  return pictures.get(name)!
}
