import type { Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { defineTexts } from '../../app/texts.ts'
import { settingText } from './drawing/labels.ts'
import { floorText } from './floor-texts.ts'

export const t = defineTexts({
  zoomIn: { en: 'Zoom in (+)', es: 'Acercar (+)' },
  zoomOut: { en: 'Zoom out (−)', es: 'Alejar (−)' },
  fit: { en: 'Show everything (0)', es: 'Ver todo (0)' },
  now: { en: 'Now', es: 'Ahora' },
  view: { en: 'View', es: 'Vista' },
  fold: { en: 'Fold nights and weekends', es: 'Plegar noches y fines de semana' },
  foldedTime: { en: 'Folded', es: 'Plegado' },
  folded: { en: 'Folded: {times}', es: 'Plegado: {times}' },
  colourBy: { en: 'Colour by {kind}', es: 'Colorear por {kind}' },
  setup: { en: 'Set-up', es: 'Cambio' },
  pause: { en: 'Off shift', es: 'Fuera de turno' },
  stop: { en: 'Stop', es: 'Parada' },
  late: { en: 'Late', es: 'Con retraso' },
  pinned: { en: 'Pinned', es: 'Fijada' },
  started: { en: 'Started', es: 'Empezada' },
  done: { en: 'Done', es: 'Terminada' },
  assumedStarted: { en: 'Started, assumed', es: 'Empezada, se supone' },
  assumedDone: { en: 'Done, assumed', es: 'Terminada, se supone' },
  part: { en: 'Part made', es: 'Hecha en parte' },
  frozen: { en: 'Frozen', es: 'Congelado' },
  added: { en: 'New', es: 'Nueva' },
  moved: { en: 'Moved', es: 'Movida' },
  setupBetween: { en: '{time} set-up: {from} → {to}', es: 'Cambio de {time}: {from} → {to}' },
  firstSetup: { en: '{time} first set-up: {to}', es: 'Cambio inicial de {time}: {to}' },
  noSetup: { en: 'No set-up', es: 'Sin cambio' },
  run: { en: '{time} run', es: '{time} de producción' },
  pausedRun: { en: '{time} run, {elapsed} with pauses', es: '{time} de producción, {elapsed} con pausas' },
  due: { en: 'Due {due}', es: 'Entrega {due}' },
  dueLate: { en: 'Due {due}: {time} late', es: 'Entrega {due}: {time} de retraso' },
  idle: { en: 'Idle', es: 'Sin órdenes' },
  load: {
    en: '{count} order · {share} | {count} orders · {share}',
    es: '{count} orden · {share} | {count} órdenes · {share}',
  },
  loadHint: {
    en: '{machine}: ends {finish}, {setup} of set-up, {share} utilisation',
    es: '{machine}: termina {finish}, {setup} de cambios, {share} de utilización',
  },
})

/** "White · 5 L · WH-5L": the family, the attributes and the product, each once. */
export function makingText(operation: Operation): string {
  const { order, family } = operation
  return [settingText(operation), order.product === family ? '' : order.product].filter(Boolean).join(' · ')
}

export function setupText({ setupSeconds, changeFrom, changeTo, isWash }: Operation, format: Format): string {
  if (setupSeconds === 0) return t('noSetup')
  const params = { time: format.duration(setupSeconds), from: changeFrom, to: changeTo }
  const text = t(changeFrom === '' ? 'firstSetup' : 'setupBetween', params)
  return isWash ? `${text} (${floorText('countsAsWash')})` : text
}

export function runText({ runSeconds, start, end }: Operation, format: Format): string {
  const params = { time: format.duration(runSeconds), elapsed: format.duration(end - start) }
  return t(end - start > runSeconds ? 'pausedRun' : 'run', params)
}

/** Blank for an order with no due date. */
export function dueText({ order, lateness }: Operation, format: Format): string {
  if (order.due === null) return ''
  return t(lateness > 0 ? 'dueLate' : 'due', { due: format.due(order.due), time: format.duration(lateness) })
}

/** "Mon 21 Dec 06:00 – 07:45", with the second day only if it is another. */
export function timesText({ start, end }: { start: Instant; end: Instant }, format: Format): string {
  return `${format.dayTime(start)} – ${format.date(start) === format.date(end) ? format.time(end) : format.dayTime(end)}`
}
