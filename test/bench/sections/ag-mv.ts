import assert from 'node:assert/strict'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { mouldingShop } from '../../../src-main/planner/samples/moulding-shop.ts'
import { paintPlant } from '../../../src-main/planner/samples/paint-plant.ts'
import { OBJECTIVES } from '../../../src-main/scheduling/problem.ts'
import { createThreadSolver } from '../../../src-main/solver/runtime/thread-solver.ts'
import { referenceReplica } from '../../solver/paper/reference.ts'
import { request } from '../../solver/runtime/requests.ts'
import { sampleProblem } from '../../solver/sample-problems.ts'
import { instancesOf, solveFile } from '../instances.ts'
import { THREADS, upTo, type Findings, type Section } from '../section.ts'

const SAMPLES = [
  { name: 'the sample plant', sample: paintPlant, mostSeconds: 9 },
  { name: 'the moulding sample', sample: mouldingShop, mostSeconds: null },
]

/** A default run on the application's samples, under either aim. */
async function onSamples(replicas: number): Promise<Findings> {
  const solver = createThreadSolver()
  const rows: (string | number)[][] = [['Shop', 'Aim', 'Seconds', 'Makespan, s', 'Weighted lateness, s']]
  const targets: Findings['targets'] = []
  const settings = { method: 'ag-mv', seed: 1, threads: THREADS, timeLimit: null } as const
  for (const { name, sample, mostSeconds } of SAMPLES)
    for (const objective of OBJECTIVES) {
      const run = { ...settings, problem: sampleProblem(sample, objective), paper: { ...PAPER_DEFAULTS, replicas } }
      const { seconds, score } = await solver.solve(request(run)).result
      rows.push([name, objective, seconds.toFixed(1), score.makespan, score.weightedTardiness])
      if (mostSeconds) targets.push(upTo(`time on ${name} (${objective})`, seconds, mostSeconds, ' s', 1))
    }
  await solver.close()
  return { targets, tables: [{ title: `ag-mv: ${replicas} replicas on the samples, ${THREADS} threads`, rows }] }
}

/** A full default AG+MV run against the plain reference implementation, which must find the same makespan. */
export const agMv: Section = async (bench) => {
  const [entry] = instancesOf(bench, 'paper')
  const count = Math.ceil(bench.limit(PAPER_DEFAULTS.replicas))
  const startedAt = performance.now()
  const replicas = Array.from({ length: count }, (_, replica) =>
    referenceReplica(entry.instance, 'ag-mv', PAPER_DEFAULTS, 1, replica),
  )
  const plainSeconds = (performance.now() - startedAt) / 1000
  const plainMakespan = Math.min(...replicas.map((replica) => replica.makespan))
  const { seconds, makespan } = solveFile(entry, ['--method', 'ag-mv', '--replicas', count])
  assert.equal(makespan, plainMakespan, 'AG+MV computes what the reference does')

  const samples = await onSamples(count)
  const speedUp = plainSeconds / seconds
  const rows = [
    ['Implementation', 'Threads', 'Seconds', 'Makespan'],
    ['plain typed arrays', 1, plainSeconds.toFixed(2), plainMakespan],
    ['Changeover', THREADS, seconds.toFixed(2), makespan],
  ]
  return {
    targets: [
      {
        what: 'speed against the plain reference',
        target: '≥ 4×',
        measured: `${speedUp.toFixed(1)}×`,
        met: speedUp >= 4,
      },
      ...samples.targets,
    ],
    tables: [{ title: `ag-mv: ${count} replicas on ${entry.name}`, rows }, ...samples.tables],
  }
}
