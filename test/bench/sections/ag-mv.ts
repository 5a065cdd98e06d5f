import assert from 'node:assert/strict'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { referenceReplica } from '../../solver/paper/reference.ts'
import { instancesOf, solveFile } from '../instances.ts'
import { THREADS, type Section } from '../section.ts'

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
    ],
    tables: [{ title: `ag-mv: ${count} replicas on ${entry.name}`, rows }],
  }
}
