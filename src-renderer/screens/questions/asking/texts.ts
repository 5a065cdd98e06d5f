import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  from: { en: 'Worked out from {time}.', es: 'Se calcula desde el {time}.' },
  fromFrozen: {
    en: 'Worked out from {time}, with {frozen} frozen.',
    es: 'Se calcula desde el {time} (horas congeladas: {frozen}).',
  },
  past: {
    en: 'That time has passed, so the answer may lie in the past too.',
    es: 'Esa hora ya ha pasado, así que la respuesta también puede quedar en el pasado.',
  },
  datesFirst: { en: 'Due dates come first.', es: 'Mandan las entregas.' },
  untouched: { en: 'The plan stays as it is.', es: 'El plan queda como está.' },
  working: { en: 'Working it out', es: 'Calculando' },
  outOfDate: {
    en: 'The orders or the shop have changed since this answer. Ask again.',
    es: 'Las órdenes o el taller han cambiado desde esta respuesta. Vuelva a preguntar.',
  },
  discard: { en: 'Discard', es: 'Descartar' },
  order: { en: 'Order', es: 'Orden' },
  customer: { en: 'Customer', es: 'Cliente' },
  due: { en: 'Due', es: 'Entrega' },
  before: { en: 'Without it', es: 'Sin esto' },
  after: { en: 'With it', es: 'Con esto' },
  onTime: { en: 'On time', es: 'A tiempo' },
  lateBy: { en: '{time} late', es: '{time} tarde' },
  noPlace: { en: 'Not scheduled', es: 'Sin programar' },
  showAll: { en: 'Show all {count}', es: 'Ver las {count}' },
  showFewer: { en: 'Show fewer', es: 'Ver menos' },
})
