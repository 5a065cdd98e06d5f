import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Calendar', es: 'Calendario' },
  hint: {
    en: 'Work pauses outside the shifts and during stops, then resumes.',
    es: 'El trabajo se detiene fuera de los turnos y en las paradas, y luego sigue.',
  },
  timeZone: { en: 'Time zone', es: 'Zona horaria' },
  timeZoneHint: {
    en: 'Where the shop is. Dates and times keep their reading on the clock when you change it.',
    es: 'Dónde está el taller. Al cambiarla, las fechas y horas siguen marcando lo mismo.',
  },
  shifts: { en: 'Shifts and breaks', es: 'Turnos y descansos' },
  downtime: { en: 'Holidays and stops', es: 'Festivos y paradas' },
  allMachines: { en: 'All', es: 'Todas' },
  openEnded: { en: 'Until further notice', es: 'Hasta nuevo aviso' },
  presets: { en: 'Usual patterns', es: 'Horarios habituales' },
  oneShift: { en: 'One shift: Mon–Fri, 08:00–16:00', es: 'Un turno: lun–vie, 08:00–16:00' },
  dayWithLunch: { en: 'A day with lunch: Mon–Fri, 08:00–17:00', es: 'Jornada partida: lun–vie, 08:00–17:00' },
  twoShifts: { en: 'Two shifts: Mon–Fri, 06:00–22:00', es: 'Dos turnos: lun–vie, 06:00–22:00' },
  threeShifts: { en: 'Three shifts: Mon–Fri, day and night', es: 'Tres turnos: lun–vie, día y noche' },
  roundTheClock: { en: 'Round the clock, every day', es: 'Las 24 horas, todos los días' },
  noShifts: { en: 'Round the clock', es: 'Las 24 horas' },
  noShiftsText: {
    en: 'With no shifts the machines never stop. Pick a usual pattern, or type your own shifts above.',
    es: 'Sin turnos, las máquinas no paran nunca. Elija un horario habitual o escriba arriba sus turnos.',
  },
  noStops: { en: 'No stops', es: 'Sin paradas' },
  noStopsText: {
    en: 'Type a date above for a holiday. Add times and a machine for maintenance or a breakdown.',
    es: 'Escriba arriba una fecha para un festivo. Añada horas y una máquina para un mantenimiento o una avería.',
  },
  setters: { en: 'Setters', es: 'Preparadores' },
  addSetters: { en: 'Add setters', es: 'Añadir preparadores' },
  addSettersHint: {
    en: 'If changeovers have to wait for someone to do them. It adds {crew}, for you to correct.',
    es: 'Si los cambios esperan a que alguien los haga. Añade {crew}, para que usted lo corrija.',
  },
  settersAdded: {
    en: 'Changeovers now wait for a setter. Correct the hours and the number in the new row.',
    es: 'Los cambios esperan ahora a un preparador. Corrija el horario y el número en la fila nueva.',
  },
  setterCount: { en: '{count} setter | {count} setters', es: '{count} preparador | {count} preparadores' },
  setterRange: { en: '{least}–{most} setters', es: '{least}–{most} preparadores' },
  crewVaries: { en: 'Up to {most} on duty', es: 'Hasta {most} de turno' },
  neededForAll: { en: 'Needed for every changeover', es: 'Necesarios en todos los cambios' },
  neededFor: { en: 'Needed for: {tables}', es: 'Necesarios en: {tables}' },
  neededForNone: { en: 'No table needs a setter', es: 'Ninguna tabla necesita preparador' },
  noStopsTools: {
    en: 'Type a date above for a holiday. Add times, and a machine that stops or a tool that is away.',
    es: 'Escriba arriba una fecha para un festivo. Añada horas y una máquina parada o un útil que no estará.',
  },
  week: { en: 'The plan’s first week', es: 'Primera semana del plan' },
  weekFrom: { en: 'The week from {day}', es: 'Semana desde el {day}' },
  weekBefore: { en: 'The week before', es: 'Semana anterior' },
  weekAfter: { en: 'The week after', es: 'Semana siguiente' },
  addShift: { en: 'Work this day', es: 'Trabajar este día' },
  addShiftOn: { en: 'Work this day: {day}', es: 'Trabajar este día: {day}' },
  shiftAdded: {
    en: 'A shift for that one day. Correct its hours in the new row.',
    es: 'Un turno solo para ese día. Corrija su horario en la fila nueva.',
  },
  shiftAddedSetters: {
    en: 'A shift for that one day. Correct its hours in the new row, and give the setters that date too if any are to come.',
    es: 'Un turno solo para ese día. Corrija su horario en la fila nueva y, si vienen preparadores, anote también esa fecha en su lista.',
  },
  ownShiftsOnly: { en: 'Own shifts only', es: 'Solo sus turnos' },
  ownShiftsOnlyHint: {
    en: 'The shop’s shifts and breaks do not apply to this machine. Holidays do.',
    es: 'Esta máquina no sigue los turnos ni los descansos del taller. Los festivos, sí.',
  },
  setApart: { en: 'Own shifts only for {machine}', es: 'Solo sus turnos para {machine}' },
  shopOnDates: {
    en: 'There are no weekly shifts, so the machines work only on the dates listed. The last is {day}.',
    es: 'No hay turnos semanales, así que las máquinas solo trabajan en las fechas anotadas. La última es el {day}.',
  },
  machineOnDates: {
    en: '{machine} has no weekly shifts, so it works only on the dates listed. The last is {day}.',
    es: '{machine} no tiene turnos semanales, así que solo trabaja en las fechas anotadas. La última es el {day}.',
  },
  weekOf: { en: 'Whose week to show', es: 'De quién es la semana que se muestra' },
  wholeShop: { en: 'The shop', es: 'El taller' },
  workingTime: { en: '{time} of working time', es: '{time} de trabajo' },
  working: { en: 'Working', es: 'Trabajo' },
  stopped: { en: 'Stop', es: 'Parada' },
  closed: { en: 'Closed', es: 'Cerrado' },
})

const DATE_HINT = { en: 'Its one day, such as 26 Dec.', es: 'Su único día, como 26 dic.' }

export const shiftHints = defineTexts({
  days: { en: 'Mon-Fri, or one date: 26 Dec.', es: 'lun-vie, o una fecha: 26 dic.' },
  date: DATE_HINT,
  from: { en: 'Such as 6 or 06:30.', es: 'Por ejemplo, 6 o 06:30.' },
  to: { en: '22:00 to 06:00 crosses midnight.', es: 'De 22:00 a 06:00 cruza la medianoche.' },
  machine: { en: 'A machine’s shifts add to the shop’s.', es: 'Sus turnos se suman a los del taller.' },
  kind: { en: 'Work, or a Break within it.', es: 'Trabajo, o un Descanso dentro de él.' },
})

export const setterHints = defineTexts({
  days: {
    en: 'Mon-Fri or a date. Rows that overlap add up.',
    es: 'lun-vie o una fecha. Las filas solapadas se suman.',
  },
  date: DATE_HINT,
  from: { en: 'Such as 6 or 06:30.', es: 'Por ejemplo, 6 o 06:30.' },
  to: { en: '22:00 to 06:00 crosses midnight.', es: 'De 22:00 a 06:00 cruza la medianoche.' },
  count: { en: 'Each does one changeover at a time.', es: 'Cada uno hace un cambio a la vez.' },
})

export const downtimeHints = defineTexts({
  from: { en: 'Such as 25 Dec or tomorrow 10:00.', es: 'Por ejemplo, 25 dic o mañana 10:00.' },
  to: {
    en: 'A date includes that whole day. Empty it for no end.',
    es: 'Una fecha incluye todo ese día. Vacíela si no tiene fin.',
  },
  machine: { en: 'Blank stops the whole shop.', es: 'En blanco, para todo el taller.' },
  machineOrTool: { en: 'Blank, with no tool, stops the whole shop.', es: 'En blanco y sin útil, para todo el taller.' },
  tool: { en: 'All its copies are away. The machines work on.', es: 'Faltan todas sus copias. Las máquinas siguen.' },
  reason: { en: 'For your own record.', es: 'Para su información.' },
})
