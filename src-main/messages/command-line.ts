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
  'previous-bad-lot': {
    en: '{field} cannot be read. It should be a whole number from 1, as “changeover plan --json” writes it.',
    es: '{field} no se puede leer. Debe ser un entero a partir de 1, tal como lo escribe «changeover plan --json».',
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
  'needs-tool': {
    en: 'Nothing is marked as the tool, so this list would have no effect. Add --tool family, or --tool with the name of an attribute.',
    es: 'No hay nada marcado como útil, así que esta lista no tendría efecto. Añada --tool family, o --tool con el nombre de un atributo.',
  },
  'needs-setters': {
    en: 'The shop has no setters, so no changeover needs one anyway. Give them with --setters.',
    es: 'La planta no tiene preparadores, así que ningún cambio los necesita. Indíquelos con --setters.',
  },
  'no-such-tool': {
    en: 'No order or product has a value for “{name}”. Add a column with that header, or give one of these: {names}.',
    es: 'Ninguna orden ni producto tiene valor en «{name}». Añada una columna con ese encabezado o indique uno de estos: {names}.',
  },
  'no-tool-column': {
    en: 'No order or product has a value for “{name}”. Add a column with that header.',
    es: 'Ninguna orden ni producto tiene valor en «{name}». Añada una columna con ese encabezado.',
  },
  'no-such-table': {
    en: 'No changeover table is by “{name}”. Give one of these: {names}.',
    es: 'Ninguna tabla de cambios va por «{name}». Indique una de estas: {names}.',
  },
  'not-a-setter-count': {
    en: '{text} is not a number of setters. Give a whole number from 0 to {limit}, or a file of their hours.',
    es: '{text} no es un número de preparadores. Indique un entero entre 0 y {limit}, o un archivo con sus horarios.',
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
