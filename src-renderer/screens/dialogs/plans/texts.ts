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
    en: '{count} order should be over by then, but nothing is reported of it. Mark it, or it will be planned again. | {count} orders should be over by then, but nothing is reported of them. Mark them, or they will be planned again.',
    es: '{count} orden debería haber terminado, pero no consta nada de ella. Márquela o se programará de nuevo. | {count} órdenes deberían haber terminado, pero no consta nada de ellas. Márquelas o se programarán de nuevo.',
  },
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
