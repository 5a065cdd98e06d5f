import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  pin: { en: 'Pin', es: 'Fijar' },
  pinMachine: { en: 'Pin to {machine}', es: 'Fijar en {machine}' },
  pinStart: { en: 'Pin to {machine} at {time}', es: 'Fijar en {machine}, {time}' },
  pinMachines: { en: 'Pin each to its machine', es: 'Fijar cada una en su máquina' },
  pinStarts: { en: 'Pin each to its machine and start', es: 'Fijar cada una en su máquina y a su hora' },
  pinOther: { en: 'Pin at another time…', es: 'Fijar a otra hora…' },
  unpin: { en: 'Unpin', es: 'Soltar' },

  title: { en: 'Pin {order} at another time', es: 'Fijar {order} a otra hora' },
  hint: {
    en: 'It will start on {machine} at that very time, with its set-up before. Orders that fit earlier go first.',
    es: 'Empezará en {machine} justo a esa hora, con el cambio ya hecho. Las órdenes que quepan antes irán primero.',
  },
  followers: {
    en: 'The rest of the selection follows it, without a pin.',
    es: 'El resto de la selección la sigue, sin quedar fijado.',
  },
  start: { en: 'Start', es: 'Inicio' },

  startsEarly: {
    en: '{order} starts as early as it can: {time}.',
    es: '{order} empieza lo antes posible, el {time}.',
  },
  staysPinned: { en: '{order} is pinned at {time}.', es: '{order} está fijada el {time}.' },
  offer: { en: 'Pin it at {time}', es: 'Fijarla el {time}' },
  offerKey: { en: 'Press T to choose the time yourself', es: 'Pulse T para elegir usted la hora' },
  decline: { en: 'Leave it', es: 'Dejarla así' },
  moreLate: {
    en: '{count} more order would be late. | {count} more orders would be late.',
    es: 'Habría {count} orden más con retraso. | Habría {count} órdenes más con retraso.',
  },
  notThen: {
    en: '{order} cannot be pinned at {time}. {reason}',
    es: '{order} no se puede fijar el {time}. {reason}',
  },
})
