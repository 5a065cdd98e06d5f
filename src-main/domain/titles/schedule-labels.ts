import type { Objective } from '../../scheduling/problem.ts'
import type { Format } from '../format.ts'
import type { Plan } from '../orders/plan.ts'
import { changesText } from '../questions/what-if/wording.ts'
import { ordersKnown, type Kpis } from '../schedule/kpis.ts'
import { METHOD_LABELS, type Method } from '../schedule/methods.ts'
import type { ScheduleHeader } from '../schedule/schedule.ts'
import { originTitle } from './origin-title.ts'
import { releaseStatusOf, type Released, type ReleaseStatus } from './release-status.ts'
import { claim, joined, wordsIn, type Say } from './words.ts'

/** What a title is worded from. */
export type Titled = Pick<ScheduleHeader, 'key' | 'name' | 'method' | 'edited' | 'origin' | 'settings'> & {
  objective: Objective
  replanned: boolean
  kpis: Pick<Kpis, 'orders' | 'unplanned'>
}

/** How a schedule is spoken of: on screen, on paper and in files. */
export interface ScheduleLabel {
  /** No other schedule of its plan has it. */
  title: string
  /** The title for where the revision stands next to it, and need not be said twice. */
  shortTitle: string
  status: ReleaseStatus
}

const SEEDED: readonly Method[] = ['smc', 'ag', 'ag-mv', 'optimize']

export function methodName(method: Method, locale: string): string {
  return method === 'optimize' ? wordsIn(locale)('optimize') : METHOD_LABELS[method]
}

/**
 * By key. The first of several namesakes keeps the plain title and each later one says how it differs, so that a new
 * run never renames a schedule whose sheets hang on the wall.
 */
export function scheduleLabels(
  oldestFirst: readonly Titled[],
  plan: Pick<Plan, 'start'> & Released,
  format: Format,
): Map<string, ScheduleLabel> {
  const say = wordsIn(format.locale)
  const firsts = new Map<string, Titled>()
  const taken = new Set<string>()
  const namedFirst = oldestFirst.toSorted((a, b) => Number(a.name === '') - Number(b.name === ''))
  return new Map(
    namedFirst.map((schedule): [string, ScheduleLabel] => {
      const plain = plainScheduleTitle(schedule, plan, format)
      if (!firsts.has(plain)) firsts.set(plain, schedule)
      const usual = traitsOf(firsts.get(plain)!, say, format)
      const own = traitsOf(schedule, say, format).filter((trait) => !usual.includes(trait))
      const described = joined([plain, ...own])
      // A released schedule holds on to its number too, or releasing one would renumber those after it.
      const title = claim(taken, described, say)
      const status = releaseStatusOf(plan, schedule.key)
      if (title === described || !status.release) return [schedule.key, { title, shortTitle: title, status }]
      const revised = joined([described, say('revision', { revision: status.release.revision })])
      return [schedule.key, { title: claim(taken, revised, say), shortTitle: described, status }]
    }),
  )
}

/** What it is, whatever other schedules there are. */
export function plainScheduleTitle(schedule: Titled, plan: Pick<Plan, 'start'>, format: Format): string {
  const { name, method, origin, objective, replanned, edited } = schedule
  const say = wordsIn(format.locale)
  if (origin?.whatIf) return say('whatIf', { name: name || changesText(origin.whatIf.changes, format) })
  if (name !== '') return name
  const by = methodName(method, format.locale)
  const parts = origin
    ? [originTitle(origin, plan.start, format), method === 'optimize' || origin.kind === 'carried' ? '' : by]
    : [by, method === 'optimize' && objective === 'tardiness' ? say(objective) : '', replanned ? say('replanned') : '']
  return joined([...parts, edited ? say('edited') : ''])
}

function traitsOf({ method, objective, kpis, edited, settings }: Titled, say: Say, format: Format): string[] {
  const count = ordersKnown(kpis)
  return [
    methodName(method, format.locale),
    say(objective),
    say(count === 1 ? 'order' : 'orders', { count }),
    say(edited ? 'edited' : 'unedited'),
    SEEDED.includes(method) ? say('seed', { seed: settings.seed }) : '',
    method === 'optimize' ? say('thinking', { time: `${format.number(settings.timeLimit)} s` }) : '',
  ]
}
