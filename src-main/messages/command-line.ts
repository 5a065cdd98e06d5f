import type { Translated } from './language.ts'

export const commandLineFaults = {
  'previous-not-json': {
    en: 'This is not JSON ({detail}). Give the whole output of an earlier “changeover plan --json”.',
    es: 'No es JSON ({detail}). Indique la salida completa de un «changeover plan --json» anterior.',
  },
  'previous-empty': {
    en: 'The file is empty. If the new result is sent to this same file, that empties it first: write to another.',
    es: 'El archivo está vacío. Enviar el nuevo resultado a este mismo archivo lo vacía antes: escriba en otro.',
  },
  'previous-foreign': {
    en: 'It has no list of “operations”. Give the output of an earlier “changeover plan --json”.',
    es: 'No tiene una lista de «operations». Indique la salida de un «changeover plan --json» anterior.',
  },
  'previous-bad-field': {
    en: '{field} is missing or cannot be read. It should be a text such as "{example}", as “changeover plan --json” writes it.',
    es: '{field} falta o no se puede leer. Debe ser un texto como "{example}", tal como lo escribe «changeover plan --json».',
  },
  'previous-no-orders': {
    en: 'None of its orders is in this plan, so there is nothing to stay close to.',
    es: 'Ninguna de sus órdenes está en este plan, así que no hay nada que conservar.',
  },
  'previous-machines-gone': {
    en: 'The shop no longer has {machines}, so the orders that were there are placed anew.',
    es: 'La planta ya no tiene {machines}, así que las órdenes que estaban allí se colocan de nuevo.',
  },
  'needs-previous': {
    en: 'This needs a schedule to stay close to. Give an earlier result with --previous.',
    es: 'Hace falta un programa que conservar. Indique un resultado anterior con --previous.',
  },
  'bare-time-taken': {
    en: '{text} was taken as {time}. Write a unit, as in 8h, to mean another.',
    es: '{text} se ha tomado como {time}. Escriba la unidad, como en 8h, para indicar otra.',
  },
  'data-behind': {
    en: 'The data file knows nothing of the floor after {time}. Each machine starts as it was then.',
    es: 'El archivo de datos no sabe nada del taller después de {time}. Cada máquina empieza como estaba entonces.',
  },
  'data-without-shop': {
    en: '{file} holds no shop yet. Enter or import one in the application first.',
    es: '{file} aún no contiene ninguna planta. Introduzca o importe una en la aplicación.',
  },
} satisfies Record<string, Translated>
