import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Machines', es: 'Máquinas' },
  hint: { en: 'They work side by side, one order at a time.', es: 'Trabajan en paralelo, una orden cada vez.' },
  howMany: { en: 'Number of machines', es: 'Número de máquinas' },
  add: { en: 'Add machines', es: 'Añadir máquinas' },
  allFamilies: { en: 'All', es: 'Todas' },
  emptyTitle: { en: 'How many machines do you have?', es: '¿Cuántas máquinas tiene?' },
  emptyText: {
    en: 'They will be called M1, M2 and so on, and you can rename them. Or type their names in the row above.',
    es: 'Se llamarán M1, M2, etc., y podrá cambiarles el nombre. O escriba sus nombres en la fila de arriba.',
  },
})

export const hints = defineTexts({
  name: {
    en: 'A new name carries through to the orders, shifts and changeovers.',
    es: 'Un nombre nuevo se aplica también a las órdenes, los turnos y los cambios.',
  },
  speed: {
    en: '1 is normal, 2 twice as fast, 0.5 half as fast. Set-ups take as long at any speed.',
    es: '1 es la normal, 2 el doble y 0,5 la mitad. Los cambios duran lo mismo a cualquier velocidad.',
  },
  rate: {
    en: 'Units an hour, for the orders that have no rate of their own or from their product. The speed multiplies it.',
    es: 'Unidades por hora, para las órdenes sin ritmo propio ni de su producto. Se multiplica por la velocidad.',
  },
  ownShiftsOnly: {
    en: 'Yes or No. With Yes, the shop’s shifts and breaks do not apply to it; with none of its own it never stops. Holidays still count.',
    es: 'Sí o No. Con Sí, no sigue los turnos ni descansos del taller; si no tiene propios, no para. Los festivos sí cuentan.',
  },
  lastFamily: {
    en: 'What it ran last, so that its first order gets the right changeover.',
    es: 'Lo último que hizo, para que su primera orden tenga el cambio correcto.',
  },
  attribute: { en: 'The value that it is set up for now.', es: 'El valor para el que está preparada ahora.' },
  availableFrom: {
    en: 'When it comes free, such as 10:00 or 23 Dec. Blank is the start of the plan.',
    es: 'Cuándo queda libre, como 10:00 o 23 dic. En blanco, al inicio del plan.',
  },
  noPause: {
    en: 'Yes or No. With Yes, a run starts only where it can end before the machine next stops. The column’s menu sets it for all.',
    es: 'Sí o No. Con Sí, una orden solo empieza si puede terminar antes de que pare la máquina. El menú de la columna lo pone en todas.',
  },
  washEvery: {
    en: 'Hours, such as 24, from the first run after a wash. Nights and stops count. Blank is never.',
    es: 'Horas, como 24, desde que arranca tras un lavado. Las noches y las paradas cuentan. En blanco, nunca.',
  },
  washTakes: { en: 'Type 90 (minutes), 1:30 or 1.5 h.', es: 'Escriba 90 (minutos), 1:30 o 1,5 h.' },
  changeoverWashes: {
    en: 'Yes or No. With Yes, a change of family that takes at least as long as a wash counts as one.',
    es: 'Sí o No. Con Sí, un cambio de familia que dura al menos lo que un lavado cuenta como tal.',
  },
  families: {
    en: 'The families it can run, with commas between. Blank is all.',
    es: 'Las familias que puede hacer, separadas por comas. En blanco, todas.',
  },
})
