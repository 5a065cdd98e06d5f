import type { SearchContext } from '../context.ts'
import type { MachineSequence } from '../solution/machine-sequence.ts'
import type { SequenceBackup } from '../solution/sequence-backup.ts'

const MOST_JOBS = 9
const LONGEST_RUN = 6
const LONGEST_BATCH = 30

/** Takes a few runs of related jobs out of the solution, into `loose`. False if closing a gap broke a rule. */
export function ruin(context: SearchContext, backup: SequenceBackup, loose: number[]): boolean {
  const { picker, random } = context
  const wanted = 2 + random.below(MOST_JOBS - 1)
  const longest = 1 + random.below(LONGEST_RUN)
  const wholeBatches = picker.hasBatches && random.below(2) === 0
  picker.pickAny()
  const share = picker.sequence.shareAt(picker.cut)
  for (let runs = 0; runs < wanted && (runs < 2 || loose.length < wanted); runs++) {
    const { sequence, cut } = picker
    if (sequence.size > 0) {
      const position = Math.min(sequence.size, cut + 1)
      const batch = sequence.batchOf[position]
      const length = wholeBatches
        ? Math.min(LONGEST_BATCH, sequence.borders[batch + 1] - sequence.borders[batch])
        : 1 + random.below(longest)
      const from = wholeBatches ? sequence.borders[batch] : Math.max(0, position - 1 - random.below(length))
      backup.save(sequence)
      if (!takeOut(context, sequence, from, Math.min(sequence.size, from + length), loose)) return false
    }
    if (loose.length === 0) picker.pickAny()
    else pickRelated(context, loose[random.below(loose.length)], share)
  }
  return true
}

/** Stops at a pinned job, which never leaves its machine. */
function takeOut(
  { solution }: SearchContext,
  sequence: MachineSequence,
  from: number,
  to: number,
  loose: number[],
): boolean {
  let count = 0
  while (from + count < to && !solution.isPinned(sequence.jobs[from + count + 1]))
    loose.push(sequence.jobs[from + ++count])
  return sequence.remove(from, count)
}

/** Points the picker at a place where the job might go. */
function pickRelated({ picker, random, solution }: SearchContext, job: number, share: number): void {
  if (random.below(2) === 0 || !picker.pickSuccessor(solution.problem.jobClass[job], share)) picker.pickFor(job, share)
}
