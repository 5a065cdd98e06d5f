import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  firstFree: {
    en: 'The first free hour is on {machine}, from {time}.',
    es: 'La primera hora libre está en {machine}, desde el {time}.',
  },
  noneFree: {
    en: 'No machine has a free hour in these days.',
    es: 'Ninguna máquina tiene una hora libre en estos días.',
  },
  fullUntil: { en: '{machine} is full until {time}.', es: '{machine} no tiene hueco hasta el {time}.' },
  settersFull: {
    en: 'The setters are full through {day}.',
    es: 'Los preparadores están completos hasta el {day} incluido.',
  },
  machineOverload: {
    en: 'The shop as a whole has the hours, but by the end of {day}, {due} are due on {machine}, which has {available}: {short} short.',
    es: 'El taller en conjunto tiene horas, pero al acabar el {day} vencen {due} en {machine}, que tiene {available}: faltan {short}.',
  },
  overload: {
    en: 'By the end of {day}, {due} of work are due and the machines have {available}: {short} short.',
    es: 'Al acabar el {day} vencen {due} de trabajo y las máquinas tienen {available}: faltan {short}.',
  },
  fits: {
    en: 'Taken together, the machines have the hours for the work that is due by each day.',
    es: 'Entre todas, las máquinas tienen horas para el trabajo que vence cada día.',
  },
  lateAnyway: {
    en: 'Even so, {count} order is late. | Even so, {count} orders are late.',
    es: 'Aun así, {count} orden se atrasa. | Aun así, {count} órdenes se atrasan.',
  },
  unplanned: {
    en: '{count} order is not scheduled, and is not counted here. | {count} orders are not scheduled, and are not counted here.',
    es: '{count} orden está sin programar y aquí no cuenta. | {count} órdenes están sin programar y aquí no cuentan.',
  },
  cut: { en: 'Only the first {count} days are shown.', es: 'Solo se muestran los primeros {count} días.' },

  step: { en: 'Time in each column', es: 'Tiempo en cada columna' },
  day: { en: 'By day', es: 'Por día' },
  week: { en: 'By week', es: 'Por semana' },
  weekFrom: { en: 'Week from', es: 'Semana del' },
  earlier: { en: 'Earlier', es: 'Antes' },
  later: { en: 'Later', es: 'Después' },

  chart: { en: 'Load against capacity', es: 'Carga frente a capacidad' },
  corner: { en: 'Hours', es: 'Horas' },
  dueByThen: { en: 'Work due by then', es: 'Trabajo que vence' },
  dueAbout: { en: 'The line is all the hours there are until then', es: 'La línea son todas las horas hasta entonces' },
  short: { en: '{hours}\u00a0h short', es: 'Faltan {hours}\u00a0h' },
  spare: { en: '{hours}\u00a0h margin', es: 'Margen {hours}\u00a0h' },
  balance: {
    en: 'By the end of {day}: work due {due} · hours until then {available}',
    es: 'Al acabar el {day}: trabajo que vence {due} · horas hasta entonces {available}',
  },
  allMachines: { en: 'All machines', es: 'Todas las máquinas' },
  setters: { en: 'Setters', es: 'Preparadores' },
  full: { en: 'Full', es: 'Completo' },
  hoursFree: { en: '{hours}\u00a0h free', es: 'Libre {hours}\u00a0h' },
  closed: { en: 'No working time', es: 'Sin horas de trabajo' },
  available: { en: 'Available', es: 'Disponible' },
  run: { en: 'Run', es: 'Marcha' },
  setup: { en: 'Set-up', es: 'Cambio' },
  wash: { en: 'Wash', es: 'Lavado' },
  wait: { en: 'Wait', es: 'Espera' },
  free: { en: 'Free', es: 'Libre' },
})
