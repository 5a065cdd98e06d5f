import { InvalidArgumentError, Option, type Command } from 'commander'
import { METHOD_LABELS } from '../../domain/schedule/methods.ts'
import { PAPER_DESIGN, STUDY_LIMITS, STUDY_TIME_LIMIT, studyTable, summarizeStudy } from '../../domain/study.ts'
import type { Range, StudyDesign } from '../../domain/study.ts'
import { writeCsv } from '../../files/export/write-csv.ts'
import { writeFileSafely } from '../../files/safe-write.ts'
import { startStudy } from '../../planner/study.ts'
import { wholeNumber } from './number-flags.ts'
import { addEffortOptions, effortOf, runInTerminal, type EffortOptions } from './solver-options.ts'
import { progressText } from './status-line.ts'
import { studyText } from './study-text.ts'

interface StudyOptions extends EffortOptions, StudyDesign {
  out?: string
}

const within = ({ min, max }: Range): ((text: string) => number) => wholeNumber(min, max)

export function define(command: Command): void {
  command
    .option('--instances <n>', 'random instances', within(STUDY_LIMITS.instances), PAPER_DESIGN.instances)
    .option('--jobs <n>', 'jobs in each', within(STUDY_LIMITS.jobs), PAPER_DESIGN.jobs)
    .option('--machines <n>', 'machines in each', within(STUDY_LIMITS.machines), PAPER_DESIGN.machines)
    .addOption(
      rangeOption(
        '--processing <min-max>',
        'range of the processing times',
        STUDY_LIMITS.processing,
        PAPER_DESIGN.processing,
      ),
    )
    .addOption(rangeOption('--setup <min-max>', 'range of the set-up times', STUDY_LIMITS.setup, PAPER_DESIGN.setup))
    .option('--out <file.csv>', 'also write every figure to this file')
  addEffortOptions(command, `optimize's time for each instance (default: ${STUDY_TIME_LIMIT})`).action(runStudy)
}

async function runStudy(options: StudyOptions): Promise<void> {
  const { instances, jobs, machines, processing, setup, seed } = options
  const design = { instances, jobs, machines, processing, setup, seed }
  const effort = effortOf(options)
  if (effort.iterationLimit === null) effort.timeLimit ??= STUDY_TIME_LIMIT

  const rows = await runInTerminal((solver, status) =>
    startStudy(solver, design, effort, ({ rows: done, method, fraction, secondsLeft }) =>
      status.show(
        `Instance ${done.length + 1} of ${instances}, ${METHOD_LABELS[method]}: ${progressText(fraction, secondsLeft)}`,
      ),
    ),
  )
  const summary = summarizeStudy(rows)
  console.log(options.json ? JSON.stringify({ design, rows, summary }) : studyText(design, rows, summary))
  if (options.out) await writeFileSafely(options.out, writeCsv(studyTable(rows), null))
}

function rangeOption(flags: string, help: string, limits: Range, usual: Range): Option {
  return new Option(flags, help).default(usual, `${usual.min}-${usual.max}`).argParser((text): Range => {
    const [min, max] = /^(\d+)(?:-|\.\.)(\d+)$/.exec(text)?.slice(1).map(Number) ?? [NaN, NaN]
    if (limits.min <= min && min <= max && max <= limits.max) return { min, max }
    throw new InvalidArgumentError(
      `Give two whole numbers from ${limits.min} to ${limits.max}, the smaller first: 1-30.`,
    )
  })
}
