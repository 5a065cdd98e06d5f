import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  split: { en: 'Split…', es: 'Dividir…' },
  splitHint: { en: 'Cut it into two lots (S)', es: 'Dividirla en dos lotes (S)' },
  lots: { en: 'Lots', es: 'Lotes' },
  splitLot: { en: 'Split this lot…', es: 'Dividir este lote…' },
  rejoin: { en: 'Join the lots again', es: 'Volver a unir los lotes' },
  title: { en: 'Split {order}', es: 'Dividir {order}' },
  description: {
    en: 'The new lot follows straight on. You can then move it to another turn or machine.',
    es: 'El lote nuevo queda justo detrás. Después puede moverlo a otro puesto o a otra máquina.',
  },
  size: { en: 'Size of the first lot', es: 'Tamaño del primer lote' },
  measure: { en: 'Given in', es: 'Expresado en' },
  units: { en: 'Units', es: 'Unidades' },
  percent: { en: 'Per cent', es: 'Porcentaje' },
  outOf: { en: 'of {size}', es: 'de {size}' },
  made: {
    en: 'The {made} already made stay in the first lot.',
    es: 'Lo ya hecho ({made}) queda en el primer lote.',
  },
  first: { en: 'First lot', es: 'Primer lote' },
  second: { en: 'New lot', es: 'Lote nuevo' },
  toRun: { en: '{time} to run', es: '{time} por producir' },
  confirm: { en: 'Split', es: 'Dividir' },
  joined: { en: 'Joined the lots of {order}.', es: 'Se han unido los lotes de {order}.' },
  orderEnds: { en: 'Order ends {time}', es: 'La orden termina el {time}' },
})
