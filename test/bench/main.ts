import { existsSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os'
import { join, resolve } from 'node:path'
import { program } from 'commander'
import { ensureBuilt } from '../../build/freshness.js'
import { THREADS, type Section, type Target } from './section.ts'
import { agMv } from './sections/ag-mv.ts'
import { backups } from './sections/backups.ts'
import { board } from './sections/board.ts'
import { grids } from './sections/grids.ts'
import { importPreview } from './sections/import.ts'
import { bottleneck, identical, paper, tardiness, tsplib, unrelated, unrelatedSmall } from './sections/instance-sets.ts'
import { kills } from './sections/kills.ts'
import { limits } from './sections/limits.ts'
import { plant } from './sections/plant.ts'
import { questions } from './sections/questions.ts'
import { moulding, resources } from './sections/resources.ts'
import { scale } from './sections/scale.ts'
import { stayingPut } from './sections/staying-put.ts'
import { study } from './sections/study.ts'
import { sweep } from './sections/sweep.ts'
import { year } from './sections/year.ts'

const SECTIONS: Record<string, Section> = {
  paper,
  identical,
  tsplib,
  unrelated,
  'unrelated-small': unrelatedSmall,
  tardiness,
  bottleneck,
  sweep: sweep('reported'),
  'sweep-tuning': sweep('tuning'),
  resources,
  moulding,
  plant,
  'staying-put': stayingPut,
  questions,
  scale,
  limits,
  year,
  backups,
  kills,
  import: importPreview,
  'ag-mv': agMv,
  study,
  board,
  grids,
}

program
  .name('npm run bench --')
  .description('Measures Changeover against its targets and prints Markdown. Exits with 1 if one is missed.')
  .argument('<folder>', 'the instances, in a folder for each set, with reference.csv')
  .option('--lkh <path>', 'an LKH-3 binary to run beside Optimize')
  .option('--python <path>', 'a Python that has OR-Tools, to run CP-SAT beside Optimize')
  .option('--only <sections>', `some of ${Object.keys(SECTIONS).join(',')}`)
  .option('--time-factor <factor>', 'multiplies every time limit, to try the harness quickly', Number, 1)
  .parse()

// npm runs scripts in the project's folder, wherever it was called from.
const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path)
const { lkh, python, only, timeFactor } = program.opts()
const bench = {
  folder: fromCaller(program.args[0]),
  lkh: lkh ? fromCaller(lkh) : null,
  python: python ? fromCaller(python) : null,
  limit: (seconds: number) => seconds * timeFactor,
}
const names: string[] = only?.split(',') ?? Object.keys(SECTIONS).filter((name) => name !== 'sweep-tuning')
for (const name of names)
  if (!Object.hasOwn(SECTIONS, name)) program.error(`There is no section "${name}". See --help.`)
for (const path of [join(bench.folder, 'reference.csv'), bench.lkh, bench.python])
  if (path && !existsSync(path)) program.error(`${path} does not exist.`)

function printTable(title: string, [headers, ...rows]: (string | number)[][]) {
  const lines = [headers, headers.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`)
  console.log(`## ${title}\n\n${lines.join('\n')}\n`)
}

ensureBuilt()
console.log(
  `# Benchmark\n\n${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ` +
    `Node ${process.version}; load ${loadavg()[0].toFixed(1)} at the start. ${THREADS} threads, seed 1, one run each.\n`,
)
if (timeFactor !== 1) console.log(`**Every time limit was multiplied by ${timeFactor}: the verdicts do not count.**\n`)

const verdicts: (Target & { name: string })[] = []
for (const name of names) {
  const startedAt = performance.now()
  const { targets, tables } = await SECTIONS[name](bench)
  for (const { title, rows } of tables) printTable(title, rows)
  verdicts.push(...targets.map((target) => ({ ...target, name })))
  console.error(`${name} took ${Math.round((performance.now() - startedAt) / 1000)} s`)
}
printTable('Targets', [
  ['Section', 'Figure', 'Target', 'Measured', 'Verdict'],
  ...verdicts.map(({ name, what, target, measured, met }) => [
    name,
    what,
    target,
    measured,
    met ? 'met' : '**missed**',
  ]),
])
process.exitCode = verdicts.every(({ met }) => met) ? 0 : 1
