import { HOUR } from '@domain/calendar/time.ts'
import { shownDelay, shownDuration, type Format } from '@domain/format.ts'
import { outcomeOf } from '@domain/questions/effects.ts'
import type { HoursAdded, Outcome, WhatIf } from '@domain/questions/what-if/what-if.ts'
import type { Kpis } from '@domain/schedule/kpis.ts'
import { defineTexts } from '../../../app/texts.ts'
import { t as compareText } from '../../compare/sentence.ts'

const t = defineTexts({
  placed: {
    en: '{count} more order scheduled | {count} more orders scheduled',
    es: '{count} orden más programada | {count} órdenes más programadas',
  },
  dropped: {
    en: '{count} order left out | {count} orders left out',
    es: '{count} orden sin programar | {count} órdenes sin programar',
  },
  earlier: { en: 'finishes {time} earlier', es: 'termina {time} antes' },
  later: { en: 'finishes {time} later', es: 'termina {time} después' },
  same: { en: 'no difference to lateness or to the finish', es: 'ninguna diferencia en el retraso ni en el fin' },
  hours: { en: 'It adds {hours}.', es: 'Añade {hours}.' },
  hoursLost: { en: 'It takes away {time} of machine time.', es: 'Quita {time} de máquina.' },
  noHours: {
    en: 'The shift adds no hours: they are past, worked already, or inside a stop.',
    es: 'El turno no añade horas: ya pasaron, ya se trabajan o caen en una parada.',
  },
  againstReplan: {
    en: 'That is against a replan with no change, which {outcome}. Any further difference from the earlier schedule is the replan’s.',
    es: 'Eso es frente a reprogramar sin cambio alguno, que {outcome}. Cualquier otra diferencia con el programa anterior se debe a reprogramar.',
  },
  ends: { en: 'ends {finish}', es: 'termina el {finish}' },
  endsLate: { en: 'ends {finish} with {count} late', es: 'termina el {finish} y deja {count} con retraso' },
  machinesAdded: { en: '{time} of machine time', es: '{time} de máquina' },
  settersAdded: { en: '{time} of a setter', es: '{time} de preparador' },
})

/** "4 fewer late orders, 31 h less lateness". Beside those, a finish that hardly shifts is left out. */
export function gainText(without: Outcome, withIt: Outcome, format: Format): string {
  const placed = without.unplaced - withIt.unplaced
  const late = without.lateOrders - withIt.lateOrders
  const lateness = shownDuration(without.lateness) - shownDuration(withIt.lateness)
  const sooner = shownDelay(without.finish, withIt.finish)
  const parts = [
    placed === 0 ? [] : t(placed > 0 ? 'placed' : 'dropped', { count: Math.abs(placed) }),
    late === 0 ? [] : compareText(late > 0 ? 'fewerLate' : 'moreLate', { count: Math.abs(late) }),
    lateness === 0
      ? []
      : compareText(lateness > 0 ? 'lessLateness' : 'moreLateness', { size: format.duration(Math.abs(lateness)) }),
  ].flat()
  if (Math.abs(sooner) >= (parts.length > 0 ? HOUR : 1))
    parts.push(t(sooner > 0 ? 'earlier' : 'later', { time: format.duration(Math.abs(sooner)) }))
  return parts.join(', ') || t('same')
}

/** Blank if it adds none. */
export function hoursText({ machines, setters }: HoursAdded, format: Format): string {
  const parts = [
    machines > 0 ? t('machinesAdded', { time: format.duration(machines) }) : [],
    setters > 0 ? t('settersAdded', { time: format.duration(setters) }) : [],
  ]
  return new Intl.ListFormat(format.locale).format(parts.flat())
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** What the change itself gives, and for how many hours. */
export function verdictOf({ unchanged, isReplanned, hours, changes }: WhatIf, kpis: Kpis, format: Format): string {
  const added = hoursText(hours, format)
  const shouldAddTime = changes.every(({ kind }) => kind !== 'stop') && changes.some(({ kind }) => kind === 'shift')
  const outcome = t(kpis.onTimeShare === null ? 'ends' : 'endsLate', {
    finish: format.dayTime(unchanged.finish),
    count: unchanged.lateOrders,
  })
  return [
    `${capitalised(gainText(unchanged, outcomeOf(kpis), format))}.`,
    added ? t('hours', { hours: added }) : [],
    hours.machines < 0 ? t('hoursLost', { time: format.duration(-hours.machines) }) : [],
    shouldAddTime && hours.machines === 0 ? t('noHours') : [],
    isReplanned ? t('againstReplan', { outcome }) : [],
  ]
    .flat()
    .join(' ')
}
