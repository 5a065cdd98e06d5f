import { defineTexts } from '../../../app/texts.ts'

/** The words on the paper. */
export const t = defineTexts({
  printed: { en: 'Printed {time}', es: 'Impreso el {time}' },
  page: { en: 'Page {number} of {total}', es: 'Página {number} de {total}' },
  part: { en: '{title} · sheet {part} of {parts}', es: '{title} · hoja {part} de {parts}' },
  schedule: { en: 'Schedule: {name}', es: 'Programa: {name}' },
  released: { en: 'Released schedule: {name}', es: 'Programa publicado: {name}' },
  replanned: { en: 'Replanned from {time}', es: 'Reprogramado desde {time}' },
  outOfDate: {
    en: 'Out of date: the orders or the shop have changed',
    es: 'Desactualizado: han cambiado las órdenes o el taller',
  },
  unplannedCount: { en: '{count} not scheduled', es: '{count} sin programar' },
  lateCount: { en: '{count} late', es: '{count} con retraso' },
  setupTotal: { en: '{duration} of changeovers', es: '{duration} de cambios' },
  ends: { en: 'ends {time}', es: 'termina el {time}' },

  gantt: { en: 'Shop Gantt · {period}', es: 'Gantt del taller · {period}' },
  inAll: { en: 'In all: {figures}', es: 'En total: {figures}' },
  notWorking: { en: 'Not working', es: 'Fuera de turno o parada' },
  late: { en: 'Late', es: 'Con retraso' },
  pinned: { en: 'Pinned or started', es: 'Fijada o empezada' },
  before: { en: 'Began earlier', es: 'Viene de antes' },
  after: { en: 'Continues', es: 'Continúa' },
  moreFamilies: { en: 'and {count} more families', es: 'y {count} familias más' },

  position: { en: 'No.', es: 'N.º' },
  order: { en: 'Order', es: 'Orden' },
  product: { en: 'Product', es: 'Producto' },
  family: { en: 'Family', es: 'Familia' },
  quantity: { en: 'Quantity', es: 'Cantidad' },
  leftOf: { en: 'of {quantity}', es: 'de {quantity}' },
  changeover: { en: 'Changeover', es: 'Cambio' },
  startUp: { en: 'Start-up', es: 'Arranque' },
  setupFrom: { en: '{duration}, from {time}', es: '{duration}, desde {time}' },
  start: { en: 'Start', es: 'Inicio' },
  end: { en: 'End', es: 'Fin' },
  due: { en: 'Due', es: 'Entrega' },
  lateBy: { en: '{duration} late', es: 'Retraso: {duration}' },
  notes: { en: 'Notes', es: 'Notas' },
  notesOn: { en: 'Notes on {order}', es: 'Notas de {order}' },
  alreadyStarted: { en: 'Already started', es: 'Ya empezada' },
  alreadyDone: { en: 'Already done', es: 'Ya terminada' },
  fixedStart: { en: 'Pinned start', es: 'Inicio fijado' },
  actualStart: { en: 'Actual start', es: 'Inicio real' },
  actualEnd: { en: 'Actual end', es: 'Fin real' },
  done: { en: 'Done', es: 'Hecha' },

  unplanned: { en: 'Orders not scheduled', es: 'Órdenes sin programar' },
  reason: { en: 'Reason', es: 'Motivo' },

  comparison: { en: 'Comparison of schedules', es: 'Comparación de programas' },
  scheduleColumn: { en: 'Schedule', es: 'Programa' },
  notAllNamed: {
    en: 'Only the orders with room for it are named here. The shop Gantt of each schedule names them all.',
    es: 'Aquí solo se nombran las órdenes en las que cabe. El Gantt del taller de cada programa las nombra todas.',
  },
  noRoomForGantts: {
    en: 'The Gantts of so many machines do not fit on this page. Compare fewer schedules, or choose A3.',
    es: 'Los Gantt de tantas máquinas no caben en esta página. Compare menos programas o elija A3.',
  },
  howToRead: {
    en: 'Best figures underlined · differences from {title}',
    es: 'Mejores cifras subrayadas · diferencias con {title}',
  },
})
