import type { Translated } from './language.ts'

export const questionFaults = {
  'what-if-unknown': {
    en: 'The shop has no “{name}”. Correct that line of the what-if, and try it again.',
    es: 'El taller no tiene «{name}». Corrija esa línea del supuesto y vuelva a probarlo.',
  },
  'what-if-blank': { en: 'Fill this in, or remove the change.', es: 'Rellene este campo o quite el cambio.' },
  'what-if-name-taken': {
    en: 'The added machine cannot be called “{name}”. Give it a name that no other machine has.',
    es: 'La máquina añadida no puede llamarse «{name}». Póngale un nombre que no tenga otra máquina.',
  },
  'what-if-round-the-clock': {
    en: '{machine} has no shifts and works round the clock, so a shift would add nothing. Try another machine like it.',
    es: '{machine} no tiene turnos y trabaja sin parar, así que un turno no añadiría nada. Pruebe con otra máquina igual.',
  },
  'what-if-stop-backwards': {
    en: 'The stop ends before it begins. Give it a later end, or none.',
    es: 'La parada termina antes de empezar. Póngale un final posterior, o ninguno.',
  },
  'what-if-no-setters': {
    en: 'Set-ups need no setter in this shop, so another would change nothing. Enter the crew under Calendar first.',
    es: 'En este taller las preparaciones no necesitan preparador, así que otro no cambiaría nada. Indique antes el equipo en Calendario.',
  },
  'what-if-not-applied': {
    en: 'This schedule is for a what-if, not for the real shop. Apply the what-if first.',
    es: 'Este programa es de un supuesto, no del taller real. Aplique antes el supuesto.',
  },
  'question-day-over': {
    en: 'This plan has handed over to the next day, so nothing can be tried on it. Open the latest plan.',
    es: 'Este plan ya pasó al día siguiente, así que no se puede probar nada en él. Abra el último plan.',
  },
  'answer-out-of-date': {
    en: 'The orders or the shop have changed since this answer. Ask again.',
    es: 'Las órdenes o el taller han cambiado desde esta respuesta. Vuelva a preguntar.',
  },
  'delivery-impossible': {
    en: 'Order {order} cannot be scheduled. {cause}',
    es: 'La orden {order} no se puede programar. {cause}',
  },
} satisfies Record<string, Translated>
