import { InvalidArgumentError, Option, type Command } from 'commander'
import { METHOD_LABELS } from '../../domain/methods.ts'
import { PAPER_DESIGN, STUDY_LIMITS, STUDY_TIME_LIMIT, summarizeStudy } from '../../domain/study.ts'
import type { Range, StudyDesign } from '../../domain/study.ts'
import { startStudy } from '../../planner/study.ts'
import { wholeNumber } from './number-flags.ts'
import { addEffortOptions, effortOf, runInTerminal, type EffortOptions } from './solver-options.ts'
import { progressText } from './status-line.ts'
import { studyText } from './study-text.ts'

interface StudyOptions extends EffortOptions, StudyDesign {
  out?: string
}

export function define(command: Command): void {
  command
    .option('--instances <n>', 'random instances', wholeNumber(1, STUDY_LIMITS.instances), PAPER_DESIGN.instances)
    .option('--jobs <n>', 'jobs in each', wholeNumber(1, STUDY_LIMITS.jobs), PAPER_DESIGN.jobs)
    .option('--machines <n>', 'machines in each', wholeNumber(1, STUDY_LIMITS.machines), PAPER_DESIGN.machines)
    .addOption(rangeOption('--processing <min-max>', 'range of the processing times', 1, PAPER_DESIGN.processing))
    .addOption(rangeOption('--setup <min-max>', 'range of the set-up times', 0, PAPER_DESIGN.setup))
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
}

function rangeOption(flags: string, help: string, least: number, usual: Range): Option {
  return new Option(flags, help).default(usual, `${usual.min}-${usual.max}`).argParser((text): Range => {
    const [min, max] = /^(\d+)(?:-|\.\.)(\d+)$/.exec(text)?.slice(1).map(Number) ?? [NaN, NaN]
    if (least <= min && min <= max && max <= STUDY_LIMITS.time) return { min, max }
    throw new InvalidArgumentError(
      `Give two whole numbers from ${least} to ${STUDY_LIMITS.time}, the smaller first: 1-30.`,
    )
  })
}
