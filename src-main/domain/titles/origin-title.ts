import type { Instant } from '../calendar/time.ts'
import type { Format } from '../format.ts'
import type { Origin } from '../schedule/schedule.ts'
import { joined, wordsIn, type Say } from './words.ts'

/** More machines or orders than this are counted, not named. */
const MOST_NAMED = 2

/** "Replan 11:00, after Line 5 stopped": how a schedule came from the one that the floor had. */
export function originTitle(origin: Origin, planStart: Instant, format: Format): string {
  const say = wordsIn(format.locale)
  const { kind, at } = origin
  const time = format.date(at) === format.date(planStart) ? format.time(at) : format.weekdayTime(at)
  switch (kind) {
    case 'carried':
      return say('carried', { day: format.day(at) })
    case 'afresh':
      return say('afresh', { time })
    case 'fit-in':
      return joined([fittedIn(origin, say), stops(origin, say, format), absences(origin, say, format)])
    case 'replan':
      return joined([
        say('replan', { time }),
        stops(origin, say, format),
        absences(origin, say, format),
        orderNews(origin, say, format),
      ])
  }
}

function fittedIn({ addedIds, added, changed }: Origin, say: Say): string {
  if (added > 0 && changed > 0) return say('fittedBoth', { count: added + changed })
  if (added > 0) return added === 1 ? say('fittedOne', { id: addedIds[0] }) : say('fittedNew', { added })
  if (changed > 0) return say(changed === 1 ? 'fittedChange' : 'fittedChanges', { changed })
  return say('updated')
}

function stops({ stopped, restarted }: Origin, say: Say, format: Format): string {
  const [news, names] = stopped.length > 0 ? (['stopped', stopped] as const) : (['restarted', restarted] as const)
  const count = names.length
  if (count === 0) return ''
  return say(news, { machines: count > MOST_NAMED ? say('machines', { count }) : listed(names, format) })
}

function absences({ toolsAway = [] }: Origin, say: Say, format: Format): string {
  const count = toolsAway.length
  if (count === 0) return ''
  return say('toolsAway', { tools: count > MOST_NAMED ? say('tools', { count }) : listed(toolsAway, format) })
}

/** Changed orders are the least news, and are told only when there is no other. */
function orderNews({ stopped, restarted, addedIds, added, changed }: Origin, say: Say, format: Format): string {
  if (added > MOST_NAMED) return say('withNew', { count: added })
  if (added > 0) return say(added === 1 ? 'withOrder' : 'withOrders', { ids: listed(addedIds, format) })
  if (changed === 0 || stopped.length + restarted.length > 0) return ''
  return say(changed === 1 ? 'withChange' : 'withChanges', { count: changed })
}

function listed(names: readonly string[], { locale }: Format): string {
  return new Intl.ListFormat(locale).format(names)
}
