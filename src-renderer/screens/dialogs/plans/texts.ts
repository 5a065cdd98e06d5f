import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  plans: { en: 'Plans', es: 'Planes' },
  starts: { en: 'Starts {time}', es: 'Empieza el {time}' },
  earlier: { en: 'Earlier plan', es: 'Plan anterior' },
  edit: { en: 'Name and start…', es: 'Nombre e inicio…' },
  editTitle: { en: 'Name and start of the plan', es: 'Nombre e inicio del plan' },
  create: { en: 'New empty plan…', es: 'Nuevo plan vacío…' },
  createTitle: { en: 'New plan', es: 'Nuevo plan' },
  createAction: { en: 'Create plan', es: 'Crear el plan' },
  remove: { en: 'Delete this plan', es: 'Eliminar este plan' },
  removed: { en: 'Deleted “{plan}”.', es: 'Se eliminó «{plan}».' },
  removeTitle: { en: 'Delete the plan and its record?', es: '¿Eliminar el plan y su registro?' },
  removeRecord: {
    en: 'What was made in “{plan}” goes with it. History will lack that day, and an import will take the orders finished in it for new ones.',
    es: 'Lo producido en «{plan}» se va con él. Al Historial le faltará ese día, y una importación tomará por nuevas las órdenes que se terminaron en él.',
  },
  dayOver: {
    en: 'This day is over. Corrections of what was made reach the later days; new orders and other changes do not.',
    es: 'Este día ya terminó. Las correcciones de lo producido pasan a los días siguientes; las órdenes nuevas y otros cambios, no.',
  },
  openLatest: { en: 'Open the current plan', es: 'Abrir el plan actual' },
  start: { en: 'Start', es: 'Inicio' },
  nextDay: { en: 'Start next day', es: 'Empezar el día siguiente' },
  nextDayShort: { en: 'Next day', es: 'Día siguiente' },
  nextDayHint: {
    en: 'Say how far each order got. The unfinished ones go to a new plan in the same sequence, and each machine stays as it was left.',
    es: 'Indique hasta dónde llegó cada orden. Las no terminadas pasan a un plan nuevo en la misma secuencia, y cada máquina sigue como quedó.',
  },
  nextStart: { en: 'The new plan starts', es: 'El plan nuevo empieza' },
  followed: { en: 'Schedule that was followed', es: 'Programa que se siguió' },
  tooEarly: {
    en: 'The new plan cannot start before this one, on {start}.',
    es: 'El plan nuevo no puede empezar antes que este, el {start}.',
  },
  unheard: {
    en: '{count} order should be over by then, but is not marked done. Mark it, or it will be planned again. | {count} orders should be over by then, but are not marked done. Mark them, or they will be planned again.',
    es: '{count} orden debería haber terminado, pero no consta así. Márquela o se programará de nuevo. | {count} órdenes deberían haber terminado, pero no consta así. Márquelas o se programarán de nuevo.',
  },
  heldUp: {
    en: '{count} order that should be over is held up by a stop or by what was reported, and goes to the new plan. | {count} orders that should be over are held up by a stop or by what was reported, and go to the new plan.',
    es: '{count} orden que debería haber terminado se retrasa por una parada o por lo anotado, y pasa al plan nuevo. | {count} órdenes que deberían haber terminado se retrasan por una parada o por lo anotado, y pasan al plan nuevo.',
  },
  longPast: { en: 'That day has passed.', es: 'Ese día ya pasó.' },
  startToday: { en: 'Start on {start} instead', es: 'Empezar el {start}' },
  carried: {
    en: '{count} order goes to the new plan | {count} orders go to the new plan',
    es: '{count} orden pasa al plan nuevo | {count} órdenes pasan al plan nuevo',
  },
  unpinned: {
    en: '{count} loses a pinned start that has passed | {count} lose pinned starts that have passed',
    es: '{count} pierde su inicio fijado, ya pasado | {count} pierden su inicio fijado, ya pasado',
  },
  alreadyFollowed: {
    en: 'That plan’s orders were already carried over. This is the plan they went to.',
    es: 'Las órdenes de ese plan ya se traspasaron. Este es el plan al que pasaron.',
  },
})
