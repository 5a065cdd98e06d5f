import type { Solution } from '../../../scheduling/problem.ts'
import { createDecoder } from '../../paper/create-decoder.ts'
import { Replica, type ReplicatedMethod } from '../../paper/replica.ts'
import { replan } from '../../replan/replan.ts'
import { optimize } from '../../search/optimize.ts'
import { optimizeWithSide } from '../../search/side/optimize-side.ts'
import { tidy } from '../../search/solution/repair.ts'
import { isReplan } from '../first-schedule.ts'
import { now, type Assignment, type Finding } from './thread-messages.ts'

/** What a thread has heard from the rest of the run. */
export interface News {
  lowerBound: number
  best: Solution | null
}

/** An assignment under way. */
export interface Work {
  /** Works for a few milliseconds. False when nothing is left to do. */
  step(): boolean
  fraction(): number
  /** What has been found since the last call. */
  collect(): Finding[]
}

export function beginWork(assignment: Assignment, news: News): Work {
  const { method } = assignment.request
  return method === 'optimize' ? searchWork(assignment, news) : replicaWork(assignment, method as ReplicatedMethod)
}

function searchWork({ request, listed, threadIndex, threadCount, startedAt }: Assignment, news: News): Work {
  const { problem, seed, initial, leastGain = 0, timeLimit, iterationLimit } = request
  const options = { seed, threadIndex, timeLimit, iterationLimit }
  const control = { elapsed: () => now() - startedAt, lowerBound: () => news.lowerBound, sharedBest: () => news.best }
  if (!isReplan(request))
    return workOf(
      (problem.side ? optimizeWithSide : optimize)(problem, { ...options, listed, initial }, control),
      (solution) => [{ source: threadIndex, solution }],
    )
  const previous = tidy(problem, initial!)
  return workOf(replan(problem, { ...options, previous, leastGain, first: listed }, control), ({ reference, best }) => [
    { source: threadIndex, solution: best },
    { source: threadCount + threadIndex, solution: reference },
  ])
}

function workOf<Found>(search: Iterator<Found | null, Found | void>, findingsOf: (found: Found) => Finding[]): Work {
  let findings: Finding[] = []
  return {
    step() {
      const { value, done } = search.next()
      if (value) findings = findingsOf(value)
      return !done
    },
    fraction: () => 0,
    collect: () => findings.splice(0),
  }
}

/** Replicas are dealt out in turn. Each has its own random stream, so the number of threads changes nothing. */
function replicaWork({ request, threadIndex, threadCount }: Assignment, method: ReplicatedMethod): Work {
  const { problem, paper, seed } = request
  const decoder = createDecoder(problem, method === 'ag-mv')
  const share = Math.ceil((paper.replicas - threadIndex) / threadCount)
  const listsPerStep = Math.ceil(50_000 / (problem.jobCount + 1) ** 2)
  const findings: Finding[] = []
  let source = threadIndex
  let replica = new Replica(problem, decoder, { method, paper, seed }, source)
  let replicasDone = 0
  let improvementsSeen = 0

  const harvest = (): void => {
    if (replica.improvements === improvementsSeen) return
    improvementsSeen = replica.improvements
    findings.push({ source, solution: replica.bestSchedule() })
  }
  return {
    step() {
      replica.advance(listsPerStep)
      if (replica.stepsDone < replica.totalSteps) return true
      if (replicasDone + 1 === share) return false
      harvest()
      replicasDone++
      source += threadCount
      replica = new Replica(problem, decoder, { method, paper, seed }, source)
      improvementsSeen = 0
      return true
    },
    fraction: () => (replicasDone + replica.stepsDone / replica.totalSteps) / share,
    collect() {
      harvest()
      return findings.splice(0)
    },
  }
}
