import { setImmediate as letMessagesIn } from 'node:timers/promises'
import { beginWork, type News } from './assignments.ts'
import { now, type Assignment, type Report, type ToThread } from './thread-messages.ts'

const SECONDS_BETWEEN_MESSAGES = 0.01
const SECONDS_BETWEEN_REPORTS = 0.05

/** A thread's side of a run: it works in short slices, and between them listens and reports. */
export function createAssignmentRunner(
  report: (report: Report) => void,
  fail: (error: unknown) => void,
): (message: ToThread) => void {
  const news: News = { lowerBound: 0, best: null }
  let stopped = false

  async function run(assignment: Assignment): Promise<void> {
    const work = beginWork(assignment, news)
    let reportedAt = -Infinity
    let unfinished = true
    while (unfinished && !stopped) {
      const sliceEnd = now() + SECONDS_BETWEEN_MESSAGES
      do unfinished = work.step()
      while (unfinished && now() < sliceEnd)
      if (!unfinished) break
      if (now() - reportedAt >= SECONDS_BETWEEN_REPORTS) {
        report({ fraction: work.fraction(), findings: work.collect(), finished: false })
        reportedAt = now()
      }
      await letMessagesIn()
    }
    report({ fraction: work.fraction(), findings: work.collect(), finished: true })
  }

  return (message) => {
    if (message.type === 'stop') stopped = true
    else if (message.type === 'bound') news.lowerBound = message.lowerBound
    else if (message.type === 'best') news.best = message.solution
    else {
      stopped = false
      Object.assign(news, { lowerBound: message.assignment.lowerBound, best: null })
      run(message.assignment).catch(fail)
    }
  }
}
