import type { Lane } from '../lane.ts'
import type { LaneBackup } from '../lane-backup.ts'
import type { Workbench } from '../workbench.ts'

const MOST_JOBS = 9
const LONGEST_RUN = 6
const LONGEST_BATCH = 30

/** Takes a few runs of related jobs out of the layout, into `loose`. False if closing a gap broke a rule. */
export function ruin(bench: Workbench, backup: LaneBackup, loose: number[]): boolean {
  const { picker, random } = bench
  const wanted = 2 + random.below(MOST_JOBS - 1)
  const longest = 1 + random.below(LONGEST_RUN)
  const wholeBatches = picker.hasBatches && random.below(2) === 0
  picker.pickAny()
  const share = picker.lane.shareAt(picker.cut)
  for (let runs = 0; runs < wanted && (runs < 2 || loose.length < wanted); runs++) {
    const { lane, cut } = picker
    if (lane.size > 0) {
      const position = Math.min(lane.size, cut + 1)
      const batch = lane.batchOf[position]
      const length = wholeBatches
        ? Math.min(LONGEST_BATCH, lane.borders[batch + 1] - lane.borders[batch])
        : 1 + random.below(longest)
      const from = wholeBatches ? lane.borders[batch] : Math.max(0, position - 1 - random.below(length))
      backup.save(lane)
      if (!takeOut(bench, lane, from, Math.min(lane.size, from + length), loose)) return false
    }
    if (loose.length === 0) picker.pickAny()
    else pickRelated(bench, loose[random.below(loose.length)], share)
  }
  return true
}

/** Stops at a pinned job, which never leaves its machine. */
function takeOut({ layout }: Workbench, lane: Lane, from: number, to: number, loose: number[]): boolean {
  let count = 0
  while (from + count < to && !layout.isPinned(lane.jobs[from + count + 1])) loose.push(lane.jobs[from + ++count])
  return lane.remove(from, count)
}

/** Points the picker at a place where the job might go. */
function pickRelated({ picker, random, layout }: Workbench, job: number, share: number): void {
  if (random.below(2) === 0 || !picker.pickSuccessor(layout.problem.jobClass[job], share)) picker.pickFor(job, share)
}
