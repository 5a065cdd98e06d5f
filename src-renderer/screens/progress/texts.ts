import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Progress', es: 'Avance' },
  list: { en: 'What was made, by machine', es: 'Lo producido, por máquina' },
  search: { en: 'Find an order or machine', es: 'Buscar orden o máquina' },
  import: { en: 'Import confirmations…', es: 'Importar notificaciones…' },
  keptUntil: { en: 'Up to', es: 'Hasta el' },
  asScheduled: { en: 'Mark as scheduled up to then', es: 'Marcar según el programa hasta entonces' },
  clearAssumed: { en: 'Clear what is assumed', es: 'Borrar lo supuesto' },
  legend: {
    en: 'Grey italics are assumed. Type over them to correct.',
    es: 'Lo gris en cursiva es supuesto. Escriba encima para corregirlo.',
  },
  emptyTitle: { en: 'Nothing to report yet', es: 'Aún no hay nada que anotar' },
  emptyText: {
    en: 'Once the day has orders and a schedule, copy here what the floor wrote on its sheets.',
    es: 'Cuando el día tenga órdenes y un programa, copie aquí lo que el taller anotó en sus hojas.',
  },

  position: { en: 'No.', es: 'N.º' },
  order: { en: 'Order', es: 'Orden' },
  scheduled: { en: 'Scheduled', es: 'Previsto' },
  start: { en: 'Actual start', es: 'Inicio real' },
  end: { en: 'Actual end', es: 'Fin real' },
  made: { en: 'Made', es: 'Producido' },
  done: { en: 'Done', es: 'Hecha' },
  standing: { en: 'Status', es: 'Estado' },
  actions: { en: 'Actions', es: 'Acciones' },
  machine: { en: 'Machine', es: 'Máquina' },
  setupStart: { en: 'Set-up began', es: 'Inicio del cambio' },
  startOf: { en: 'Actual start of {order}', es: 'Inicio real de {order}' },
  endOf: { en: 'Actual end of {order}', es: 'Fin real de {order}' },
  madeOf: { en: 'Made of {order}', es: 'Producido de {order}' },
  doneOf: { en: '{order} is done', es: '{order} está hecha' },
  moreOf: { en: 'More for {order}', es: 'Más opciones de {order}' },
  outOf: { en: 'of {size}', es: 'de {size}' },
  assumedAs: { en: '{standing}, assumed', es: '{standing}, se supone' },
  rest: { en: 'The rest, not yet scheduled', es: 'El resto, aún sin programar' },
  onHold: { en: 'On hold', es: 'Retenida' },
  deleted: { en: '(deleted)', es: '(eliminada)' },
  more: { en: 'Another machine, set-up time…', es: 'Otra máquina, hora del cambio…' },
  forget: { en: 'Forget this report', es: 'Olvidar lo anotado' },
  noMachine: { en: 'On no machine’s sheet', es: 'En ninguna hoja de máquina' },
  noMatch: { en: 'No order or machine matches.', es: 'Ninguna orden ni máquina coincide.' },
  showLater: { en: 'Show {count} later orders of {machine}', es: 'Ver {count} órdenes posteriores de {machine}' },
  showLaterLots: {
    en: 'Show {count} later orders and lots of {machine}',
    es: 'Ver {count} órdenes y lotes posteriores de {machine}',
  },
  showMore: {
    en: 'Show {count} more line | Show more ({count} lines left)',
    es: 'Ver {count} línea más | Ver más (quedan {count} líneas)',
  },

  reportTitle: { en: 'What was made of {order}?', es: '¿Qué se hizo de {order}?' },
  reportHint: {
    en: 'Fill in what you know. With no end, it is still running.',
    es: 'Rellene lo que sepa. Sin hora de fin, sigue en marcha.',
  },

  tallyDone: { en: '{count} done', es: '{count} terminada | {count} terminadas' },
  tallyAssumed: { en: '{count} done ({assumed} assumed)', es: '{count} terminadas ({assumed} por suposición)' },
  tallyAllAssumed: { en: '{count} assumed done', es: '{count} se supone terminada | {count} se suponen terminadas' },
  tallyRunning: { en: '{count} under way', es: '{count} en marcha' },
  tallyWaiting: { en: '{count} waiting', es: '{count} en espera' },
})

export const standingText = defineTexts({
  waiting: { en: 'Waiting', es: 'En espera' },
  'not-started': { en: 'Not started', es: 'Sin empezar' },
  'setting-up': { en: 'In set-up', es: 'En cambio' },
  running: { en: 'Started', es: 'Empezada' },
  stopped: { en: 'Part made', es: 'Hecha en parte' },
  done: { en: 'Done', es: 'Terminada' },
})

export const doubtText = defineTexts({
  overlaps: { en: 'Overlaps', es: 'Se solapa' },
  overlapsHint: {
    en: 'It starts before another order has ended on this machine. Correct one of the two times.',
    es: 'Empieza antes de que termine otra orden en esta máquina. Corrija una de las dos horas.',
  },
  future: { en: 'In the future', es: 'En el futuro' },
  futureHint: {
    en: 'That time has not come yet. Type it with its date.',
    es: 'Esa hora aún no ha llegado. Escríbala con su fecha.',
  },
  excess: { en: 'More than ordered', es: 'Más de lo pedido' },
  excessHint: { en: 'Far more was made than was left to make.', es: 'Se ha producido mucho más de lo que faltaba.' },
  outOfTurn: { en: 'Needs its times', es: 'Faltan sus horas' },
  outOfTurnHint: {
    en: 'Done out of turn. Without its times it takes the place of the order assumed under way, which is then planned again.',
    es: 'Hecha fuera de turno. Sin sus horas, ocupa el lugar de la orden que se suponía en marcha, que se reprogramará.',
  },
})
