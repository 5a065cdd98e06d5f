import { graphic } from 'echarts/core'
import type { Box } from './geometry.ts'
import { MARK_SIZE } from './marks.ts'

type Pen = Pick<CanvasRenderingContext2D, 'rect' | 'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'closePath'>

/** Any number of boxes as one ECharts element: an element for each would cost far more than the drawing does. */
export interface BoxesShape {
  boxes: readonly Box[]
  radius: number
  /** A mark's outline, drawn in each box in place of the box. */
  outline: readonly number[] | null
}

export const BOXES = 'boxes'

graphic.registerShape(
  BOXES,
  graphic.extendShape({
    shape: { boxes: [], radius: 0, outline: null },
    buildPath(pen, shape) {
      const { boxes, radius, outline } = shape as BoxesShape
      for (const box of boxes) {
        if (outline) traceOutline(pen as Pen, box, outline)
        else if (radius > 0 && box.width >= 4 * radius) traceRounded(pen as Pen, box, radius)
        else pen.rect(box.x, box.y, box.width, box.height)
      }
    },
  }),
)

function traceOutline(pen: Pen, { x, y, width }: Box, outline: readonly number[]): void {
  const scale = width / MARK_SIZE
  pen.moveTo(x + outline[0] * scale, y + outline[1] * scale)
  for (let index = 2; index < outline.length; index += 2) {
    pen.lineTo(x + outline[index] * scale, y + outline[index + 1] * scale)
  }
  pen.closePath()
}

function traceRounded(pen: Pen, { x, y, width, height }: Box, radius: number): void {
  const [right, bottom] = [x + width, y + height]
  pen.moveTo(x + radius, y)
  pen.lineTo(right - radius, y)
  pen.quadraticCurveTo(right, y, right, y + radius)
  pen.lineTo(right, bottom - radius)
  pen.quadraticCurveTo(right, bottom, right - radius, bottom)
  pen.lineTo(x + radius, bottom)
  pen.quadraticCurveTo(x, bottom, x, bottom - radius)
  pen.lineTo(x, y + radius)
  pen.quadraticCurveTo(x, y, x + radius, y)
  pen.closePath()
}

const HATCH = 6
const hatches = new Map<string, HTMLCanvasElement>()

export function hatchOf(ink: string, ground: string): { image: HTMLCanvasElement; repeat: 'repeat' } {
  let image = hatches.get(ink + ground)
  if (!image) {
    image = Object.assign(document.createElement('canvas'), { width: HATCH, height: HATCH })
    const pen = image.getContext('2d')!
    pen.fillStyle = ground
    pen.fillRect(0, 0, HATCH, HATCH)
    pen.strokeStyle = ink
    for (const shift of [-HATCH, 0, HATCH]) {
      pen.moveTo(shift - 1, HATCH + 1)
      pen.lineTo(shift + HATCH + 1, -1)
    }
    pen.stroke()
    hatches.set(ink + ground, image)
  }
  return { image, repeat: 'repeat' }
}
