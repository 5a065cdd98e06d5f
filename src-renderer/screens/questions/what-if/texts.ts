import { defineTexts } from '../../../app/texts.ts'

export const kindText = defineTexts({
  shift: { en: 'Extra shift', es: 'Turno extra' },
  stop: { en: 'Machine stops', es: 'Parada de máquina' },
  machine: { en: 'Another machine', es: 'Otra máquina' },
  setter: { en: 'Another setter', es: 'Otro preparador' },
  tool: { en: 'Another tool', es: 'Otro útil' },
  changeover: { en: 'Faster changeover', es: 'Cambio más rápido' },
})

export const fieldText = defineTexts({
  machine: { en: 'Machine', es: 'Máquina' },
  days: { en: 'Date, or weekdays', es: 'Fecha o días' },
  from: { en: 'From', es: 'Desde' },
  to: { en: 'To', es: 'Hasta' },
  like: { en: 'Like', es: 'Igual que' },
  name: { en: 'Called', es: 'Se llama' },
  tool: { en: 'One more copy of', es: 'Una copia más de' },
  subject: { en: 'Table', es: 'Tabla' },
  before: { en: 'From', es: 'De' },
  after: { en: 'To', es: 'A' },
  percent: { en: 'Shorter by, %', es: 'Se acorta, %' },
})

export const t = defineTexts({
  intro: {
    en: 'Lay one change or several over the shop, and see what the schedule would be. The real shop changes only if you apply it.',
    es: 'Suponga uno o varios cambios en el taller y vea cómo quedaría el programa. El taller real solo cambia si aplica el supuesto.',
  },
  addChange: { en: 'Add a change', es: 'Añadir un cambio' },
  removeChange: { en: 'Remove this change', es: 'Quitar este cambio' },
  allMachines: { en: 'Every machine', es: 'Todas las máquinas' },
  every: { en: 'every', es: 'cada' },
  any: { en: 'Any', es: 'Cualquiera' },
  noEnd: { en: 'Until further notice', es: 'Hasta nuevo aviso' },
  name: { en: 'Name, if you wish', es: 'Nombre, si quiere' },
  unattended: {
    en: 'A shift brings no setter with it. If none is in then, add Another setter too.',
    es: 'Un turno no trae preparador. Si a esas horas no hay ninguno, añada también Otro preparador.',
  },
  run: { en: 'Try it', es: 'Probar' },
  ready: { en: 'The what-if is ready.', es: 'El supuesto está listo.' },
  compare: { en: 'Compare', es: 'Comparar' },
  edit: { en: 'Change', es: 'Modificar' },
  apply: { en: 'Apply', es: 'Aplicar' },
  applyHint: {
    en: 'Makes these changes to the real shop, and opens this schedule as a draft',
    es: 'Hace estos cambios en el taller real y abre este programa como borrador',
  },
  applied: {
    en: 'The changes are applied. Release this schedule to send it to the floor.',
    es: 'Cambios aplicados. Publique este programa para enviarlo al taller.',
  },
  discarded: { en: 'The what-if is discarded.', es: 'Se ha descartado el supuesto.' },
  outOfDateHint: {
    en: 'The orders, the shop or the schedule in force have changed since. Choose Change, and try it again.',
    es: 'Las órdenes, el taller o el programa vigente han cambiado desde entonces. Elija Modificar y vuelva a probarlo.',
  },
  rescued: {
    en: '{count} order rescued | {count} orders rescued',
    es: '{count} orden salvada | {count} órdenes salvadas',
  },
  harmed: {
    en: '{count} order harmed | {count} orders harmed',
    es: '{count} orden perjudicada | {count} órdenes perjudicadas',
  },
})
