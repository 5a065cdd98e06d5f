import type { Format } from '../format.ts'
import type { Plan } from '../orders/plan.ts'
import { claim, joined, wordsIn } from './words.ts'

type Heading = Pick<Plan, 'name' | 'start'>

export function plainPlanTitle({ name, start }: Heading, format: Format): string {
  return name || wordsIn(format.locale)('plan', { day: format.day(start) })
}

/** By key, and no two alike: namesakes say when they start, and failing that are numbered as they were made. */
export function planTitles(oldestFirst: readonly (Heading & { key: string })[], format: Format): Map<string, string> {
  const say = wordsIn(format.locale)
  const titled = oldestFirst.map((plan) => ({ ...plan, title: plainPlanTitle(plan, format) }))
  // Days that read the same differ in their date only by the year.
  for (const write of [format.day, format.date, format.time]) {
    for (const namesakes of Map.groupBy(titled, ({ title }) => title).values()) {
      if (namesakes.length === 1 || new Set(namesakes.map(({ start }) => write(start))).size === 1) continue
      for (const plan of namesakes) plan.title = joined([plan.title, write(plan.start)])
    }
  }
  const taken = new Set<string>()
  return new Map(titled.map(({ key, title }) => [key, claim(taken, title, say)]))
}
