import type { Draft } from '../../../../src-main/domain/editing/draft.ts'
import { createFormat } from '../../../../src-main/domain/format.ts'
import type { Schedule } from '../../../../src-main/domain/schedule/schedule.ts'
import { viewOf } from '../../../../src-main/domain/schedule/schedule-view.ts'
import { timetableOf } from '../../../../src-main/domain/schedule/stored-timeline.ts'
import type { Paper } from '../../../../src-main/planner/bridge.ts'
import type { Mark } from '../../../../src-renderer/screens/print/sheets/layout/marks.ts'
import { bodySize, drawPage, underRemarks } from '../../../../src-renderer/screens/print/sheets/layout/page.ts'
import { Typesetter } from '../../../../src-renderer/screens/print/sheets/layout/typesetter.ts'
import { pagesOf, type Contents } from '../../../../src-renderer/screens/print/sheets/pages.ts'
import type { Subject } from '../../../../src-renderer/screens/print/sheets/subject.ts'
import { colouringFor } from '../../../support/colouring.ts'
import { at, workloadOf, ZONE } from '../../../support/shops.ts'

/** About as wide as the real font, and the same on every computer. */
const type = new Typesetter((character, bold) => (/[ .,:·il1]/.test(character) ? 0.3 : bold ? 0.64 : 0.6))

/** Deals the orders round the machines that may run them. */
export function viewFor(draft: Draft, name = 'Morning') {
  const workload = workloadOf(draft)
  const sequences = workload.lanes.map((): string[] => [])
  for (const [index, [key, { runSeconds }]] of [...workload.tasks].entries()) {
    const lanes = [...runSeconds.keys()].filter((lane) => runSeconds[lane] !== null)
    sequences[lanes[index % lanes.length]].push(key)
  }
  const header = { key: name, name, method: 'lpt', lowerBound: 0, seconds: 1, createdAt: 0, fingerprint: '' }
  return viewOf({ ...header, sequences, ...timetableOf(workload, sequences) } as Schedule, workload)
}

/** A draft's schedule as the Print screen hands it over; a draft unless `status` says otherwise. */
export function subjectFor(
  draft: Draft,
  { name = 'Morning', status = { kind: 'draft', release: null }, ...facts } = {},
) {
  const view = viewFor(draft, name)
  const summary = { ...view.schedule, kpis: view.kpis, objective: 'makespan', missing: 0, outOfDate: false, ...facts }
  return { view, summary, label: { title: name, shortTitle: name, status } } as Subject
}

/** The pages of a draft's schedule, each with its texts and where they stand. */
export function proofsOf(draft: Draft, contents: Partial<Contents> = {}, paper: Paper = 'A4') {
  const canvas = {
    ...bodySize(paper),
    type,
    format: createFormat('en-GB', ZONE),
    colouring: colouringFor(draft),
    inColour: true,
  }
  const plan = { title: 'Week 52', objective: draft.plan.objective }
  const nothing = { paging: null, machineSheets: false, settersList: false, leftOut: [], range: null, compared: [] }
  const pages = pagesOf(canvas, { plan, subject: subjectFor(draft), ...nothing, ...contents })
  return pages.map((page, index) => {
    const marks = drawPage(canvas, page, { number: index + 1, count: pages.length, printedAt: at('05:45') })
    const texts = textsOf(marks, (x, y) => [x, y])
    return {
      ...page,
      texts,
      words: texts.map(({ text }) => text),
      spare: underRemarks(canvas, page.remarks).height - page.body.height,
    }
  })
}

interface PlacedText {
  text: string
  size: number
  left: number
  right: number
  top: number
  bottom: number
}

function textsOf(marks: Mark[], place: (x: number, y: number) => number[]): PlacedText[] {
  return marks.flatMap((mark) => {
    if (mark.kind === 'group') {
      return textsOf(mark.marks, (x, y) =>
        mark.turned ? place(mark.x + y, mark.y - x) : place(mark.x + x, mark.y + y),
      )
    }
    if (mark.kind !== 'text' || mark.text === '') return []
    const width = type.width(mark.text, mark.font)
    const start = mark.x - width * { start: 0, middle: 0.5, end: 1 }[mark.anchor]
    const corners = [place(start, mark.y - 0.75 * mark.font.size), place(start + width, mark.y + 0.2 * mark.font.size)]
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => corners.map((one) => one[axis]).sort((a, b) => a - b))
    return { text: mark.text, size: mark.font.size, left, right, top, bottom }
  })
}

/** Whatever would spoil a printed page, in words. */
export function flawsOf(proofs: ReturnType<typeof proofsOf>, paper: { width: number; height: number }) {
  return proofs.flatMap(({ title, texts, spare }) => {
    const flaws = spare < -0.01 ? ['runs into the footer'] : []
    for (const [index, one] of texts.entries()) {
      if (one.size < 8) flaws.push(`${one.text} is too small`)
      const margin = Math.min(one.left, one.top, paper.width - one.right, paper.height - one.bottom)
      if (!(margin > 25)) flaws.push(`${one.text} is in the margin`)
      for (const other of texts.slice(0, index)) {
        const across = Math.min(one.right, other.right) - Math.max(one.left, other.left)
        const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top)
        if (across > 0.01 && down > 0.01) flaws.push(`${one.text} is over ${other.text}`)
      }
    }
    return flaws.map((flaw) => `${title}: ${flaw}`)
  })
}
