import { shownDelay, shownDuration, type Format } from '@domain/format.ts'
import { ordersUnplaced, type Kpis } from '@domain/schedule/kpis.ts'
import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  earlier: { en: '{one} finishes {time} earlier than {other}', es: '{one} termina {time} antes que {other}' },
  later: { en: '{one} finishes {time} later than {other}', es: '{one} termina {time} después que {other}' },
  together: { en: '{one} finishes at the same time as {other}', es: '{one} termina a la vez que {other}' },
  with: { en: '{finish}, with {gains}.', es: '{finish}, con {gains}.' },
  lessSetup: { en: '{size} less set-up', es: '{size} menos de tiempo de cambio' },
  moreSetup: { en: '{size} more set-up', es: '{size} más de tiempo de cambio' },
  share: { en: '{share}', es: 'un {share}' },
  fewerLate: {
    en: '{count} late order fewer | {count} fewer late orders',
    es: '{count} orden menos con retraso | {count} órdenes menos con retraso',
  },
  moreLate: {
    en: '{count} more late order | {count} more late orders',
    es: '{count} orden más con retraso | {count} órdenes más con retraso',
  },
  lessLateness: { en: '{size} less lateness', es: '{size} menos de retraso' },
  moreLateness: { en: '{size} more lateness', es: '{size} más de retraso' },
  fewerUnplanned: {
    en: '{count} order fewer left out | {count} fewer orders left out',
    es: '{count} orden menos sin programar | {count} órdenes menos sin programar',
  },
  quoted: { en: '“{title}”', es: '«{title}»' },
  lacks: {
    en: '{one} lacks {count} of the plan’s orders, so its figures are not compared.',
    es: 'A {one} le falta {count} orden del plan, así que sus cifras no se comparan. | A {one} le faltan {count} órdenes del plan, así que sus cifras no se comparan.',
  },
  fewer: {
    en: '{one} has {count} order fewer than another, so its figures are not compared. | {one} has {count} fewer orders than another, so its figures are not compared.',
    es: '{one} tiene {count} orden menos que otro, así que sus cifras no se comparan. | {one} tiene {count} órdenes menos que otro, así que sus cifras no se comparan.',
  },
})

interface Named {
  title: string
  kpis: Kpis
}

/** "Optimize finishes 1 h 12 min earlier than LPT*, with 38% less set-up." What is worse is said as well. */
export function sentenceOf(one: Named, other: Named, format: Format): string {
  const gain = (figure: Exclude<keyof Kpis, 'machines' | 'onTimeShare'>): number =>
    other.kpis[figure] - one.kpis[figure]
  // The figures stand beside the sentence, and it must agree with them as they read.
  const timeGained = (figure: 'setupSeconds' | 'lateness'): number =>
    shownDuration(other.kpis[figure]) - shownDuration(one.kpis[figure])
  const finish = t(gain('finish') > 0 ? 'earlier' : gain('finish') < 0 ? 'later' : 'together', {
    one: one.title,
    other: other.title,
    time: format.duration(Math.abs(shownDelay(other.kpis.finish, one.kpis.finish))),
  })

  const gains: string[] = []
  const setup = timeGained('setupSeconds')
  if (setup !== 0) {
    const share = Math.abs(setup) / other.kpis.setupSeconds
    const isTelling = share >= 0.01 && share < 0.995
    const size = isTelling ? t('share', { share: format.percent(share) }) : format.duration(Math.abs(setup))
    gains.push(t(setup > 0 ? 'lessSetup' : 'moreSetup', { size }))
  }
  const [late, lateness] = [gain('lateOrders'), timeGained('lateness')]
  if (late !== 0) gains.push(t(late > 0 ? 'fewerLate' : 'moreLate', { count: Math.abs(late) }))
  if (lateness !== 0 && Math.sign(lateness) !== Math.sign(late)) {
    gains.push(t(lateness > 0 ? 'lessLateness' : 'moreLateness', { size: format.duration(Math.abs(lateness)) }))
  }
  const placed = ordersUnplaced(other.kpis) - ordersUnplaced(one.kpis)
  if (placed > 0) gains.push(t('fewerUnplanned', { count: placed }))

  return gains.length > 0
    ? t('with', { finish, gains: new Intl.ListFormat(format.locale).format(gains) })
    : `${finish}.`
}

/** Why a schedule that is `count` orders short does not compete. */
export function lackSentence(one: Named & { missing: number }, count: number): string {
  return t(one.missing > 0 ? 'lacks' : 'fewer', { one: one.title, count })
}

/** A title of several words would run into the sentence. */
export function quoted<One extends Named>(one: One): One {
  return one.title.includes(' ') ? { ...one, title: t('quoted', { title: one.title }) } : one
}
