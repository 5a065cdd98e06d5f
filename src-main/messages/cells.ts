import type { Translated } from './language.ts'

export const cellValueFaults = {
  'not-a-number': {
    en: '“{text}” is not a number. Write one such as 1200 or 2.5.',
    es: '«{text}» no es un número. Escriba uno como 1200 o 2,5.',
  },
  'number-ambiguous': {
    en: '“{text}” could have thousands or decimals. Say which mark is the decimal one.',
    es: '«{text}» puede llevar miles o decimales. Indique cuál es el separador decimal.',
  },
  negative: {
    en: '“{text}” is negative. Write zero or more.',
    es: '«{text}» es negativo. Escriba cero o más.',
  },
  'not-a-count': {
    en: '“{text}” is not a whole number. Write one such as 1 or 2.',
    es: '«{text}» no es un número entero. Escriba uno como 1 o 2.',
  },
  'not-yes-or-no': {
    en: '“{text}” is neither yes nor no. Write yes or no, or leave it blank.',
    es: '«{text}» no es ni sí ni no. Escriba sí o no, o déjelo en blanco.',
  },
  'not-a-percentage': {
    en: '“{text}” is more than 100%. Write a percentage from 0 to 100.',
    es: '«{text}» pasa del 100 %. Escriba un porcentaje entre 0 y 100.',
  },
  'not-a-speed': {
    en: '“{text}” is no speed. Write a factor above zero: 1 is normal, 2 twice as fast.',
    es: '«{text}» no es una velocidad. Escriba un factor mayor que cero: 1 es la normal y 2 el doble.',
  },
  'not-a-duration': {
    en: '“{text}” is not a duration. Write it like 90, 1:30, 1.5 h or 1 h 15 min.',
    es: '«{text}» no es una duración. Escríbala como 90, 1:30, 1,5 h o 1 h 15 min.',
  },
  'time-too-long': {
    en: '“{text}” is more than ten years. Check the number and its unit.',
    es: '«{text}» son más de diez años. Revise el número y su unidad.',
  },
  'not-a-changeover': {
    en: '“{text}” is not a changeover time. Write it like 45 or 1 h 15 min, or X to forbid the change.',
    es: '«{text}» no es un tiempo de cambio. Escríbalo como 45 o 1 h 15 min, o X para prohibir el cambio.',
  },
  'not-a-date': {
    en: '“{text}” is not a date. Write it like 2026-12-21 or 21 Dec 2026 14:00.',
    es: '«{text}» no es una fecha. Escríbala como 21/12/2026 o 21 dic 2026 14:00.',
  },
  'date-ambiguous': {
    en: '“{text}” is ambiguous: it could have the day or the month first. Say which.',
    es: '«{text}» es ambigua: puede llevar primero el día o el mes. Indique cuál.',
  },
  'not-a-time': {
    en: '“{text}” is not a time of day. Write it like 06:00 or 22:30.',
    es: '«{text}» no es una hora del día. Escríbala como 06:00 o 22:30.',
  },
  'not-a-moment': {
    en: '“{text}” is not a date or a time. Write it like 14:30 or 2026-12-21 14:30.',
    es: '«{text}» no es una fecha ni una hora. Escríbala como 14:30 o 21/12/2026 14:30.',
  },
  'not-a-final': {
    en: '“{text}” is neither yes nor no. Write X or yes, or leave it blank.',
    es: '«{text}» no es ni sí ni no. Escriba X o sí, o déjelo en blanco.',
  },
  'not-days': {
    en: '“{text}” is not a list of days. Write it like Mon-Fri or Sat, Sun.',
    es: '«{text}» no es una lista de días. Escríbala como lun-vie o sáb, dom.',
  },
  'not-a-priority': {
    en: '“{text}” is not a priority. Write a number, or low, medium, high or urgent.',
    es: '«{text}» no es una prioridad. Escriba un número, o baja, media, alta o urgente.',
  },
  'not-a-status': {
    en: '“{text}” is not a status. Write open, started, done or on hold.',
    es: '«{text}» no es un estado. Escriba pendiente, empezada, terminada o retenida.',
  },
  'not-a-shift-kind': {
    en: '“{text}” is no kind of shift. Write work or break.',
    es: '«{text}» no es un tipo de turno. Escriba trabajo o descanso.',
  },
  'spreadsheet-error': {
    en: '“{text}” is a spreadsheet error, not a value. Mend the formula, or type the value.',
    es: '«{text}» es un error de la hoja de cálculo, no un valor. Corrija la fórmula o escriba el valor.',
  },
  'text-too-long': {
    en: '“{text}” is too long for this column. Shorten it.',
    es: '«{text}» es demasiado largo para esta columna. Acórtelo.',
  },
} satisfies Record<string, Translated>
