import type { Grid } from './grid.ts'
import { sizeOf } from './selection.ts'

/**
 * Lays the selection over the cells, so that moving it redraws none of them. It is in two parts, one that scrolls with
 * the frozen column and one with the rest.
 */
export function drawSelection(element: HTMLElement, grid: Grid, edges: readonly number[], rowHeight: number): void {
  const range = grid.fillTarget.value ?? grid.range
  const parts = [
    { viewport: '.colPinStart', first: 0, last: 0, origin: 0 },
    { viewport: '.rgCol', first: 1, last: edges.length - 2, origin: edges[1] },
  ]
  for (const { viewport, first, last, origin } of parts) {
    const scroller = element.querySelector(`${viewport} .vertical-inner`)
    if (!scroller) continue
    const box = scroller.querySelector<HTMLElement>(':scope > .selection') ?? scroller.appendChild(newBox())
    const [left, right] = [Math.max(first, range.left), Math.min(last, range.right)]
    box.hidden = left > right
    box.classList.toggle('tinted', sizeOf(range) > 1)
    box.classList.toggle('open-left', left > range.left)
    box.classList.toggle('open-right', right < range.right)
    Object.assign(box.style, {
      left: `${edges[left] - origin}px`,
      width: `${edges[right + 1] - edges[left]}px`,
      top: `${range.top * rowHeight}px`,
      height: `${(range.bottom - range.top + 1) * rowHeight}px`,
    })
  }

  for (const header of element.querySelectorAll<HTMLElement>('.heading, [data-part="header"]')) {
    const { row, column } = header.dataset
    const [index, least, most] = row ? [row, range.top, range.bottom] : [column, range.left, range.right]
    header.toggleAttribute('data-marked', Number(index) >= least && Number(index) <= most)
  }
}

function newBox(): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'selection', ariaHidden: 'true' })
  box.appendChild(document.createElement('i')).dataset.part = 'handle'
  return box
}
