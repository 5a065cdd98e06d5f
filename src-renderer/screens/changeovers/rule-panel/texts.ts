import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Rules', es: 'Reglas' },
  order: {
    en: 'The first that fits fills a pair in, in grey. A time that you type in its cell overrules them.',
    es: 'La primera que encaja rellena el par, en gris. Un tiempo escrito en su celda prevalece sobre ellas.',
  },

  wildcards: { en: '1. A time for each value', es: '1. Un tiempo por valor' },
  toMount: { en: 'To mount it: type in the', es: 'Para montarlo: escriba en la' },
  fromAnyRow: { en: 'row (from any)', es: 'fila (desde cualquiera)' },
  toLeave: { en: 'Or to leave it: in the', es: 'O para dejarlo: en la' },
  toAnyColumn: { en: 'column (to any)', es: 'columna (a cualquiera)' },

  difference: { en: '2. By the difference, as of widths', es: '2. Por la diferencia, como la de anchos' },
  perUnit: { en: 'Per unit of difference', es: 'Por unidad de diferencia' },
  base: { en: 'Plus, when it differs', es: 'Más, cuando cambia' },
  notNumbers: { en: 'Not numbers, so left out: {labels}', es: 'No son números y quedan fuera: {labels}' },

  scale: { en: '3. Along a scale, as light to dark', es: '3. Por una escala, como de claro a oscuro' },
  steps: { en: 'The scale, lowest first', es: 'La escala, de menor a mayor' },
  up: { en: 'Going up', es: 'Al subir' },
  down: { en: 'Going down', es: 'Al bajar' },
  along: { en: '{label} ({from} → {to})', es: '{label} ({from} → {to})' },
  earlier: { en: 'Move earlier', es: 'Adelantar' },
  later: { en: 'Move later', es: 'Atrasar' },
  takeOff: { en: 'Take off the scale', es: 'Quitar de la escala' },
  pickFirst: {
    en: 'Click the values in order, the lowest or lightest first:',
    es: 'Pulse los valores en orden, empezando por el menor o el más claro:',
  },
  pickNext: {
    en: 'Not on the scale. Click to add after {label}:',
    es: 'Fuera de la escala. Pulse para añadir tras {label}:',
  },
  addAll: { en: 'Add all {count}', es: 'Añadir los {count}' },
})
