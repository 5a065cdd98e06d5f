import { METHOD_LABELS, METHODS, type Method } from '../../domain/schedule/methods.ts'
import { studyTable, type MethodSummary, type StudyDesign, type StudyRow } from '../../domain/study.ts'
import { textTable } from './text-table.ts'

const CHART_WIDTH = 72
const MARKS: Record<Method, string> = { lpt: 'L', 'lpt-star': '*', smc: 'S', ag: 'A', 'ag-mv': 'M', optimize: 'O' }
/** The instance, each method's makespan, the MSC and the lower bound. */
const MAKESPAN_COLUMNS = METHODS.length + 3

export function studyText(design: StudyDesign, rows: StudyRow[], summary: MethodSummary[]): string {
  if (rows.length === 0) return 'No instance was finished.'
  const { jobs, machines, processing, setup, seed } = design
  return [
    `Instances: ${rows.length}, each of ${jobs} jobs on ${machines} machines; ` +
      `processing ${processing.min}-${processing.max}, set-up ${setup.min}-${setup.max}, seed ${seed}`,
    textTable(studyTable(rows).map((line) => line.slice(0, MAKESPAN_COLUMNS))),
    makespanChart(rows),
    "%MSC is the percentage above the best makespan of the paper's methods (MSC).",
    textTable([
      ['Method', 'Mean %MSC', 'In the paper', 'Min', 'Max', 'Times best', 'Mean seconds'],
      ...summary.map((each) => [
        METHOD_LABELS[each.method],
        each.meanPercent.toFixed(2),
        each.paperPercent?.toFixed(2) ?? '-',
        each.minPercent.toFixed(2),
        each.maxPercent.toFixed(2),
        each.timesBest,
        each.meanSeconds.toFixed(3),
      ]),
    ]),
  ].join('\n\n')
}

/** A line for each instance, with a mark for each method along one axis of makespan. */
function makespanChart(rows: StudyRow[]): string {
  const makespans = rows.flatMap((row) => Object.values(row.makespan))
  const [least, most] = [Math.min(...makespans), Math.max(...makespans)]
  const lines = rows.map(({ instance, makespan }) => {
    const cells = new Array<string>(CHART_WIDTH).fill(' ')
    for (const method of METHODS) {
      const place = Math.round(((makespan[method] - least) / (most - least || 1)) * (CHART_WIDTH - 1))
      cells[place] = cells[place] === ' ' ? MARKS[method] : '+'
    }
    return `${String(instance).padStart(4)} |${cells.join('')}|`
  })
  return [
    `Makespan: ${METHODS.map((method) => `${MARKS[method]} ${METHOD_LABELS[method]}`).join(', ')}, + several`,
    `      ${least}${String(most).padStart(CHART_WIDTH - String(least).length)}`,
    ...lines,
  ].join('\n')
}
